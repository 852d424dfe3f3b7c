package org.furrow.analyzer.internal.harvest;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.support.text.Words;

/** Matches sheets to a plan that is at hand, and holds all else that a row says against it. */
final class PlanMatch {
    private static final String AS_SOWN = "Correct the sheet, or give --as-sown if the field was sown that way.";

    private static final String ENTRY = Role.ENTRY.label();

    private final Plan plan;
    private final StructureRoles roles;
    private final List<FieldBookRow> book;
    private final PlotFinder.Index index;
    private final Map<String, Entry> entries = new HashMap<>();
    private final boolean asSown;
    private final Remarks remarks;
    private final Map<Integer, Entry> sown = new HashMap<>();

    PlanMatch(Plan plan, boolean asSown, Remarks remarks) {
        this.plan = plan;
        this.asSown = asSown;
        this.remarks = remarks;
        roles = StructureRoles.of(plan.structure());
        book = plan.fieldBook();
        index = PlotFinder.Index.of(book);
        plan.entries().forEach(entry -> entries.put(entry.name(), entry));
    }

    MatchedPlots match(List<Sheet> sheets) {
        List<String> sites = plan.sites().stream().map(Site::name).toList();
        List<PlotFinder> finders = sheets.stream()
                .map(sheet -> new PlotFinder(
                        plan, index, sheet, names(sheet, sheet.roles().of(Role.SITE), sites), remarks))
                .toList();
        remarks.refuseIfAny();
        List<ImmutableIntArray> plotsOfRows = new ArrayList<>();
        for (Sheet sheet : sheets) {
            ImmutableIntArray plots = finders.get(sheet.index()).plotsOfRows();
            compareEntries(sheet, plots);
            comparePlaces(sheet, plots);
            plotsOfRows.add(plots);
        }
        List<HarvestPlot> plots = new ArrayList<>();
        Map<Integer, String> planned = new TreeMap<>();
        for (FieldBookRow row : book) {
            Entry entry = sown.getOrDefault(plots.size(), row.entry());
            if (!entry.equals(row.entry())) {
                planned.put(plots.size(), row.entry().name());
            }
            plots.add(harvestPlot(row, entry));
        }
        List<String> ids = book.stream().map(FieldBookRow::plotId).toList();
        return new MatchedPlots(
                plan.id(),
                plan.kind(),
                plan.structure(),
                plots,
                ids,
                plotsOfRows,
                planned,
                plan.field().start(),
                sites.stream()
                        .map(site -> new Environment(
                                site, site, "", "", plan.kind(), plan.field().start()))
                        .toList());
    }

    private static HarvestPlot harvestPlot(FieldBookRow row, Entry entry) {
        Plot plot = row.plot();
        return new HarvestPlot(
                Integer.toString(plot.number()),
                row.site(),
                CellText.text(plot.replicate()),
                CellText.text(plot.block()),
                plot.row(),
                plot.column(),
                entry.name(),
                entry.check(),
                entry.main(),
                entry.sub());
    }

    private static PlanNames names(Sheet sheet, int column, List<String> names) {
        return new PlanNames(
                names,
                Suppliers.memoize(() -> IntStream.range(0, sheet.size())
                        .mapToObj(row ->
                                column == RoleColumns.NONE ? "" : sheet.table().cell(row, column))
                        .collect(Collectors.toSet())));
    }

    private void compareEntries(Sheet sheet, ImmutableIntArray plots) {
        Entry[] found = new Entry[sheet.size()];
        for (String factor : Sets.union(Set.of(ENTRY), new LinkedHashSet<>(roles.levels()))) {
            if (!sheet.hasFactor(factor)) {
                continue;
            }
            Function<Entry, String> part = part(factor, factor.equals(ENTRY) && holdsEntryNumbers(sheet));
            PlanNames names = names(
                    sheet,
                    sheet.roles().ofFactor(factor),
                    plan.entries().stream().map(part).distinct().toList());
            for (int row = 0; row < sheet.size(); row++) {
                String cell = sheet.level(row, factor);
                if (plots.get(row) == MatchedPlots.NO_PLOT || cell.isEmpty()) {
                    continue;
                }
                Entry planned = book.get(plots.get(row)).entry();
                Entry entry = found[row] == null ? planned : found[row];
                boolean agrees = names.agrees(cell, part.apply(planned));
                found[row] = agrees ? entry : differing(sheet, row, factor, entry, names.meanings(cell), part);
            }
            names.warnOfDamage(sheet, remarks);
        }
        for (int row = 0; asSown && row < found.length; row++) {
            if (found[row] != null) {
                keepAsSown(sheet, row, plots.get(row), found[row]);
            }
        }
    }

    private Function<Entry, String> part(String factor, boolean numbers) {
        if (factor.equals(ENTRY)) {
            return numbers ? entry -> Integer.toString(entry.number()) : Entry::name;
        }
        return entry -> entry.levels().get(roles.levels().indexOf(factor));
    }

    /** Whether the entry column has the entries' numbers in place of their names. */
    private boolean holdsEntryNumbers(Sheet sheet) {
        String header =
                sheet.table().headers().get(sheet.roles().of(Role.ENTRY)).key();
        if (header.equals("entryno") || header.equals("entrynumber")) {
            return true;
        }
        for (int row = 0; row < sheet.size(); row++) {
            int number = CellText.whole(sheet.cell(row, Role.ENTRY));
            if (!sheet.cell(row, Role.ENTRY).isEmpty() && (number < 1 || number > entries.size())) {
                return false;
            }
        }
        return entries.keySet().stream().noneMatch(SpreadsheetDamage::isNumber);
    }

    /** The entry of a row whose cell is not the plan's. */
    private Entry differing(
            Sheet sheet, int row, String factor, Entry entry, List<String> meanings, Function<Entry, String> part) {
        String cell = CellText.tidy(sheet.level(row, factor));
        int column = sheet.roles().ofFactor(factor);
        String cause = sheet.plotName(row) + " has " + CellText.quoted(cell);
        if (!asSown) {
            remarks.problem(
                    sheet,
                    row,
                    column,
                    cause + ", but the plan has " + CellText.quoted(part.apply(entry)) + ".",
                    AS_SOWN);
            return entry;
        }
        if (meanings.size() == 1) {
            return plan.entries().stream()
                    .filter(other -> part.apply(other).equals(meanings.get(0)))
                    .filter(other -> factor.equals(ENTRY)
                            || roles.levels().stream()
                                    .filter(each -> !each.equals(factor))
                                    .map(each -> part(each, false))
                                    .allMatch(level -> level.apply(other).equals(level.apply(entry))))
                    .findFirst()
                    .orElseThrow();
        }
        if (meanings.isEmpty() && !roles.hasFactors()) {
            remarks.warn(CellText.quoted(cell) + " is not an entry of the plan, and was taken as a further entry.");
            return new Entry(0, cell, false, "", "");
        }
        String why = meanings.isEmpty()
                ? ", which the plan does not know."
                : ", which may be " + CellText.quoted(meanings) + ".";
        remarks.problem(sheet, row, column, cause + why, "Write it as the plan does.");
        return entry;
    }

    private void keepAsSown(Sheet sheet, int row, int plot, Entry entry) {
        Entry earlier = sown.putIfAbsent(plot, entry);
        if (earlier != null && !earlier.equals(entry)) {
            remarks.problem(
                    sheet,
                    row,
                    Role.ENTRY,
                    sheet.plotName(row) + " has " + CellText.quoted(entry.name()) + " here, but "
                            + CellText.quoted(earlier.name()) + " in an earlier row.",
                    "Give each plot one entry.");
        }
    }

    /** The randomization decides the analysis, so a sheet's other blocks or positions are reported but not used. */
    private void comparePlaces(Sheet sheet, ImmutableIntArray plots) {
        for (Role role : List.of(Role.REP, Role.BLOCK, Role.ROW, Role.COLUMN)) {
            List<Integer> rows = new ArrayList<>();
            for (int row = 0; sheet.has(role) && row < sheet.size(); row++) {
                int written = CellText.whole(sheet.cell(row, role));
                if (plots.get(row) != MatchedPlots.NO_PLOT && written != CellText.NOT_A_NUMBER) {
                    int planned = number(book.get(plots.get(row)).plot(), role);
                    if (planned != 0 && planned != written) {
                        rows.add(sheet.table().rowNumber(row));
                    }
                }
            }
            if (!rows.isEmpty()) {
                remarks.warn(String.format(
                        Locale.ROOT,
                        "%s: the column %s differs from the plan in %s %s. The plan's layout was used.",
                        sheet.name(),
                        CellText.quoted(sheet.header(role)),
                        rows.size() == 1 ? "row" : "rows",
                        Words.list(rows)));
            }
        }
    }

    private static int number(Plot plot, Role role) {
        return switch (role) {
            case REP -> plot.replicate();
            case BLOCK -> plot.block();
            case ROW -> plot.row();
            default -> plot.column();
        };
    }
}
