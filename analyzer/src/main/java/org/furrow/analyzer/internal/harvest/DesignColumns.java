package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.slips.NameSlips;
import org.furrow.analyzer.internal.slips.StrayPlots;
import org.furrow.support.text.Words;

/** What a sheet's design columns must have where no plan vouches for them, and the slips that they may hide. */
final class DesignColumns {
    private DesignColumns() {}

    static void require(Sheet sheet, StructureRoles roles, Remarks remarks) {
        List<String> needed = roles.lacking(sheet);
        if (!needed.isEmpty()) {
            remarks.problem(
                    sheet,
                    "no filled column was found for "
                            + Words.list(needed) + ". The headers are "
                            + sheet.headerList() + ".",
                    "Name yours with "
                            + String.join(
                                    " ",
                                    needed.stream()
                                            .map(name -> Stream.of(Role.values())
                                                            .anyMatch(role ->
                                                                    role.label().equals(name))
                                                    ? "--column " + name + "=HEADER"
                                                    : "--factor HEADER")
                                            .toList())
                            + ".");
        } else if (roles.takesBlocksForReplicates(sheet)) {
            remarks.note(sheet.name() + ": the column " + CellText.quoted(sheet.header(Role.BLOCK))
                    + " was taken for the replicates. --column rep=HEADER names another.");
        }
    }

    /** Says where a role was guessed among several columns. */
    static void warnOfRivals(Sheet sheet, HarvestRequest request, Remarks remarks) {
        for (Role role : Role.values()) {
            if (sheet.has(role) && !request.columns().containsKey(role)) {
                List<String> rivals = sheet.roles().rivals(role).stream()
                        .map(column -> sheet.table().headers().get(column).text())
                        .toList();
                if (!rivals.isEmpty()) {
                    remarks.warn(sheet.name() + ": the " + role.label() + " was taken from the column "
                            + CellText.quoted(sheet.header(role)) + ", not from " + CellText.quoted(rivals)
                            + ". --column "
                            + role.label() + "=HEADER names another.");
                }
            }
        }
    }

    /** Warns where a column shows that what is taken for one entry is really several. */
    static void warnOfMerging(Sheet sheet, MatchedPlots trial, Remarks remarks) {

        if (trial.structure().isFactorial()
                && sheet.has(Role.ENTRY)
                && !sheet.has(Role.PLAN_ID)
                && !merged(sheet, trial, sheet.roles().of(Role.ENTRY), HarvestPlot::entry)
                        .isEmpty()) {
            remarks.warn(
                    sheet.name() + ": the column " + CellText.quoted(sheet.header(Role.ENTRY))
                            + " differs among plots with the same levels, and was not used. If it is a treatment, name it with --factor.");
        }
        Set<String> entries = merged(sheet, trial, sheet.roles().withKey("entryno"), HarvestPlot::entry);
        if (!entries.isEmpty()) {
            remarks.warn(sheet.name() + ": entries with different numbers share a name, and were taken for one: "
                    + CellText.quoted(entries) + ". A spreadsheet may have made names alike, as it does 1.1 and 1.10.");
        }
    }

    /** The groups of plots within which a column has several values. */
    private static Set<String> merged(
            Sheet sheet, MatchedPlots trial, int column, Function<HarvestPlot, String> group) {
        Map<String, String> first = new HashMap<>();
        Set<String> merged = new TreeSet<>(CellText::compare);
        for (int row = 0; column != RoleColumns.NONE && row < sheet.size(); row++) {
            String value = CellText.level(sheet.table().cell(row, column));
            if (trial.plot(sheet, row) != MatchedPlots.NO_PLOT && !value.isEmpty()) {
                String name = group.apply(trial.plots().get(trial.plot(sheet, row)));
                if (!first.computeIfAbsent(name, absent -> value).equals(value)) {
                    merged.add(name);
                }
            }
        }
        return merged;
    }

    /** Warns of names that look like slips of typing, and of entries that stand twice in a block unless so planned. */
    static void warnOfSlips(List<Sheet> sheets, MatchedPlots trial, boolean asPlanned, Remarks remarks) {
        Map<String, HarvestPlot> latest = new HashMap<>();
        Map<String, String> twice = new LinkedHashMap<>();
        boolean once = !asPlanned
                && !trial.structure().isAugmented()
                && StructureRoles.of(trial.structure()).needsBlocks();
        for (int i = 0; i < trial.plots().size(); i++) {
            HarvestPlot plot = trial.plots().get(i);
            HarvestPlot earlier = latest.put(plot.entry(), plot);
            if (once && earlier != null && !plot.check() && MatchedPlots.shareBlock(earlier, plot)) {
                twice.putIfAbsent(plot.entry(), CellText.quoted(plot.entry()) + " (first at " + trial.name(i) + ")");
            }
        }
        if (!asPlanned) {
            List<List<HarvestPlot>> blocks = trial.blocks();
            new NameSlips(trial.plots(), Lists.transform(blocks, block -> block.get(0)))
                    .warnings()
                    .forEach(remarks::warn);
            if (!trial.structure().isTableOfMeans() && blocks.stream().anyMatch(block -> block.size() == 1)) {
                new StrayPlots(trial.plots()).warnings().forEach(remarks::warnOfModel);
            }
        }
        if (!twice.isEmpty()) {
            Consumer<String> warn = 5 * twice.size() > latest.size() ? remarks::warnOfModel : remarks::warn;
            warn.accept("An entry stands more than once in a block: " + Words.list(twice.values())
                    + ". Each row was taken for a plot of its own. " + cureOfTwins(sheets, trial));
        }
    }

    /** Rows that a column tells apart are no repeats. */
    private static String cureOfTwins(List<Sheet> sheets, MatchedPlots trial) {
        String cure = "If the rows are of different sites or replicates, name that column with --column";
        for (Sheet sheet : sheets) {
            Map<List<String>, List<Integer>> twins = IntStream.range(0, sheet.size())
                    .boxed()
                    .filter(row -> trial.plot(sheet, row) != MatchedPlots.NO_PLOT)
                    .collect(Collectors.groupingBy(
                            row -> entryInBlock(trial.plots().get(trial.plot(sheet, row)))));
            Optional<String> apart = Subsamples.apart(sheet, twins.values());
            if (apart.isPresent()) {
                return Subsamples.cure(apart.get());
            }
        }
        boolean placed = sheets.stream()
                .allMatch(sheet -> sheet.has(Role.PLOT) || (sheet.has(Role.ROW) && sheet.has(Role.COLUMN)));
        return cure + (placed ? "." : "; if they are samples of one plot, give --repeats.");
    }

    private static List<String> entryInBlock(HarvestPlot plot) {
        return List.of(plot.site(), plot.replicate(), plot.block(), plot.entry());
    }
}
