package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Variate;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.TrialKind;
import org.furrow.catalogue.internal.Words;

/** The terms that describe the field and the covariates. Replicates nest in sites, and blocks in replicates. */
public final class Terms {
    private final Observations observations;
    private final Factor sites;
    private final Term replicates;
    private final Factor blocks;
    private final List<Term> covariates = new ArrayList<>();

    public Terms(Observations observations) {
        this.observations = observations;
        List<HarvestPlot> plots = observations.plots();
        sites = Factor.of(plots, HarvestPlot::site);
        replicates = Term.fixed("replicate", sites.by(Factor.of(plots, HarvestPlot::replicate)));
        blocks = replicates.factor().by(Factor.of(plots, HarvestPlot::block));
        for (Variate covariate : observations.covariates()) {
            covariates.add(Term.covariate(covariate.name(), covariate.values().toArray()));
        }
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

    public boolean isRowColumn() {
        return observations.kind() == TrialKind.AUGMENTED_ROW_COLUMN;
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

    /** The random terms for the ground within replicates: rows and columns, or blocks, as far as there are any. */
    public List<Term> randomGround() {
        if (!isRowColumn()) {
            return hasBlocks() ? List.of(Term.random("block", blocks)) : List.of();
        }
        List<Term> terms = new ArrayList<>(List.of(Term.random("row", rows()), Term.random("column", columns())));
        terms.removeIf(term -> term.size() == sites.size()
                || term.size() == observations.plots().size());
        return terms;
    }

    public Factor rows() {
        return sites.by(Factor.of(observations.plots(), HarvestPlot::row));
    }

    public Factor columns() {
        return sites.by(Factor.of(observations.plots(), HarvestPlot::column));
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
