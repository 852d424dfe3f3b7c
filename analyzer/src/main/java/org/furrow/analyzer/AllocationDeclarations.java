package org.furrow.analyzer;

import static org.furrow.support.options.Syntax.number;
import static org.furrow.support.options.Syntax.path;
import static org.furrow.support.options.Syntax.text;
import static org.furrow.support.options.Syntax.whole;

import java.util.List;
import org.furrow.support.options.Options;

/** The options of an allocation. */
final class AllocationDeclarations extends Options<AllocationRequest.Builder, Void> {
    AllocationDeclarations() {
        group("Plots");
        add("plots", whole("N"), AllocationRequest.Builder::plots)
                .help("The plots to spend, over all sites and years.")
                .field("Plots", "Over all sites and years.");
        add("select", whole("K"), AllocationRequest.Builder::select)
                .help("How many entries will be selected (default: 1).")
                .field("Entries to select", "By default, one.");
        group("Variances");
        add("entry-variance", number("X"), AllocationRequest.Builder::entryVariance)
                .help("The genetic variance among entries.")
                .field("Entry variance", "Genetic, among entries.");
        add("interaction-variance", number("X"), AllocationRequest.Builder::interactionVariance)
                .help("The entry-by-site variance.")
                .field("Interaction variance", "Entry by site.");
        add("error-variance", number("X"), AllocationRequest.Builder::errorVariance)
                .help("The error variance of one plot.")
                .field("Error variance", "Of one plot.");
        add("year-variance", number("X"), AllocationRequest.Builder::yearVariance)
                .help("The entry-by-year variance, to weigh years against sites.")
                .field("Year variance", "Entry by year, if known.");
        add("site-year-variance", number("X"), AllocationRequest.Builder::siteYearVariance)
                .help("The entry-by-site-by-year variance.")
                .field("Site and year variance", "Entry by site by year, if known.");
        group("Variances from a saved analysis");
        add("from", path("DIR"), (request, folder) -> request.set(to -> to.saved = folder))
                .help("Take the variances from an analysis across sites: its folder, or its results.json.");
        add("trait", text("NAME"), (request, name) -> request.set(to -> to.trait = name))
                .help("The trait, if that analysis has several.")
                .field("Trait", "If the analysis has several.")
                .onlyWith(List.of("from"), "--trait chooses from a saved analysis. Name that with --from.");
        group("Limits");
        add("entries", whole("V"), AllocationRequest.Builder::entries)
                .help("Fix the entries, and list every way to test them.")
                .field("Entries", "Fix them, and list every way.");
        add("max-entries", whole("N"), AllocationRequest.Builder::maxEntries)
                .help("The most entries to be had.")
                .field("Most entries", "");
        add("max-replicates", whole("N"), AllocationRequest.Builder::maxReplicates)
                .help("The most replicates at a site.")
                .field("Most replicates", "");
        add("max-sites", whole("N"), AllocationRequest.Builder::maxSites)
                .help("The most sites to be had.")
                .field("Most sites", "");
        add("max-years", whole("N"), AllocationRequest.Builder::maxYears)
                .help("The most years to test in (default: 3 with a variance of years, else 1).")
                .field("Most years", "By default 3, with a variance of years.");
        group("Costs");
        add("budget", number("X"), AllocationRequest.Builder::budget)
                .help("The most to spend, instead of --plots or as well.")
                .field("Budget", "Instead of the plots, or as well.");
        add("plot-cost", number("X"), (to, cost) -> to.costs(cost, to.costs.entry(), to.costs.site()))
                .help("The cost of one plot.")
                .field("Cost of a plot", "");
        add("entry-cost", number("X"), (to, cost) -> to.costs(to.costs.plot(), cost, to.costs.site()))
                .help("The cost of one entry, beside its plots.")
                .field("Cost of an entry", "Beside its plots.");
        add("site-cost", number("X"), (to, cost) -> to.costs(to.costs.plot(), to.costs.entry(), cost))
                .help("The cost of one site for a year, beside its plots.")
                .field("Cost of a site", "Beside its plots.");
        add("year-cost", number("X"), AllocationRequest.Builder::yearCost)
                .help("The cost of each year after the first.")
                .field("Cost of a year", "Of each after the first.");
    }
}
