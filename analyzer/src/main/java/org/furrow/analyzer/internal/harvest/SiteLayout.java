package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Role;

/** Judges the plots of one site together: their blocks must be complete, and their labels and positions their own. */
record SiteLayout(List<SheetPlot> site, StructureRoles roles, Remarks remarks) {
    private static final String FILL = "Fill it in on every row.";

    /** Appends the plots and their IDs to the trial's. Numbers that repeat give way to the numbers of the rows. */
    void addTo(List<HarvestPlot> plots, List<String> ids) {
        boolean replicates =
                site.stream().anyMatch(each -> !each.plot.replicate().isEmpty());
        boolean blocks = site.stream().anyMatch(each -> !each.plot.block().isEmpty());
        Set<String> labels = new HashSet<>();
        boolean numbered = site.stream().allMatch(each -> labels.add(each.plot.label()));
        boolean needed = !roles.crossed().isEmpty();
        boolean placed = (!needed && site.stream().noneMatch(each -> each.plot.isPlaced())) || hasMap(needed);
        boolean lines = replicates && needed && !roles.nested().isEmpty() && replicatesAreLines();
        if (lines) {
            remarks.warn(
                    site.get(0).sheet.name() + ": each replicate is one row or one column, as in a Latin square, so the"
                            + " rows and columns are those of the whole field.");
        }
        boolean grouped = roles.needsBlocks() || (replicates && !roles.nested().isEmpty());
        for (SheetPlot each : site) {
            if (grouped) {
                requireBlock(each, replicates, blocks);
            }
            each.place = plots.size();
            ids.add(each.sheet.cell(each.row, Role.PLOT_ID));
            plots.add(
                    numbered && placed && !lines
                            ? each.plot
                            : PlotDraft.changed(each.plot, draft -> {
                                draft.label = numbered ? draft.label : SheetPlot.rowLabel(each.sheet, each.row);
                                draft.replicate = lines ? "" : draft.replicate;
                                draft.row = placed ? draft.row : 0;
                                draft.column = placed ? draft.column : 0;
                            }));
        }
    }

    /** A site may do without replicates or without blocks, but not in some of its plots only. */
    private void requireBlock(SheetPlot each, boolean replicates, boolean blocks) {
        Sheet sheet = each.sheet;
        boolean needsReplicate = replicates || !blocks || !roles.nested().contains(Role.BLOCK);
        if (needsReplicate && each.plot.replicate().isEmpty()) {
            Role role = sheet.has(Role.REP) ? Role.REP : Role.BLOCK;
            remarks.problem(sheet, each.row, role, sheet.plotName(each.row) + " has no " + role.label() + ".", FILL);
        } else if (blocks && each.plot.block().isEmpty() && roles.nested().contains(Role.BLOCK)) {
            remarks.problem(sheet, each.row, Role.BLOCK, sheet.plotName(each.row) + " has no block.", FILL);
        }
    }

    /** Whether rows and columns would nest in replicates that are themselves the rows, or the columns. */
    private boolean replicatesAreLines() {
        List<HarvestPlot> plots = Lists.transform(site, each -> each.plot);
        long replicates = plots.stream().map(HarvestPlot::replicate).distinct().count();
        return replicates > 1
                && !startsAgainInEachReplicate()
                && Stream.<ToIntFunction<HarvestPlot>>of(HarvestPlot::row, HarvestPlot::column)
                        .anyMatch(line -> replicates
                                == plots.stream()
                                        .map(plot -> List.of(plot.replicate(), line.applyAsInt(plot)))
                                        .distinct()
                                        .count());
    }

    /** Whether most plots share their place with one of another replicate. If only a few do, that is a slip. */
    private boolean startsAgainInEachReplicate() {
        Map<List<Integer>, Set<String>> replicates = site.stream()
                .map(each -> each.plot)
                .filter(HarvestPlot::isPlaced)
                .collect(Collectors.groupingBy(
                        plot -> List.of(plot.row(), plot.column()),
                        Collectors.mapping(HarvestPlot::replicate, Collectors.toSet())));
        return 2
                        * replicates.values().stream()
                                .mapToInt(Set::size)
                                .filter(count -> count > 1)
                                .sum()
                >= site.size();
    }

    /** Whether the site's rows and columns make a map. A row-column trial cannot do without one. */
    private boolean hasMap(boolean needed) {
        boolean restarts = (!needed || !roles.nested().isEmpty()) && startsAgainInEachReplicate();
        Map<List<Object>, SheetPlot> places = new HashMap<>();
        for (SheetPlot each : site) {
            Sheet sheet = each.sheet;
            if (each.plot.row() == 0 || each.plot.column() == 0) {
                Role role = each.plot.row() == 0 ? Role.ROW : Role.COLUMN;
                if (needed) {
                    remarks.problem(
                            sheet,
                            each.row,
                            role,
                            CellText.quoted(sheet.cell(each.row, role)) + " is not the number of a " + role.label()
                                    + ".",
                            FILL);
                }
                continue;
            }
            SheetPlot other = places.putIfAbsent(
                    List.of(restarts ? each.plot.replicate() : "", each.plot.row(), each.plot.column()), each);
            if (other != null) {
                String cause = "row " + sheet.cell(each.row, Role.ROW) + ", column " + sheet.cell(each.row, Role.COLUMN)
                        + " of the field holds two plots (rows "
                        + other.sheet.table().rowNumber(other.row) + " and "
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
