package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Variate;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.support.text.Words;

/** The terms that a trial's structure gives for its units and factors, and those of the covariates. */
public final class Terms {
    /** The share of its environment's entries that makes a block complete, although a few were sown amiss. */
    private static final double COMPLETE = 0.9;

    private final Observations observations;
    private final Structure structure;
    /** Those of the sites, which differ where a series joins plans of several kinds. */
    private final List<Structure> structures;

    private final Factor sites;
    private final Term replicates;
    private final Factor blocks;
    private final List<Term> covariates = new ArrayList<>();

    public Terms(Observations observations) {
        this.observations = observations;
        structure = observations.structure();
        List<HarvestPlot> plots = observations.plots();
        sites = Factor.of(plots, HarvestPlot::site);
        structures = observations.sites().isEmpty()
                ? List.of(structure)
                : observations.sites().stream()
                        .map(Observations::structure)
                        .distinct()
                        .toList();
        replicates = Term.fixed(
                "replicate",
                structures.stream().allMatch(each -> each.blocking().isEmpty())
                        ? sites
                        : sites.by(replicatesOf(observations)));
        blocks =
                structures.stream().flatMap(each -> each.units().stream()).anyMatch(unit -> unit.label() == Label.BLOCK)
                        ? replicates.factor().by(Factor.of(plots, HarvestPlot::block))
                        : replicates.factor();
        for (Variate covariate : observations.covariates()) {
            covariates.add(Term.covariate(covariate.name(), covariate.values().toArray()));
        }
    }

    /**
     * Where a site has several years or trials, complete blocks are replicates whatever their column is called. Among
     * plain sites they stay blocks, because programs read their variance.
     */
    private static Factor replicatesOf(Observations observations) {
        Set<String> complete = new HashSet<>();
        if (Environment.shareSites(observations.environments())
                && observations.structure().isBlockDesign()) {
            observations.sites().stream()
                    .filter(Terms::hasOnlyCompleteBlocks)
                    .forEach(site -> complete.add(site.site()));
        }
        return Factor.of(
                observations.plots(), plot -> complete.contains(plot.site()) ? plot.block() : plot.replicate());
    }

    private static boolean hasOnlyCompleteBlocks(Observations site) {
        List<HarvestPlot> plots = sown(site);
        int entries = Factor.of(plots, HarvestPlot::entry).size();
        return plots.stream().allMatch(plot -> plot.replicate().isEmpty())
                && plots.stream()
                        .collect(Collectors.groupingBy(
                                HarvestPlot::block, Collectors.mapping(HarvestPlot::entry, Collectors.toSet())))
                        .values()
                        .stream()
                        .allMatch(block -> block.size() >= COMPLETE * entries);
    }

    /** All the terms of some lists, in order. */
    @SafeVarargs
    public static List<Term> join(List<Term>... lists) {
        List<Term> terms = new ArrayList<>();
        for (List<Term> list : lists) {
            terms.addAll(list);
        }
        return terms;
    }

    /** All plots of the field: those with values, in their order, and then the others. */
    public static List<HarvestPlot> sown(Observations observations) {
        return Stream.concat(observations.plots().stream(), observations.missing().stream())
                .toList();
    }

    /** The plain average of a term's effects. */
    public static Contrast average(Term term) {
        double[] weights = new double[term.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return Contrast.of(term, weights);
    }

    public Observations observations() {
        return observations;
    }

    public Structure structure() {
        return structure;
    }

    public Factor sites() {
        return sites;
    }

    /** Fixed replicates, which hold the sites. A site that names no replicates is one. */
    public Term replicates() {
        return replicates;
    }

    /** The blocks. A replicate that names none is one. */
    public Factor blocks() {
        return blocks;
    }

    /** Whether some replicate has more than one block. */
    public boolean hasBlocks() {
        return blocks.size() > replicates.size();
    }

    /** The general mean, averaged equally over sites and over each site's replicates. */
    public Contrast overReplicates() {
        int[] perSite = new int[sites.size()];
        for (int r = 0; r < replicates.size(); r++) {
            perSite[sites.level(replicates.factor().firstPlot(r))]++;
        }
        double[] weights = new double[replicates.size()];
        Arrays.setAll(
                weights,
                r -> 1.0
                        / sites.size()
                        / perSite[sites.level(replicates.factor().firstPlot(r))]);
        return Contrast.MEAN.plus(Contrast.of(replicates, weights));
    }

    /** The units of one kind, each within its site. */
    public Factor of(Unit unit) {
        return switch (structure.blocking().contains(unit) || isRepeated(unit) ? unit.label() : Label.NONE) {
            case REPLICATE -> replicates.factor();
            case BLOCK -> holding(unit).by(blocks);
            case ROW -> holding(unit).by(Factor.of(observations.plots(), HarvestPlot::row));
            case COLUMN -> holding(unit).by(Factor.of(observations.plots(), HarvestPlot::column));
            case NONE -> holding(unit);
        };
    }

    /** What tells units apart without their labels: the larger ones that they lie in, and the levels that they carry. */
    private Factor holding(Unit unit) {
        Factor larger = unit.within().stream().map(this::of).reduce(Factor::by).orElse(sites);
        return structure.factorsOn(unit).isEmpty() ? larger : larger.by(combinations(structure.factorsOn(unit)));
    }

    /** The combinations of the levels of some treatment factors, given by their places. */
    public Factor combinations(List<Integer> factors) {
        return Factor.of(observations.plots(), plot -> levels(plot, factors));
    }

    private static List<String> levels(HarvestPlot plot, List<Integer> factors) {
        return factors.stream().map(plot.levels()::get).toList();
    }

    /**
     * Whether a replicate has one level on several units of this kind. Blocks that share a level are such units if most
     * entries come again in them. If they share the entries out, they are parts of one.
     */
    public boolean isRepeated(Unit unit) {
        List<Integer> carried = structure.factorsOn(unit);
        if (unit.label() != Label.BLOCK || carried.isEmpty()) {
            return false;
        }
        long inBlocks = 0;
        long entries = 0;
        for (List<HarvestPlot> plots : sown(observations).stream()
                .collect(Collectors.groupingBy(plot -> List.of(plot.site(), plot.replicate(), levels(plot, carried))))
                .values()) {
            if (Factor.of(plots, HarvestPlot::block).size() > 1) {
                inBlocks += Factor.of(plots, plot -> List.of(plot.block(), plot.entry()))
                        .size();
                entries += Factor.of(plots, HarvestPlot::entry).size();
            }
        }
        return entries > 0 && 2 * inBlocks >= 3 * entries;
    }

    /** Whether the blocks should number these units, but lie within them. */
    public boolean isDividedByBlocks(Unit unit) {
        return unit.label() == Label.BLOCK && !of(unit).subdivides(blocks);
    }

    public Term random(Unit unit) {
        return Term.random(unit.key(), unit.noun() + "s", of(unit));
    }

    /** The units that plots lie directly in, as fixed terms. */
    public List<Term> fixedBlocking() {
        return structure.plot().within().stream()
                .map(unit -> Term.fixed(unit.key(), of(unit)))
                .toList();
    }

    /** What those are called: "blocks", or "rows and columns". */
    public String blockingName() {
        return structure.plot().within().isEmpty()
                ? "blocks"
                : Words.list(structure.plot().within().stream()
                        .map(unit -> unit.noun() + "s")
                        .toList());
    }

    /** The blocking within replicates as random terms, but for units that are all of a larger one or cross nothing. */
    public List<Term> randomBlocking() {
        if (structures.size() > 1) {
            return randomBlockingOfEachSite();
        }
        List<Term> terms = new ArrayList<>();
        for (Unit unit : structure.blocking()) {
            Term term = random(unit);
            boolean single =
                    structure.isCrossed() && term.size() == observations.plots().size();
            if (unit.label() != Label.REPLICATE && divides(unit, term) && !single) {
                terms.add(term);
            }
        }
        return terms;
    }

    /** Each site's own random blocking, with one term for the units that have one name. */
    private List<Term> randomBlockingOfEachSite() {
        Map<String, Term> named = new LinkedHashMap<>();
        IdentityHashMap<HarvestPlot, Map<String, Integer>> levels = new IdentityHashMap<>();
        for (Observations site : observations.sites()) {
            for (Term term : new Terms(site).randomBlocking()) {
                named.putIfAbsent(term.name(), term);
                for (int i = 0; i < site.plots().size(); i++) {
                    levels.computeIfAbsent(site.plots().get(i), plot -> new HashMap<>())
                            .put(term.name(), term.factor().level(i));
                }
            }
        }
        return named.values().stream()
                .map(term -> Term.random(
                        term.name(),
                        term.noun(),
                        sites.by(Factor.of(
                                observations.plots(),
                                plot -> levels.getOrDefault(plot, Map.of()).get(term.name())))))
                .toList();
    }

    /** Whether there are more of these units than of those that hold them. A numbered one may be where those cross. */
    private boolean divides(Unit unit, Term term) {
        return (unit.label() != Label.NONE && unit.within().size() > 1)
                ? unit.within().stream()
                        .allMatch(larger -> term.size() > of(larger).size())
                : term.size() > holding(unit).size();
    }

    /** The covariates, with one slope each. */
    public List<Term> covariates() {
        return covariates;
    }

    /** The covariates of a model with random blocks; on request each has a second slope, on its block means. */
    public List<Term> covariatesAmongBlocks() {
        if (!observations.options().interblockSlopes() || !hasBlocks()) {
            return covariates;
        }
        List<Term> terms = new ArrayList<>();
        for (Variate covariate : observations.covariates()) {
            double[] within = covariate.values().toArray();
            double[] means = blocks.means(within);
            double[] between = new double[within.length];
            for (int i = 0; i < within.length; i++) {
                between[i] = means[blocks.level(i)];
                within[i] -= between[i];
            }
            terms.add(Term.covariate(covariate.name(), within));
            terms.add(Term.covariate(covariate.name() + " between blocks", between));
        }
        return terms;
    }

    /** The end of a sentence that describes a model: what it adjusts for, and the full stop. */
    public String adjustedFor() {
        List<String> names = new ArrayList<>(covariates.stream().map(Term::name).toList());
        if (!observations.options().trend().isEmpty()) {
            names.add("the trend " + String.join(", ", observations.options().trend()));
        }
        return names.isEmpty() ? "." : ", adjusted for " + Words.list(names) + ".";
    }
}
