package org.furrow.analyzer;

/**
 * One line of an analysis of variance. A number that does not apply is NaN.
 *
 * @param table the title of the table that the line is in
 * @param source the source of variation
 * @param part whether the line is a part of the last whole line above it
 * @param df its degrees of freedom
 * @param ss its sum of squares
 * @param f its F ratio
 * @param p the probability of a larger F ratio by chance
 * @param expected its expected mean square in words, or empty
 */
public record AnovaLine(
        String table, String source, boolean part, int df, double ss, double f, double p, String expected) {
    /** The mean square. */
    public double ms() {
        return df > 0 ? ss / df : Double.NaN;
    }
}
