package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.columns.CheckWords;
import org.furrow.analyzer.internal.harvest.Environments.Origin;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Words;

/** Takes a trial's plots from the sheets' own design columns, where no plan is at hand. */
final class SheetLayout {
    private static final List<Role> ORIGIN = List.of(Role.SITE, Role.YEAR, Role.TRIAL);

    private final List<Sheet> sheets;
    private final TrialKind kind;
    private final Structure structure;
    private final StructureRoles roles;
    private final boolean repeats;
    private final Remarks remarks;
    private final Positions rows;
    private final Positions columns;
    /** The sheets that mark checks with a word for them, such as C. */
    private final Set<Sheet> namingChecks = new HashSet<>();

    private final Set<Origin> named = new LinkedHashSet<>();
    private final List<SheetPlot> found = new ArrayList<>();
    private final Map<List<String>, SheetPlot> identified = new HashMap<>();

    SheetLayout(List<Sheet> sheets, TrialKind kind, Structure structure, boolean repeats, Remarks remarks) {
        this.sheets = sheets;
        this.kind = kind;
        this.structure = structure;
        this.roles = StructureRoles.of(structure);
        this.repeats = repeats;
        this.remarks = remarks;
        rows = new Positions(sheets, Role.ROW, remarks);
        columns = new Positions(sheets, Role.COLUMN, remarks);
    }

    /** The plots in an order that does not depend on that of the rows. */
    MatchedPlots trial(String id) {
        sheets.forEach(sheet -> DesignColumns.require(sheet, roles, remarks));
        remarks.refuseIfAny();
        List<List<Origin>> origins = sheets.stream().map(this::origins).toList();
        Environments environments = new Environments(
                named,
                sheets.stream().anyMatch(sheet -> sheet.has(Role.SITE))
                        || (sheets.size() > 1 && !Programme.areOfDifferentYears(sheets)));
        List<SheetPlot[]> read = sheets.stream()
                .map(sheet -> read(
                        sheet,
                        Lists.transform(
                                origins.get(sheet.index()),
                                origin -> origin.site().isEmpty() ? "" : environments.name(origin))))
                .toList();
        found.sort(SheetPlot::compare);
        List<HarvestPlot> plots = new ArrayList<>(found.size());
        List<String> ids = new ArrayList<>(found.size());
        Runs.of(found, each -> each.plot.site())
                .forEach(site -> new SiteLayout(site, roles, remarks).addTo(plots, ids));
        List<ImmutableIntArray> plotsOfRows = new ArrayList<>();
        for (SheetPlot[] sheet : read) {
            ImmutableIntArray.Builder places = ImmutableIntArray.builder(sheet.length);
            for (SheetPlot plot : sheet) {
                places.add(plot == null ? MatchedPlots.NO_PLOT : plot.place);
            }
            plotsOfRows.add(places.build());
        }
        return new MatchedPlots(
                id,
                kind,
                structure,
                plots,
                ids,
                plotsOfRows,
                Map.of(),
                Field.Corner.TOP_LEFT,
                environments.of(plots, kind, Field.Corner.TOP_LEFT));
    }

    /** Where and when each row's plot was grown. A row that does not say all of it has no site. */
    private List<Origin> origins(Sheet sheet) {
        boolean oneSite =
                sheets.stream().noneMatch(each -> each.has(Role.SITE)) && Programme.areOfDifferentYears(sheets);
        String onlySite = sheets.size() == 1 || oneSite ? "1" : sheet.title();
        if (sheets.size() > 1 && !sheet.has(Role.SITE)) {
            remarks.warn(sheet.name() + " has no site column, and was taken for "
                    + (oneSite ? "another year at one site." : "a site of its own, " + onlySite + "."));
        }
        List<Origin> origins = new ArrayList<>(sheet.size());
        for (int row = 0; row < sheet.size(); row++) {
            origins.add(row > 0 && continuesOrigin(sheet, row) ? origins.get(row - 1) : origin(sheet, row, onlySite));
        }
        return origins;
    }

    private static boolean continuesOrigin(Sheet sheet, int row) {
        for (Role role : ORIGIN) {
            if (!sheet.cell(row, role).equals(sheet.cell(row - 1, role))) {
                return false;
            }
        }
        return true;
    }

    private Origin origin(Sheet sheet, int row, String onlySite) {
        if (unsaid(sheet, row).isPresent()) {
            return new Origin("", "", "");
        }
        Origin origin =
                Origin.of(sheet, row, sheet.has(Role.SITE) ? CellText.tidy(sheet.cell(row, Role.SITE)) : onlySite);
        named.add(origin);
        return origin;
    }

    /** The first part of a row's origin that has a column and is left blank. */
    private static Optional<Role> unsaid(Sheet sheet, int row) {
        for (Role role : ORIGIN) {
            if (sheet.has(role) && CellText.tidy(sheet.cell(row, role)).isEmpty()) {
                return Optional.of(role);
            }
        }
        return Optional.empty();
    }

    private SheetPlot[] read(Sheet sheet, List<String> environments) {
        if (sheet.has(Role.CHECK)
                && IntStream.range(0, sheet.size())
                        .anyMatch(row -> CheckWords.namesCheck(sheet.cell(row, Role.CHECK)))) {
            namingChecks.add(sheet);
        }
        boolean levelsInEntry = !roles.levels().stream().allMatch(sheet::hasFactor) || entriesKeepLevels(sheet);
        int[] levels = levelsInEntry
                ? new int[0]
                : roles.levels().stream().mapToInt(sheet.roles()::ofFactor).toArray();
        boolean moved = roles.takesBlocksForReplicates(sheet);
        List<SheetPlot> own = new ArrayList<>(sheet.size());
        List<String> fillers = new ArrayList<>();
        for (int row = 0; row < sheet.size(); row++) {
            PlotDraft draft = draft(sheet, row, moved, levels);
            draft.site = environments.get(row);
            if (!isComplete(sheet, row, draft)) {
                continue;
            }
            if (isFiller(sheet, row, draft)) {
                fillers.add(String.valueOf(sheet.table().rowNumber(row)));
            } else {
                own.add(new SheetPlot(draft.plot(), sheet, row));
            }
        }
        warnOfFillers(sheet, fillers);
        return identify(sheet, own);
    }

    /** The plot of each row, which is that of an earlier row where both are of one. */
    private SheetPlot[] identify(Sheet sheet, List<SheetPlot> own) {
        boolean rowsMayRepeat = rowsMayRepeat(sheet, own);
        SheetPlot[] plots = new SheetPlot[sheet.size()];
        for (SheetPlot here : own) {
            int row = here.row;
            HarvestPlot plot = here.plot;
            SheetPlot earlier = rowsMayRepeat ? identified.putIfAbsent(identity(here), here) : null;
            if (earlier == null) {
                found.add(here);
            } else if (!earlier.plot.entry().equals(plot.entry())) {
                remarks.problem(
                        sheet,
                        row,
                        Role.ENTRY,
                        sheet.plotName(row) + " has " + CellText.quoted(plot.entry()) + " here, but "
                                + CellText.quoted(earlier.plot.entry()) + " in row "
                                + earlier.sheet.table().rowNumber(earlier.row) + ".",
                        "Give each plot one entry. If the rows are of different sites, add --column site=HEADER.");
                continue;
            }
            plots[row] = earlier == null ? here : earlier;
        }
        return plots;
    }

    /** Whether rows that say the same of their plot are of one plot. */
    private boolean rowsMayRepeat(Sheet sheet, List<SheetPlot> own) {
        if (structure.isTableOfMeans()
                || sheet.has(Role.PLOT_ID)
                || sheet.has(Role.PLOT)
                || (sheet.has(Role.ROW) && sheet.has(Role.COLUMN))) {
            return true;
        }
        boolean declared = repeats || sheet.roles().isObservations();
        if (roles.isUnblocked() && !sheet.has(Role.REP) && !sheet.has(Role.BLOCK)) {
            if (declared || sheet.has(Role.SAMPLE)) {
                remarks.problem(
                        sheet,
                        "a plot may have several rows, but no column says which rows are of one plot.",
                        "Name it with --column plot=HEADER."
                                + (declared ? "" : " If each row is a plot, add --column sample="));
            }
            return false;
        }
        if (declared) {
            return true;
        }
        own.sort(SheetPlot::compare);
        List<List<SheetPlot>> alike = Runs.where(own, (one, next) -> SheetPlot.compare(one, next) == 0);
        return alike.size() < own.size()
                && Subsamples.areIn(sheet, Lists.transform(alike, plots -> Lists.transform(plots, plot -> plot.row)));
    }

    /** Some sheets name the seed of a filler, but give it no place in the design. */
    private boolean isFiller(Sheet sheet, int row, PlotDraft plot) {
        return plot.replicate.isEmpty() && plot.block.isEmpty() && roles.needsBlocks() && !sheet.hasValues(row);
    }

    private void warnOfFillers(Sheet sheet, List<String> fillers) {
        if (!fillers.isEmpty()) {
            remarks.warn(sheet.name() + ": " + Words.count(fillers.size(), "row has", "rows have")
                    + " no value, replicate or block, and "
                    + (fillers.size() == 1 ? "was taken for a filler: row " : "were taken for fillers: rows ")
                    + Words.list(fillers) + ".");
        }
    }

    /** {@code moved} says that the blocks are the replicates. Without columns of {@code levels}, the entry has them. */
    private PlotDraft draft(Sheet sheet, int row, boolean moved, int[] levels) {
        PlotDraft draft = new PlotDraft();
        String number = SheetPlot.number(sheet, row);
        draft.label = number.isEmpty() ? SheetPlot.rowLabel(sheet, row) : number;
        draft.replicate = CellText.level(sheet.cell(row, moved ? Role.BLOCK : Role.REP));
        draft.block = moved ? "" : CellText.level(sheet.cell(row, Role.BLOCK));
        draft.row = rows.of(sheet, row);
        draft.column = columns.of(sheet, row);
        draft.check = sheet.has(Role.CHECK) && isCheck(sheet, row);
        String[] cells = new String[levels.length];
        for (int factor = 0; factor < cells.length; factor++) {
            cells[factor] = CellText.tidy(sheet.table().cell(row, levels[factor]));
        }
        draft.levels = cells.length == 0 ? roles.levelsIn(CellText.tidy(sheet.cell(row, Role.ENTRY))) : List.of(cells);
        return draft;
    }

    /**
     * Whether a field book's entries have its levels as they were planned. A spreadsheet that changes the level 50%
     * leaves the entry dry:50% alone, but it takes the entry 100:30 for a time.
     */
    private boolean entriesKeepLevels(Sheet sheet) {
        boolean kept = sheet.has(Role.PLAN_ID) && roles.hasFactors();
        for (int row = 0; kept && row < sheet.size(); row++) {
            String entry = sheet.cell(row, Role.ENTRY);
            int at = row;
            List<String> cells = roles.levels().stream()
                    .map(factor -> sheet.level(at, factor))
                    .toList();
            List<String> levels = roles.levelsIn(entry);
            String joined = String.join(":", cells);
            kept = (entry + String.join("", cells)).isEmpty()
                    || (!levels.get(0).isEmpty()
                            && IntStream.range(0, cells.size()).allMatch(f -> isSavedAs(levels.get(f), cells.get(f)))
                            && (entry.equals(joined) || !SpreadsheetDamage.explains(joined, entry)));
        }
        return kept;
    }

    static boolean isSavedAs(String name, String cell) {
        return name.equals(cell) || SpreadsheetDamage.explains(name, cell);
    }

    private boolean isCheck(Sheet sheet, int row) {
        String mark = CellText.level(sheet.cell(row, Role.CHECK));
        Optional<Boolean> says = CellText.whole(mark) > 0
                ? Optional.of(true)
                : CheckWords.marksCheck(mark, namingChecks.contains(sheet));
        if (says.isEmpty()) {
            remarks.problem(
                    sheet,
                    row,
                    Role.CHECK,
                    CellText.quoted(sheet.cell(row, Role.CHECK)) + " does not say whether the entry is a check.",
                    "Write yes or no, or set the column aside with --column check=");
        }
        return says.orElse(false);
    }

    /** A row without an entry or site is passed over if it has no values either, as a filler has none. */
    private boolean isComplete(Sheet sheet, int row, PlotDraft plot) {
        int empty = plot.levels.indexOf("");
        if (empty < 0 && !plot.site.isEmpty()) {
            refuseColons(sheet, row, plot.levels);
            return true;
        }
        Role unsaid = unsaid(sheet, row).orElse(Role.SITE);
        String lacking = empty < 0 ? unsaid.label() : roles.levels().get(empty);
        if (sheet.hasValues(row)) {
            int column = empty < 0 ? sheet.roles().of(unsaid) : columnOf(sheet, lacking);
            remarks.problem(
                    sheet, row, column, "the row has values but no " + lacking + ".", "Fill it in, or remove the row.");
        }
        return false;
    }

    private static int columnOf(Sheet sheet, String factor) {
        return sheet.hasFactor(factor)
                ? sheet.roles().ofFactor(factor)
                : sheet.roles().of(Role.ENTRY);
    }

    /** From the third on, a plot's levels are known only as parts of its entry. */
    private void refuseColons(Sheet sheet, int row, List<String> levels) {
        for (int factor = 2; factor < levels.size(); factor++) {
            if (levels.get(factor).contains(":")) {
                remarks.problem(
                        sheet,
                        row,
                        columnOf(sheet, roles.levels().get(factor)),
                        "the level " + CellText.quoted(levels.get(factor))
                                + " holds a colon, which stands between levels.",
                        "Write it with another sign.");
            }
        }
    }

    /** What tells a plot from all others. Its number may start again in each replicate, block or row. */
    private List<String> identity(SheetPlot each) {
        HarvestPlot plot = each.plot;
        if (structure.isTableOfMeans()) {
            return List.of(plot.site(), plot.entry());
        }
        String id = CellText.level(each.sheet.cell(each.row, Role.PLOT_ID));
        if (!id.isEmpty()) {
            return List.of(plot.site(), id);
        }
        String entry = each.number.isEmpty() || roles.hasFactors() ? plot.entry() : "";
        return List.of(
                plot.site(),
                plot.replicate(),
                plot.block(),
                CellText.text(plot.row()),
                CellText.text(plot.column()),
                each.number,
                entry);
    }
}
