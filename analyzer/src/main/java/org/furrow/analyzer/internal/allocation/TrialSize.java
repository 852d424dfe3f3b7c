package org.furrow.analyzer.internal.allocation;

/** A trial's size: every entry is sown in every replicate at every site. */
public record TrialSize(int entries, int replicates, int sites) {
    public long plots() {
        return (long) entries * replicates * sites;
    }
}
