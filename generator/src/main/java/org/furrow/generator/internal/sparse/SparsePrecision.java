package org.furrow.generator.internal.sparse;

import org.furrow.support.algebra.SymmetricMatrix;

/**
 * How well a sparse trial compares its entries across sites, beside testing fewer entries everywhere on as many plots.
 *
 * <p>Sites and entries are fixed. An entry's value at a site counts once, however many plots it has, and its variance
 * (entry-by-site plus error) is the unit. Let v entries be at K of S sites, and c checks at all. Let M count the
 * entries that two sites share, with the sites' shares n on its diagonal. The information on sites is
 * D = diag(n + c) - M / K - c / S, and the mean variance of a difference between two of the v entries is
 *
 * <pre>
 *   2 / K + 2 trace(D^- (M - n n' / v)) / (K^2 (v - 1)).
 * </pre>
 *
 * @param meanVariance that variance
 * @param entriesEverywhere the entries that could be tested at every site instead, v K / S rounded down
 * @param varianceEverywhere the variance of a difference between two of those, 2 / S
 */
public record SparsePrecision(double meanVariance, int entriesEverywhere, double varianceEverywhere) {
    /** From M, for sites that are all linked. */
    static SparsePrecision of(SparseSize size, int[][] shared) {
        int sites = size.sites();
        double k = size.sitesPerEntry();
        SymmetricMatrix information = new SymmetricMatrix(sites);
        for (int s = 0; s < sites; s++) {
            information.add(s, s, shared[s][s] + size.checks());
            for (int t = 0; t <= s; t++) {
                // Adding 1 throughout fills in the null vector, and changes no contrast.
                information.add(s, t, 1 - shared[s][t] / k - (double) size.checks() / sites);
            }
        }
        information.invert(new double[sites]);
        double trace = 0;
        for (int s = 0; s < sites; s++) {
            for (int t = 0; t < sites; t++) {
                trace += information.get(s, t) * (shared[s][t] - (double) shared[s][s] * shared[t][t] / size.entries());
            }
        }
        double variance = 2 / k + 2 * trace / (k * k * (size.entries() - 1));
        return new SparsePrecision(variance, size.entries() * size.sitesPerEntry() / sites, 2.0 / sites);
    }
}
