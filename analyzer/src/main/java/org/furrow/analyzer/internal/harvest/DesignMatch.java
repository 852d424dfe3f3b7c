package org.furrow.analyzer.internal.harvest;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Words;

/** Holds the blocks and entries of one site against a design. Their names are free, since a plan randomizes them. */
final class DesignMatch {
    /** The ways to put absent plots back grow as the factorial of their number. */
    private static final int MOST_ABSENT = 40;

    private final Design design;
    private final TrialKind kind;
    private final Structure structure;
    private final List<HarvestPlot> plots;
    private final String subject;
    private final List<int[]> wanted;
    private final Map<String, Integer> entries = new LinkedHashMap<>();
    private final Map<String, Integer> blockNumbers = new LinkedHashMap<>();
    private final List<List<Integer>> blocks = new ArrayList<>();
    private final int[] plotsOfEntry;
    private final Renumbering renumbering = new Renumbering();

    private DesignMatch(Design design, MatchedPlots trial, List<HarvestPlot> plots, String subject) {
        this.design = design;
        kind = trial.kind();
        structure = trial.structure();
        this.plots = plots;
        this.subject = subject;
        wanted = List.of(design.blocksFromZero());
        plotsOfEntry = new int[Math.max(plots.size(), design.treatments())];
        for (HarvestPlot plot : plots) {
            int entry = entries.computeIfAbsent(plot.entry(), name -> entries.size());
            int block = blockNumbers.computeIfAbsent(blockOf(plot), name -> blockNumbers.size());
            if (block == blocks.size()) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(block).add(entry);
            plotsOfEntry[entry]++;
        }
    }

    /** The trial, with the design's replicates where the sheets have only blocks. Another design is refused. */
    static MatchedPlots match(MatchedPlots trial, Design design, List<Sheet> sheets, Remarks remarks) {
        List<HarvestPlot> matched = new ArrayList<>();
        for (List<HarvestPlot> site : trial.sites()) {
            String subject = trial.hasSeveralSites() ? "site " + site.get(0).site() : "the sheet";
            int first = matched.size();
            Sheet sheet = sheets.stream()
                    .filter(each -> trial.plotsOfRows().get(each.index()).contains(first))
                    .findFirst()
                    .orElseThrow();
            matched.addAll(new DesignMatch(design, trial, site, subject).match(sheet, remarks));
        }
        return trial.withPlots(matched);
    }

    /** The unit that the design lists as a block, in words. */
    private String blockOf(HarvestPlot plot) {
        String replicate = plot.replicate().isEmpty() ? "" : "replicate " + plot.replicate();
        // A design lists the largest units within its replicates; with none, the site is its one block.
        Optional<Unit> listed = structure.units().stream()
                .filter(unit -> unit.label() != Label.REPLICATE && !unit.equals(structure.plot()))
                .findFirst();
        if (listed.isEmpty()) {
            return "the field";
        }
        Unit block = listed.get();
        List<Integer> carried = structure.factorsOn(block);
        String label = carried.isEmpty()
                ? block.label() == Label.ROW ? "" + plot.row() : plot.block()
                : carried.stream().map(plot.levels()::get).collect(Collectors.joining(":"));
        String within = block.within().isEmpty() || replicate.isEmpty() ? "" : " of " + replicate;
        return label.isEmpty()
                ? replicate
                : (block.label() == Label.ROW ? "field " : "") + block.noun() + " " + label + within;
    }

    private List<HarvestPlot> match(Sheet sheet, Remarks remarks) {
        Optional<String> misfit = compareSizes();
        if (misfit.isPresent()) {
            return refuse(sheet, misfit.get(), remarks);
        }
        int absent = design.plots() - plots.size();
        while (blocks.size() < wanted.size()) {
            blocks.add(new ArrayList<>());
        }
        boolean decidable = absent == 0
                || (absent <= MOST_ABSENT
                        && design.replicates().isPresent()
                        && design.blockSize().isPresent());
        Optional<int[]> places = Optional.empty();
        if (decidable) {
            places = absent == 0
                    ? renumber()
                    : complete(
                            0,
                            0,
                            design.blockSize().orElseThrow(),
                            design.replicates().orElseThrow());
        }
        if (places.isEmpty() && decidable && !renumbering.isExhausted()) {
            return refuse(sheet, "its sizes fit, but other entries share blocks, however they are numbered", remarks);
        }
        if (structure.isCrossed() && !structure.isSplit()) {
            misfit = ColumnMatch.misfit(
                    plots, design, !StructureRoles.of(structure).nested().isEmpty(), renumbering);
            if (misfit.isPresent()) {
                return refuse(sheet, misfit.get(), remarks);
            }
        }
        if (absent > 0) {
            remarks.warn(sheet.name() + ": " + subject + " lacks " + Words.count(absent, "plot") + " of the "
                    + design.plots() + " in " + design.id() + ". A plot without a row counts as lost.");
        }
        if (places.isEmpty() || renumbering.isExhausted()) {
            remarks.warn(sheet.name() + ": " + subject + " has sizes that fit " + design.id()
                    + ", but could not be shown to be that very design." + " Its own blocks were analysed.");
        }
        return places.map(this::withReplicates).orElse(plots);
    }

    private Optional<String> compareSizes() {
        if (entries.size() > design.treatments()) {
            return Optional.of("it has " + entries.size() + " entries, and the design has " + design.treatments());
        }
        if (blocks.size() > wanted.size()) {
            return Optional.of("it has " + blocks.size() + " blocks, and the design has " + wanted.size());
        }
        int[] replications = new int[design.treatments()];
        wanted.forEach(block -> Arrays.stream(block).forEach(treatment -> replications[treatment]++));
        List<String> names = entries.keySet().stream()
                .map(name -> "entry " + CellText.quoted(name))
                .toList();
        return compareCounts(
                        List.copyOf(blockNumbers.keySet()),
                        blocks.stream().mapToInt(List::size).toArray(),
                        wanted.stream().mapToInt(block -> block.length).toArray())
                .or(() -> compareCounts(names, plotsOfEntry, replications));
    }

    /** The largest count must fit into the design's largest, the second into its second, and so on. */
    private static Optional<String> compareCounts(List<String> names, int[] counts, int[] allowed) {
        Arrays.sort(allowed);
        List<Integer> order = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -counts[i]))
                .toList();
        for (int rank = 0; rank < order.size(); rank++) {
            int most = allowed[allowed.length - 1 - rank];
            if (counts[order.get(rank)] > most) {
                return Optional.of(names.get(order.get(rank)) + " has " + counts[order.get(rank)]
                        + " plots, where the design has " + most);
            }
        }
        return Optional.empty();
    }

    /** Tries each way to fill the short blocks, from this one on, with the entries that are short of plots. */
    private Optional<int[]> complete(int from, int lowestEntry, int size, int replicates) {
        int block = from;
        while (block < blocks.size() && blocks.get(block).size() == size) {
            block++;
        }
        if (block == blocks.size()) {
            return renumber();
        }
        List<Integer> open = blocks.get(block);
        Optional<int[]> places = Optional.empty();
        int first = block == from ? lowestEntry : 0;
        for (int entry = first; entry < design.treatments() && places.isEmpty() && renumbering.step(); entry++) {
            if (plotsOfEntry[entry] < replicates && !open.contains(entry)) {
                open.add(entry);
                plotsOfEntry[entry]++;
                places = complete(block, entry + 1, size, replicates);
                plotsOfEntry[entry]--;
                open.remove(open.size() - 1);
            }
        }
        return places;
    }

    private Optional<int[]> renumber() {
        return renumbering.find(blocks.stream().map(Ints::toArray).toList(), wanted, design.treatments());
    }

    private List<HarvestPlot> withReplicates(int[] places) {
        long replicates =
                design.blocks().stream().map(Design.Block::replicate).distinct().count();
        if (replicates == 1
                || replicates == wanted.size()
                || !plots.get(0).replicate().isEmpty()) {
            return plots;
        }
        Map<Integer, String> names = new HashMap<>();
        List<HarvestPlot> grouped = new ArrayList<>();
        for (HarvestPlot plot : plots) {
            int block = places[blockNumbers.getOrDefault(blockOf(plot), 0)];
            String replicate = names.computeIfAbsent(
                    design.blocks().get(block).replicate(), key -> CellText.text(names.size() + 1));
            grouped.add(PlotDraft.changed(plot, draft -> draft.replicate = replicate));
        }
        return grouped;
    }

    private List<HarvestPlot> refuse(Sheet sheet, String reason, Remarks remarks) {
        remarks.problem(
                sheet,
                subject + " does not form the design " + design.id() + ": " + reason + ".",
                "Correct the sheet or the ID, or analyse the sheet as it stands with --design " + kind.label()
                        + " and no ID.");
        return plots;
    }
}
