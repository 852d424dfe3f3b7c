package org.furrow.analyzer.internal.allocation;

/** The cost of one plot, of taking one entry into the trial, and of using one site. */
public record Costs(double plot, double entry, double site) {
    public double of(TrialSize size) {
        return plot * size.plots() + entry * size.entries() + site * size.sites();
    }

    /** Whether anything has a cost. */
    public boolean given() {
        return plot + entry + site > 0;
    }
}
