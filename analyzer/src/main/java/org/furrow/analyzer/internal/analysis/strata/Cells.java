package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Amounts;

/**
 * The table of all combinations of a trial's treatment levels, and the terms of its model. Weights on the cells come in
 * one array, in which the last factor's level changes fastest.
 */
final class Cells {
    /** In place of a level: the average over all levels of that factor. */
    static final int AVERAGE = -1;

    /** The most cells for each plot. */
    private static final int SPARSEST = 16;

    final Observations observations;
    final Terms terms;
    final Entries entries;
    final List<Effect> effects;

    /** Each factor's levels. */
    final List<List<String>> levels = new ArrayList<>();

    final boolean acrossSites;

    /** Each cell's entry, or -1 if all its plots are lost. */
    private final int[] entryOf;

    Cells(Terms terms) {
        this(terms, Entries.fixed(terms.observations().plots()));
    }

    /** With the fixed entries of a model that is declared elsewhere. */
    Cells(Terms terms, Entries entries) {
        this.terms = terms;
        observations = terms.observations();
        List<HarvestPlot> plots = observations.plots();
        this.entries = entries;
        effects = Effect.allOf(terms.structure());
        acrossSites = !observations.sites().isEmpty();
        IntStream.range(0, terms.structure().factors().size())
                .forEach(f -> levels.add(Amounts.sorted(plots.stream()
                        .map(plot -> plot.levels().get(f))
                        .distinct()
                        .toList())));
        if (levels.stream().anyMatch(own -> own.size() < 2)) {
            throw new NotAnalysableException("Each factor needs values at two levels or more.");
        }
        if (levels.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > (double) SPARSEST * plots.size()) {
            throw new NotAnalysableException("The factors have far more combinations than there are plots, so they are"
                    + " not crossed. Check that each is a treatment, and not a measurement or a label.");
        }
        entryOf = new int[levels.stream().mapToInt(List::size).reduce(1, Math::multiplyExact)];
        Arrays.fill(entryOf, -1);
        for (int entry : entries.all()) {
            List<String> own = plots.get(entries.factor().firstPlot(entry)).levels();
            entryOf[
                    IntStream.range(0, levels.size())
                            .map(f -> levels.get(f).indexOf(own.get(f)) * stride(f))
                            .sum()] = entry;
        }
    }

    /** The random terms: across sites each effect by sites, and then the units from the largest. */
    List<Term> randomTerms() {
        Factor sites = terms.sites();
        // With one replicate at each site, the cells by sites are the error, and a unit is its factors by sites.
        boolean split = terms.structure().isSplit();
        boolean replicated = split
                ? terms.replicates().size() > sites.size()
                : sites.by(entries.factor()).size() < observations.plots().size();
        List<Term> random = new ArrayList<>();
        effects.stream()
                .filter(effect -> acrossSites && (replicated || !effect.isHighest()))
                .forEach(effect -> random.add(effect.bySite(sites.by(terms.combinations(effect.members())))));
        if (!split) {
            return Terms.join(random, terms.randomBlocking());
        }
        for (Unit unit : terms.structure().units()) {
            boolean told = !acrossSites || (replicated && unit.label() != Label.REPLICATE) || terms.isRepeated(unit);
            if (told && !unit.equals(terms.structure().plot())) {
                random.add(terms.random(unit));
            }
        }
        return random;
    }

    List<Term> fixedTerms() {
        return Terms.join(acrossSites ? List.of(terms.replicates()) : List.of(), entries.terms(), terms.covariates());
    }

    /** What a cell's effect is added to, to give its mean. */
    Contrast base() {
        return acrossSites ? terms.overReplicates() : Contrast.MEAN;
    }

    /** The levels at a place, with colons between. */
    String name(List<Integer> place) {
        return IntStream.range(0, levels.size())
                .filter(f -> place.get(f) != AVERAGE)
                .mapToObj(f -> levels.get(f).get(place.get(f)))
                .collect(Collectors.joining(":"));
    }

    /** "main-plot levels", or "levels of nitrogen". */
    String levelsOf(int factor) {
        return effects.get(factor).subject();
    }

    /** The same in the singular. */
    String level(int factor) {
        TreatmentFactor own = terms.structure().factors().get(factor);
        return own.name().equals(own.adjective()) ? "level of " + own.name() : own.adjective() + " level";
    }

    /** The weights of the mean at one place less that at another. */
    double[] between(List<Integer> place, List<Integer> other) {
        double[] weights = mean(place);
        Vectors.addMultiple(weights, -1, mean(other));
        return weights;
    }

    /** The weights of a contrast among one factor's levels, at a place among the others. */
    double[] among(int factor, double[] ofLevels, List<Integer> place) {
        return product(f -> f == factor ? ofLevels : unit(f, place.get(f)));
    }

    /** The place at which every factor is averaged. */
    List<Integer> overall() {
        return Collections.nCopies(levels.size(), AVERAGE);
    }

    /** The degrees of freedom of an effect if no cell is lost and none is confounded. */
    int df(Effect effect) {
        return effect.members().stream().mapToInt(f -> levels.get(f).size() - 1).reduce(1, Math::multiplyExact);
    }

    int size() {
        return entryOf.length;
    }

    int entry(int cell) {
        return entryOf[cell];
    }

    boolean allHarvested() {
        return entries.all().size() == entryOf.length;
    }

    /** How far apart the cells lie that differ by one level of a factor. */
    private int stride(int factor) {
        return levels.stream().skip(factor + 1L).mapToInt(List::size).reduce(1, Math::multiplyExact);
    }

    /** Every combination of some factors' levels, with the others averaged. */
    List<List<Integer>> places(List<Integer> factors) {
        return Lists.cartesianProduct(IntStream.range(0, levels.size())
                .mapToObj(f -> factors.contains(f)
                        ? IntStream.range(0, levels.get(f).size()).boxed().toList()
                        : List.of(AVERAGE))
                .toList());
    }

    /** The weights of the mean at a place, which has a level, or {@link #AVERAGE}, for each factor. */
    double[] mean(List<Integer> place) {
        return product(f -> unit(f, place.get(f)));
    }

    /** One factor's weights for a level, or for its average. */
    double[] unit(int factor, int level) {
        double[] weights = new double[levels.get(factor).size()];
        Arrays.setAll(weights, l -> level == AVERAGE ? 1.0 / weights.length : l == level ? 1 : 0);
        return weights;
    }

    /** One factor's weights for a level less another. */
    double[] difference(int factor, int level, int other) {
        double[] weights = unit(factor, level);
        weights[other]--;
        return weights;
    }

    /** The weights of the cells that are the products of weights on each factor's levels. */
    double[] product(IntFunction<double[]> ofFactor) {
        double[] weights = {1};
        for (int f = 0; f < levels.size(); f++) {
            double[] before = weights;
            double[] own = ofFactor.apply(f);
            weights = new double[before.length * own.length];
            Arrays.setAll(weights, cell -> before[cell / own.length] * own[cell % own.length]);
        }
        return weights;
    }

    /** The part of some weights that lies in one effect: centred over its factors, and averaged over the others. */
    double[] part(double[] weights, Effect effect) {
        double[] part = weights.clone();
        for (int f = 0; f < levels.size(); f++) {
            int stride = stride(f);
            int count = levels.get(f).size();
            double[] averages = new double[part.length / count];
            IntUnaryOperator line = cell -> cell / stride / count * stride + cell % stride;
            IntStream.range(0, part.length).forEach(cell -> averages[line.applyAsInt(cell)] += part[cell] / count);
            boolean centred = effect.members().contains(f);
            Arrays.setAll(
                    part,
                    cell -> centred ? part[cell] - averages[line.applyAsInt(cell)] : averages[line.applyAsInt(cell)]);
        }
        return part;
    }

    /** Whether every cell with a weight has a plot. */
    boolean covers(double[] weights) {
        return IntStream.range(0, weights.length).noneMatch(cell -> weights[cell] != 0 && entryOf[cell] < 0);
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
