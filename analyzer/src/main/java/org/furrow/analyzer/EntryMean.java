package org.furrow.analyzer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry's adjusted mean, or its prediction where entries are random. A number that does not apply is NaN.
 *
 * @param entry the entry's name
 * @param check whether it is a check
 * @param plots how many of its plots were analysed
 * @param mean the mean
 * @param se its standard error, or prediction error
 * @param lower the lower end of its 95% interval
 * @param upper the upper end of its 95% interval
 * @param effect its difference from the average entry; for a random entry, its BLUP
 * @param effectSe the standard error of the effect; for a random entry, the prediction error of its BLUP
 * @param versusCheck its comparison with the best check, if the trial has checks and this is not one
 * @param letters its letter groups, if asked for: entries that share a letter do not differ
 * @param environments across sites, the number of environments in which it has a value; else 0
 * @param years the number of years that those are of; 0 if the years are not known
 */
public record EntryMean(
        String entry,
        boolean check,
        int plots,
        double mean,
        double se,
        double lower,
        double upper,
        double effect,
        double effectSe,
        @Nullable VersusCheck versusCheck,
        String letters,
        int environments,
        int years) {

    /** A mean without its environments and years, which the analyzer counts itself. */
    public EntryMean(
            String entry,
            boolean check,
            int plots,
            double mean,
            double se,
            double lower,
            double upper,
            double effect,
            double effectSe,
            @Nullable VersusCheck versusCheck,
            String letters) {
        this(entry, check, plots, mean, se, lower, upper, effect, effectSe, versusCheck, letters, 0, 0);
    }

    EntryMean seenIn(List<Environment> seen) {
        long known = seen.stream()
                .map(Environment::year)
                .filter(year -> !year.isEmpty())
                .distinct()
                .count();
        return new EntryMean(
                entry, check, plots, mean, se, lower, upper, effect, effectSe, versusCheck, letters, seen.size(), (int)
                        known);
    }

    /**
     * An entry against the best check.
     *
     * @param check the best check
     * @param difference the entry's mean less the check's
     * @param se the standard error of that difference
     * @param p its two-sided p value, not adjusted for the number of entries
     * @param better whether the entry's mean is the better one
     */
    public record VersusCheck(String check, double difference, double se, double p, boolean better) {}
}
