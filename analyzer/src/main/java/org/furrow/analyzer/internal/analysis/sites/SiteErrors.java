package org.furrow.analyzer.internal.analysis.sites;

import java.util.List;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.internal.Words;

/** A REML fit with an error variance for each site, unless the options ask for one or some site's values leave none. */
public record SiteErrors(Fit fit, List<String> warnings) {
    public static SiteErrors fit(Observations observations, List<Term> terms, Factor sites) {
        List<String> warnings = List.of();
        if (sites.size() > 1 && !observations.options().commonResidual()) {
            try {
                return new SiteErrors(
                        Model.of(observations.values(), terms, sites).reml(observations.progress()), warnings);
            } catch (NotAnalysableException e) {
                List<String> exact = observations.sites().stream()
                        .filter(SiteErrors::fitsExactly)
                        .map(Observations::site)
                        .toList();
                if (exact.isEmpty()) {
                    throw e;
                }
                warnings = List.of(
                        "The values at " + Words.list(exact) + " leave no error at all, so the sites are given one"
                                + " error variance. Check that no replicate was copied from another.");
            }
        }
        return new SiteErrors(Model.of(observations.values(), terms).reml(observations.progress()), warnings);
    }

    private static boolean fitsExactly(Observations site) {
        Terms terms = new Terms(site);
        List<Term> blocks = List.of(Term.fixed("block", terms.blocks()));
        Squares error = Squares.leftBy(
                site.values(), Terms.join(blocks, Entries.fixed(site.plots()).terms(), terms.covariates()));
        return error.df() > 0 && error.ss() == 0;
    }

    public String inWords() {
        return fit.errorGroups().size() > 1 ? "an error variance for each site" : "one error variance";
    }
}
