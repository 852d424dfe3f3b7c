package org.furrow.analyzer;

import java.util.List;

/**
 * Every method's outcome for one trait, at one site or across sites.
 *
 * @param trait the trait
 * @param scope whether it is for one site or all
 * @param site the site; empty across sites
 * @param lost the plots without a value of the trait or of a covariate; excluded plots are not among them
 * @param results the results, the recommended one first; none if nothing could be analysed
 * @param recommendation why the first result is recommended
 * @param skipped the methods that could not be used
 */
public record Section(
        String trait,
        Scope scope,
        String site,
        List<HarvestPlot> lost,
        List<Result> results,
        String recommendation,
        List<Skipped> skipped) {
    public Section {
        lost = List.copyOf(lost);
        results = List.copyOf(results);
        skipped = List.copyOf(skipped);
    }

    /** Methods that could not be used, and the reason they share. */
    public record Skipped(List<String> methods, String reason) {
        public Skipped {
            methods = List.copyOf(methods);
        }
    }
}
