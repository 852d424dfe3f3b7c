package org.furrow.analyzer;

/**
 * An estimated variance.
 *
 * @param name {@code replicate, block, row, column, wholePlot, entry, entryBySite, site, spatial} and the like, or {@code residual}; in {@link
 *     Result#residualBySite}, the site
 * @param label its name on a page
 * @param value the estimate
 * @param se its standard error, or NaN
 */
public record Variance(String name, String label, double value, double se) {}
