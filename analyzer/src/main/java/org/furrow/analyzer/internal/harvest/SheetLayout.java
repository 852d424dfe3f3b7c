package org.furrow.analyzer.internal.harvest;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.TrialKind;

/** Takes a trial's plots from the sheets' own design columns, where no plan is at hand. */
final class SheetLayout {
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "x", "check", "control", "c");
    private static final Set<String> NO = Set.of("", "0", "no", "n", "false", "f", "new", "test", "entry");
    private static final String FILL = "Fill it in on every row.";

    /** A plot, with the first row that speaks of it. */
    private static final class Found {
        final HarvestPlot plot;
        final Sheet sheet;
        final int row;
        int place;

        Found(HarvestPlot plot, Sheet sheet, int row) {
            this.plot = plot;
            this.sheet = sheet;
            this.row = row;
        }
    }

    private final List<Sheet> sheets;
    private final TrialKind kind;
    private final boolean repeats;
    private final Remarks remarks;
    private final Positions rows;
    private final Positions columns;
    private final List<Found> found = new ArrayList<>();
    private final Map<List<String>, Found> identified = new HashMap<>();

    SheetLayout(List<Sheet> sheets, TrialKind kind, boolean repeats, Remarks remarks) {
        this.sheets = sheets;
        this.kind = kind;
        this.repeats = repeats;
        this.remarks = remarks;
        rows = new Positions(sheets, Role.ROW);
        columns = new Positions(sheets, Role.COLUMN);
    }

    /** The plots in an order that does not depend on that of the rows. */
    Trial trial(String id) {
        sheets.forEach(sheet -> DesignColumns.require(sheet, kind, remarks));
        remarks.refuseIfAny();
        List<Found[]> read = sheets.stream().map(this::read).toList();
        found.sort((a, b) -> compare(a.plot, b.plot));
        List<HarvestPlot> plots = new ArrayList<>(found.size());
        List<String> ids = new ArrayList<>(found.size());
        for (int from = 0; from < found.size(); from = plots.size()) {
            int to = from;
            while (to < found.size() && found.get(to).plot.site().equals(found.get(from).plot.site())) {
                to++;
            }
            addSite(found.subList(from, to), plots, ids);
        }
        List<ImmutableIntArray> plotsOfRows = new ArrayList<>();
        for (Found[] sheet : read) {
            ImmutableIntArray.Builder places = ImmutableIntArray.builder(sheet.length);
            for (Found plot : sheet) {
                places.add(plot == null ? Trial.NO_PLOT : plot.place);
            }
            plotsOfRows.add(places.build());
        }
        return new Trial(id, kind, plots, ids, plotsOfRows, Map.of());
    }

    private Found[] read(Sheet sheet) {
        String onlySite = sheets.size() == 1 ? "1" : sheet.title();
        if (sheets.size() > 1 && !sheet.has(Role.SITE)) {
            remarks.warn(sheet.name() + " has no site column, and was taken for a site of its own, " + onlySite + ".");
        }
        boolean rowsMayRepeat = repeats
                || sheet.roles().isObservations()
                || sheet.has(Role.PLOT_ID)
                || sheet.has(Role.PLOT)
                || (sheet.has(Role.ROW) && sheet.has(Role.COLUMN));
        Found[] plots = new Found[sheet.size()];
        for (int row = 0; row < plots.length; row++) {
            HarvestPlot plot = plot(sheet, row, onlySite);
            if (!isComplete(sheet, row, plot)) {
                continue;
            }
            Found here = new Found(plot, sheet, row);
            Found earlier = rowsMayRepeat ? identified.putIfAbsent(identity(sheet, row, plot), here) : null;
            if (earlier == null) {
                found.add(here);
            } else if (!earlier.plot.entry().equals(plot.entry())) {
                remarks.problem(
                        sheet,
                        row,
                        Role.ENTRY,
                        sheet.plotName(row) + " has " + Labels.quoted(plot.entry()) + " here, but "
                                + Labels.quoted(earlier.plot.entry()) + " in row "
                                + earlier.sheet.table().rowNumber(earlier.row) + ".",
                        "Give each plot one entry. If the rows are of different sites, add --column site=HEADER.");
                continue;
            }
            plots[row] = earlier == null ? here : earlier;
        }
        return plots;
    }

    private HarvestPlot plot(Sheet sheet, int row, String onlySite) {
        String entry = Labels.tidy(sheet.cell(row, Role.ENTRY));
        String main = "";
        String sub = "";
        String replicate = Labels.level(sheet.cell(row, Role.REP));
        String block = Labels.level(sheet.cell(row, Role.BLOCK));
        if (kind == TrialKind.SPLIT_PLOT) {
            boolean apart = sheet.has(Role.MAIN) && sheet.has(Role.SUB);
            int colon = entry.indexOf(':');
            main = apart ? Labels.tidy(sheet.cell(row, Role.MAIN)) : entry.substring(0, Math.max(0, colon));
            sub = apart ? Labels.tidy(sheet.cell(row, Role.SUB)) : entry.substring(colon + 1);
            entry = main + ":" + sub;
            if (!sheet.has(Role.REP)) {
                replicate = block;
                block = "";
            }
        }
        return new HarvestPlot(
                Labels.level(sheet.cell(row, sheet.has(Role.PLOT) ? Role.PLOT : Role.PLOT_ID)),
                sheet.has(Role.SITE) ? Labels.tidy(sheet.cell(row, Role.SITE)) : onlySite,
                replicate,
                block,
                rows.of(sheet, row),
                columns.of(sheet, row),
                entry,
                sheet.has(Role.CHECK) && isCheck(sheet, row),
                main,
                sub);
    }

    private boolean isCheck(Sheet sheet, int row) {
        String mark = Labels.level(sheet.cell(row, Role.CHECK)).toLowerCase(Locale.ROOT);
        boolean check = YES.contains(mark) || Labels.whole(mark) > 0;
        if (!check && !NO.contains(mark)) {
            remarks.problem(
                    sheet,
                    row,
                    Role.CHECK,
                    Labels.quoted(sheet.cell(row, Role.CHECK)) + " does not say whether the entry is a check.",
                    "Write yes or no, or set the column aside with --column check=");
        }
        return check;
    }

    /** A row without an entry or site is passed over if it has no values either, as a filler has none. */
    private boolean isComplete(Sheet sheet, int row, HarvestPlot plot) {
        boolean split = kind == TrialKind.SPLIT_PLOT;
        Role lacking;
        if (plot.entry().isEmpty() || plot.site().isEmpty()) {
            lacking = plot.entry().isEmpty() ? Role.ENTRY : Role.SITE;
        } else if (split && (plot.main().isEmpty() || plot.sub().isEmpty())) {
            lacking = plot.main().isEmpty() ? Role.MAIN : Role.SUB;
        } else {
            return true;
        }
        if (sheet.hasValues(row)) {
            Role column = sheet.has(lacking) ? lacking : Role.ENTRY;
            remarks.problem(sheet, row, column, "the row has values but no " + lacking.label() + ".", "Fill it in, or remove the row.");
        }
        return false;
    }

    /** What tells a plot from all others. Its number may start again in each replicate, block or row. */
    private List<String> identity(Sheet sheet, int row, HarvestPlot plot) {
        String id = Labels.level(sheet.cell(row, Role.PLOT_ID));
        if (!id.isEmpty()) {
            return List.of(plot.site(), id);
        }
        String entry = plot.label().isEmpty() || kind == TrialKind.SPLIT_PLOT ? plot.entry() : "";
        return List.of(
                plot.site(), plot.replicate(), plot.block(), Labels.text(plot.row()), Labels.text(plot.column()), plot.label(), entry);
    }

    private static int compare(HarvestPlot a, HarvestPlot b) {
        int order = Labels.compare(a.site(), b.site());
        order = order != 0 ? order : Labels.compare(a.replicate(), b.replicate());
        order = order != 0 ? order : Labels.compare(a.block(), b.block());
        order = order != 0 ? order : Labels.compare(a.label(), b.label());
        order = order != 0 ? order : Integer.compare(a.row(), b.row());
        order = order != 0 ? order : Integer.compare(a.column(), b.column());
        return order != 0 ? order : Labels.compare(a.entry(), b.entry());
    }

    private void addSite(List<Found> site, List<HarvestPlot> plots, List<String> ids) {
        boolean replicates = site.stream().anyMatch(each -> !each.plot.replicate().isEmpty());
        boolean blocks = site.stream().anyMatch(each -> !each.plot.block().isEmpty());
        Set<String> labels = new HashSet<>();
        boolean numbered = site.stream().allMatch(each -> !each.plot.label().isEmpty() && labels.add(each.plot.label()));
        boolean placed = hasMap(site);
        for (Found each : site) {
            HarvestPlot plot = each.plot;
            if (kind != TrialKind.AUGMENTED_ROW_COLUMN) {
                requireBlock(each, replicates, blocks);
            }
            each.place = plots.size();
            ids.add(each.sheet.cell(each.row, Role.PLOT_ID));
            plots.add(new HarvestPlot(
                    numbered ? plot.label() : "row " + each.sheet.table().rowNumber(each.row),
                    plot.site(),
                    plot.replicate(),
                    plot.block(),
                    placed ? plot.row() : 0,
                    placed ? plot.column() : 0,
                    plot.entry(),
                    plot.check(),
                    plot.main(),
                    plot.sub()));
        }
    }

    /** A site may do without replicates or without blocks, but not in some of its plots only. */
    private void requireBlock(Found each, boolean replicates, boolean blocks) {
        Sheet sheet = each.sheet;
        boolean needsReplicate = replicates || !blocks || kind == TrialKind.SPLIT_PLOT;
        if (needsReplicate && each.plot.replicate().isEmpty()) {
            Role role = sheet.has(Role.REP) ? Role.REP : Role.BLOCK;
            remarks.problem(sheet, each.row, role, sheet.plotName(each.row) + " has no " + role.label() + ".", FILL);
        } else if (blocks && each.plot.block().isEmpty() && kind != TrialKind.SPLIT_PLOT) {
            remarks.problem(sheet, each.row, Role.BLOCK, sheet.plotName(each.row) + " has no block.", FILL);
        }
    }

    /** Whether the site's rows and columns make a map. A row-column trial cannot do without one. */
    private boolean hasMap(List<Found> site) {
        boolean needed = kind == TrialKind.AUGMENTED_ROW_COLUMN;
        Map<Long, Found> places = new HashMap<>();
        for (Found each : site) {
            Sheet sheet = each.sheet;
            if (each.plot.row() == 0 || each.plot.column() == 0) {
                Role role = each.plot.row() == 0 ? Role.ROW : Role.COLUMN;
                if (needed) {
                    remarks.problem(sheet, each.row, role, Labels.quoted(sheet.cell(each.row, role)) + " is not the number of a " + role.label() + ".", FILL);
                }
                continue;
            }
            Found other = places.putIfAbsent(each.plot.row() * 1_000_000_007L + each.plot.column(), each);
            if (other != null) {
                String cause = "row " + sheet.cell(each.row, Role.ROW) + ", column " + sheet.cell(each.row, Role.COLUMN)
                        + " of the field holds two plots (rows " + other.sheet.table().rowNumber(other.row) + " and "
                        + sheet.table().rowNumber(each.row) + " of the sheet).";
                String sites = "If they are of different sites, add --column site=HEADER.";
                if (!needed) {
                    remarks.warn(sheet.name() + ": " + cause + " The site's positions were not used. " + sites);
                    return false;
                }
                remarks.problem(sheet, each.row, Role.ROW, cause, "Correct one of them. " + sites);
            }
        }
        return true;
    }
}
