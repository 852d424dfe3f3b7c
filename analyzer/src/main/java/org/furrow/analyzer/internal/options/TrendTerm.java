package org.furrow.analyzer.internal.options;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.catalogue.InputException;

/** The product of a polynomial in row position and one in column position, of these degrees. */
public record TrendTerm(int rowDegree, int columnDegree) {
    private static final Pattern FORM = Pattern.compile("(?:R([1-9][0-9]?))?(?:C([1-9][0-9]?))?");

    /** Reads a term such as {@code R1}, {@code C2} or {@code R1C1}. */
    public static TrendTerm parse(String written) {
        Matcher matcher = FORM.matcher(written.strip().toUpperCase(Locale.ROOT));
        if (written.isBlank() || !matcher.matches()) {
            throw new InputException("'" + written + "' is not a term of a trend. Write R or C and a degree, or their"
                    + " product, as in --trend R1,R2,C1,R1C1.");
        }
        return new TrendTerm(
                matcher.group(1) == null ? 0 : Integer.parseInt(matcher.group(1)),
                matcher.group(2) == null ? 0 : Integer.parseInt(matcher.group(2)));
    }

    /** Refuses terms that are miswritten, repeated, or of a higher degree than the field allows. */
    public static void check(List<String> terms, long rows, long columns) {
        Set<TrendTerm> seen = new HashSet<>();
        for (String written : terms) {
            TrendTerm term = parse(written);
            if (term.rowDegree >= rows || term.columnDegree >= columns) {
                throw new InputException("The trend " + written + " does not fit a field of " + rows + " rows and "
                        + columns + " columns. Use degrees up to R" + (rows - 1) + " and C" + (columns - 1) + ".");
            }
            if (!seen.add(term)) {
                throw new InputException("--trend names " + written + " twice. Name it once.");
            }
        }
    }
}
