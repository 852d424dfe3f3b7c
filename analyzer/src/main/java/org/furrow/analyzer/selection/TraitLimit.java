package org.furrow.analyzer.selection;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.catalogue.InputException;

/**
 * A bound on an entry's mean in one trait, such as {@code height<=95} or {@code yield>=102%checks}.
 *
 * @param relation one of {@code <=}, {@code >=}, {@code <} and {@code >}
 * @param number the bound as it was written
 * @param ofChecks whether that is a percent of the checks' mean
 */
record TraitLimit(String trait, String relation, String number, boolean ofChecks) {
    private static final Pattern FORM = Pattern.compile(
            "(?is)(.+?)\\s*(<=|>=|<|>)\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,2})?)\\s*(%\\s*(checks)?)?");

    /** A mean that differs from its bound only by the rounding of arithmetic is on it. */
    private static final double ROUNDING = 1e-9;

    static TraitLimit parse(String written) {
        Matcher parts = FORM.matcher(written.strip().replace("≤", "<=").replace("≥", ">="));
        if (!parts.matches()) {
            throw new InputException(
                    "--limit takes a trait, one of <=, >=, < and >, and a number with a decimal point, such as"
                            + " 'height<=95.5', not '" + written
                            + "'. On a command line, put quotation marks around it.");
        }
        if (parts.group(4) != null && parts.group(5) == null) {
            throw new InputException(
                    "--limit '" + written + "' could mean two things. Leave out the % for the trait's own"
                            + " unit, or write %checks for a percent of the checks' mean.");
        }
        return new TraitLimit(parts.group(1), parts.group(2), parts.group(3), parts.group(4) != null);
    }

    /** The same limit, under the analysis's own spelling of its trait. */
    TraitLimit on(String name) {
        return new TraitLimit(name, relation, number, ofChecks);
    }

    /** The bound in the trait's own unit, given the checks' mean. */
    double bound(double checkMean) {
        return Double.parseDouble(number) * (ofChecks ? checkMean / 100 : 1);
    }

    boolean allows(double mean, double bound) {
        if (Math.abs(mean - bound) <= ROUNDING * Math.max(Math.abs(bound), ROUNDING)) {
            return relation.endsWith("=");
        }
        return mean < bound == relation.startsWith("<");
    }

    @Override
    public String toString() {
        return trait + relation + number + (ofChecks ? "%checks" : "");
    }
}
