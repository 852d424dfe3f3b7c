package org.furrow.analyzer.internal.engine;

import org.furrow.analyzer.internal.statistics.Tails;

/**
 * A Wald test.
 *
 * @param chiSquare the statistic
 * @param df the number of independent contrasts tested
 * @param denominatorDf the degrees of freedom of its F ratio's denominator
 */
public record Wald(double chiSquare, int df, double denominatorDf) {
    public double f() {
        return chiSquare / df;
    }

    public double p() {
        return Tails.f(f(), df, denominatorDf);
    }
}
