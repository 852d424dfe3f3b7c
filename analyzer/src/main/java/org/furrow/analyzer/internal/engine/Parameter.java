package org.furrow.analyzer.internal.engine;

/**
 * One unknown of a model's covariance.
 *
 * @param index its place among the model's parameters
 * @param name its name in a result
 * @param kind what it is
 * @param owner the place of its random term among the model's, or of its error group
 * @param lower its lowest value
 * @param upper its highest value
 * @param held whether it stays at its starting value
 */
public record Parameter(int index, String name, Kind kind, int owner, double lower, double upper, boolean held) {
    /** The covariance of the plots is linear in all but the last. */
    public enum Kind {
        /** The variance of a random term's effects. */
        VARIANCE,
        /** The variance of a group of errors. */
        ERROR,
        /** A parameter of the {@link Correlation} among a term's effects. */
        CORRELATION
    }

    boolean isLinear() {
        return kind != Kind.CORRELATION;
    }
}
