package org.furrow.analyzer.internal.analysis.split;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.internal.NaturalOrder;
import org.furrow.catalogue.internal.SymmetricMatrix;

/**
 * The table of a split-plot's main-plot levels by subplot levels, and the terms of its model. Weights on the cells come
 * in one array, main-plot level by main-plot level.
 */
final class Cells {
    final Observations observations;
    final Terms terms;
    final Entries entries;
    final List<String> mains;
    final List<String> subs;
    final Factor main;
    final Factor sub;
    final Factor wholePlots;
    final boolean acrossSites;

    /** Each cell's entry, or -1 if all its plots are lost. */
    private final int[] entryOf;

    Cells(Observations observations) {
        this.observations = observations;
        List<HarvestPlot> plots = observations.plots();
        terms = new Terms(observations);
        entries = Entries.fixed(plots);
        mains = levels(plots, HarvestPlot::main);
        subs = levels(plots, HarvestPlot::sub);
        main = Factor.of(plots, HarvestPlot::main);
        sub = Factor.of(plots, HarvestPlot::sub);
        wholePlots = blocksAreMainPlots()
                ? terms.blocks().by(main)
                : terms.replicates().factor().by(main);
        acrossSites = !observations.sites().isEmpty();
        if (mains.size() < 2 || subs.size() < 2) {
            throw new NotAnalysableException("A split-plot needs values at two levels or more of each factor.");
        }
        entryOf = new int[mains.size() * subs.size()];
        Arrays.fill(entryOf, -1);
        for (int entry : entries.all()) {
            HarvestPlot plot = plots.get(entries.factor().firstPlot(entry));
            entryOf[mains.indexOf(plot.main()) * subs.size() + subs.indexOf(plot.sub())] = entry;
        }
    }

    /**
     * Where a replicate has one main-plot level in several blocks, they are main plots if most subplot levels come again
     * in them. If they share the subplot levels out, they are parts of one main plot.
     */
    private boolean blocksAreMainPlots() {
        Map<List<String>, List<HarvestPlot>> byLevel = Terms.sown(observations).stream()
                .collect(Collectors.groupingBy(plot -> List.of(plot.site(), plot.replicate(), plot.main())));
        long inBlocks = 0;
        long levels = 0;
        for (List<HarvestPlot> plots : byLevel.values()) {
            if (Factor.of(plots, HarvestPlot::block).size() > 1) {
                inBlocks += Factor.of(plots, plot -> List.of(plot.block(), plot.sub()))
                        .size();
                levels += Factor.of(plots, HarvestPlot::sub).size();
            }
        }
        return 2 * inBlocks >= 3 * levels;
    }

    /** Whether there are blocks within the main plots, for which the model has no term. */
    boolean hasUnusedBlocks() {
        return wholePlots.by(terms.blocks()).size() > wholePlots.size();
    }

    static List<String> levels(List<HarvestPlot> plots, Function<HarvestPlot, String> factor) {
        return plots.stream()
                .map(factor)
                .distinct()
                .sorted(NaturalOrder.OF_TEXT)
                .toList();
    }

    /** The random terms, from the largest units to the smallest. Over sites, replicates are fixed. */
    List<Term> randomTerms() {
        Factor sites = terms.sites();
        Term whole = Term.random("wholePlot", wholePlots);
        if (!acrossSites) {
            return List.of(Term.random("replicate", terms.replicates().factor()), whole);
        }
        List<Term> bySite = List.of(Term.random("mainBySite", sites.by(main)), Term.random("subBySite", sites.by(sub)));
        // With one replicate at each site, the other two are the same as the first and as error.
        return terms.replicates().size() == sites.size()
                ? bySite
                : Terms.join(bySite, List.of(Term.random("cellBySite", sites.by(entries.factor())), whole));
    }

    List<Term> fixedTerms() {
        return Terms.join(acrossSites ? List.of(terms.replicates()) : List.of(), entries.terms(), terms.covariates());
    }

    /** What a cell's effect is added to, to give its mean. */
    Contrast base() {
        return acrossSites ? terms.overReplicates() : Contrast.MEAN;
    }

    int entry(int cell) {
        return entryOf[cell];
    }

    boolean allHarvested() {
        return entries.all().size() == entryOf.length;
    }

    /** The weights of one cell's mean; -1 for a level stands for the average over that factor. */
    double[] weights(int mainLevel, int subLevel) {
        double[] weights = new double[entryOf.length];
        double share = 1.0 / (mainLevel < 0 ? mains.size() : 1) / (subLevel < 0 ? subs.size() : 1);
        for (int m = Math.max(0, mainLevel); m < (mainLevel < 0 ? mains.size() : mainLevel + 1); m++) {
            for (int s = Math.max(0, subLevel); s < (subLevel < 0 ? subs.size() : subLevel + 1); s++) {
                weights[m * subs.size() + s] = share;
            }
        }
        return weights;
    }

    /** The weights of the first mean less the second. */
    double[] difference(int mainLevel, int subLevel, int otherMain, int otherSub) {
        double[] weights = weights(mainLevel, subLevel);
        SymmetricMatrix.addMultiple(weights, -1, weights(otherMain, otherSub));
        return weights;
    }

    /** Whether every cell with a weight has a plot. */
    boolean covers(double[] weights) {
        for (int cell = 0; cell < weights.length; cell++) {
            if (weights[cell] != 0 && entryOf[cell] < 0) {
                return false;
            }
        }
        return true;
    }

    /** The weighted sum of the effects of cells, all of which have a plot. */
    Contrast contrast(double[] weights) {
        double[] byEntry = new double[entries.all().size()];
        for (int cell = 0; cell < weights.length; cell++) {
            if (weights[cell] != 0) {
                byEntry[entryOf[cell]] = weights[cell];
            }
        }
        return Contrast.of(entries.fixedTerm(), byEntry);
    }
}
