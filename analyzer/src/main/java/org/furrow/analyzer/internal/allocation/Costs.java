package org.furrow.analyzer.internal.allocation;

/** The cost of one plot, of taking one entry into the trial, of using one site for a year, and of each year after the first. */
public record Costs(double plot, double entry, double site, double year) {

    public double of(TrialSize size) {
        return plot * size.plots()
                + entry * size.entries()
                + site * size.sites() * size.years()
                + year * (size.years() - 1);
    }

    /** Whether anything has a cost. */
    public boolean given() {
        return plot + entry + site + year > 0;
    }
}
