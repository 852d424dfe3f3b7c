package org.furrow.analyzer.internal.analysis;

import java.util.List;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.Words;

/** A REML fit with an error variance for each site, unless the options ask for one or the data allow only one. */
public record SiteErrors(Fit fit, List<String> warnings) {
    public static SiteErrors fit(Observations observations, List<Term> terms, Factor sites) {
        if (sites.size() == 1 || observations.options().commonResidual()) {
            return common(observations, terms, List.of());
        }
        Fit fit;
        try {
            fit = Model.of(observations.values(), terms, sites).reml(observations.progress());
        } catch (NotAnalysableException e) {
            List<String> exact = observations.sites().stream()
                    .filter(SiteErrors::fitsExactly)
                    .map(Observations::site)
                    .toList();
            if (exact.isEmpty()) {
                throw e;
            }
            return common(
                    observations,
                    terms,
                    List.of("The values at " + Words.list(exact) + " leave no error at all, so the sites"
                            + " are given one error variance. Check that no replicate was copied from another."));
        }
        // Without replication, a site whose error variance comes out at zero would pass for the truth itself.
        List<HarvestPlot> plots = observations.plots();
        if (!Parameters.isSound(fit)
                && sites.by(Factor.of(plots, HarvestPlot::entry)).size() == plots.size()) {
            return common(
                    observations,
                    terms,
                    List.of("With one plot of each entry at a site, the data cannot give each site an"
                            + " error variance of its own, so the sites are given one."));
        }
        return new SiteErrors(fit, List.of());
    }

    private static SiteErrors common(Observations observations, List<Term> terms, List<String> warnings) {
        return new SiteErrors(Model.of(observations.values(), terms).reml(observations.progress()), warnings);
    }

    private static boolean fitsExactly(Observations site) {
        Terms terms = new Terms(site);
        List<Term> blocks = List.of(Term.fixed("block", terms.blocks()));
        Squares error = Squares.leftBy(
                site.values(), Terms.join(blocks, Entries.fixed(site.plots()).terms(), terms.covariates()));
        return error.df() > 0 && error.ss() == 0;
    }
}
