package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.Structure;
import org.furrow.support.text.Words;

/** A trial's design in one line, such as "Incomplete blocks: 24 entries, 3 replicates, 18 blocks". */
record DesignLine(MatchedPlots trial) {
    String text() {
        Structure structure = trial.structure();
        StructureRoles roles = StructureRoles.of(structure);
        List<List<List<HarvestPlot>>> sites =
                Runs.of(trial.blocks(), block -> block.get(0).site());
        IntSummaryStatistics replicates = perSite(sites, HarvestPlot::replicate);
        IntSummaryStatistics blocks =
                perSite(sites, plot -> plot.block().isEmpty() ? "" : plot.replicate() + "\t" + plot.block());
        List<String> parts = new ArrayList<>(List.of(treatments(roles)));
        if (!roles.nested().isEmpty() && replicates.getMax() > 1) {
            parts.add(range(replicates, "replicates"));
        }
        if (roles.needsBlocks() && !structure.isSplit() && blocks.getMax() > replicates.getMax()) {
            parts.add(range(blocks, "blocks"));
        }
        String name = structure.isBlockDesign() && !structure.isAugmented()
                ? sites.stream().allMatch(DesignLine::hasCompleteBlocks) ? "Complete blocks" : "Incomplete blocks"
                : name();
        return name + ": " + String.join(", ", parts) + where();
    }

    private String name() {
        Structure structure = trial.structure();
        if (structure.isTableOfMeans()) {
            return "Table of means";
        }
        if (structure.isPartiallyReplicated()) {
            return "Partially replicated";
        }
        if (structure.isAugmented()) {
            return structure.isCrossed() ? "Augmented rows and columns" : "Augmented blocks";
        }
        return Words.capital(trial.kind().label());
    }

    private String treatments(StructureRoles roles) {
        Set<String> entries = new HashSet<>();
        Set<String> checks = new HashSet<>();
        trial.plots().forEach(plot -> (plot.check() ? checks : entries).add(plot.entry()));
        if (!trial.structure().isFactorial()) {
            return Words.count(entries.size(), "entry", "entries")
                    + (checks.isEmpty() ? "" : " and " + Words.count(checks.size(), "check"));
        }
        List<String> factors = new ArrayList<>();
        for (String factor : roles.levels()) {
            Set<String> levels = new HashSet<>();
            trial.plots().forEach(plot -> levels.add(plot.levels().get(factors.size())));
            factors.add(factor + " (" + levels.size() + ")");
        }
        return String.join(" by ", factors);
    }

    /** A few lost plots leave blocks complete: the largest block of a site must hold nearly all its entries. */
    private static boolean hasCompleteBlocks(List<List<HarvestPlot>> site) {
        Set<String> entries = new HashSet<>();
        Map<String, Integer> sizes = new HashMap<>();
        for (List<HarvestPlot> block : site) {
            block.forEach(plot -> entries.add(plot.entry()));
            sizes.merge(block.get(0).replicate() + "\t" + block.get(0).block(), block.size(), Integer::sum);
        }
        return Collections.max(sizes.values()) >= 0.9 * entries.size();
    }

    /** How many units each site has. A site is given as its blocks. */
    private static IntSummaryStatistics perSite(
            List<List<List<HarvestPlot>>> sites, Function<HarvestPlot, String> unit) {
        IntSummaryStatistics counts = new IntSummaryStatistics();
        for (List<List<HarvestPlot>> site : sites) {
            Set<String> units = new HashSet<>();
            site.forEach(block -> units.add(unit.apply(block.get(0))));
            units.remove("");
            counts.accept(units.size());
        }
        return counts;
    }

    private static String range(IntSummaryStatistics counts, String things) {
        return (counts.getMin() < counts.getMax() ? "up to " : "") + counts.getMax() + " " + things;
    }

    private String where() {
        int all = trial.environments().size();
        long sites = distinct(Environment::site);
        long years = distinct(Environment::year);
        if (all < 2) {
            return ".";
        }
        String each = trial.structure().isTableOfMeans() ? "" : "each of ";
        if (sites == all) {
            return ", at " + each + all + " sites.";
        }
        return ", in " + each + all + " environments (" + Words.count(sites, "site")
                + (years > 1 ? ", " + years + " years)." : ").");
    }

    private long distinct(Function<Environment, String> part) {
        return trial.environments().stream().map(part).distinct().count();
    }
}
