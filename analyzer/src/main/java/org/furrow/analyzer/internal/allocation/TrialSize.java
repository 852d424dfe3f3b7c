package org.furrow.analyzer.internal.allocation;

/** A trial's size: every entry is sown in every replicate at every site, in each year. */
public record TrialSize(int entries, int replicates, int sites, int years) {

    /** Over all sites and years. */
    public long plots() {
        return (long) entries * replicates * sites * years;
    }

    /** The same trial over another number of years. */
    public TrialSize over(int otherYears) {
        return new TrialSize(entries, replicates, sites, otherYears);
    }
}
