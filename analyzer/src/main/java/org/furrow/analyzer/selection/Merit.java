package org.furrow.analyzer.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.furrow.analyzer.selection.Criteria.Criterion;
import org.furrow.analyzer.selection.TraitMeans.Measured;
import org.furrow.support.text.NaturalOrder;

/**
 * One entry, measured by the criteria. With weights w scaled so that their sizes sum to 1, and standardized predictions
 * z, the index is the sum of w z. Its error variance is the sum of w² var(z), as if the traits' errors were independent.
 */
final class Merit {
    /** Best first. Indexes that differ only by rounding are tied; then the means as they stand decide, and then the name. */
    static final Comparator<Merit> ORDER = Comparator.<Merit, Boolean>comparing(merit -> !merit.hasIndex)
            .thenComparingLong(merit -> -rounded(merit.index))
            .thenComparingLong(merit -> -rounded(merit.unshrunk))
            .thenComparing(merit -> merit.entry, NaturalOrder.OF_TEXT);

    final String entry;
    final List<String> fails = new ArrayList<>();
    final List<String> near = new ArrayList<>();
    final List<String> lacks = new ArrayList<>();
    boolean hasIndex;
    boolean seenOnce;
    double index;
    double variance;
    private double unshrunk;

    Merit(String entry, Criteria criteria) {
        this.entry = entry;
        double total = criteria.all.stream()
                .mapToDouble(each -> Math.abs(each.weight()))
                .sum();
        criteria.all.stream().filter(Criterion::counts).forEach(each -> add(each, each.weight() / total));
    }

    private void add(Criterion criterion, double weight) {
        TraitPredictions predictions = criterion.predictions();
        index += weight * predictions.standardized(entry);
        variance += weight * weight * predictions.standardizedVariance(entry);
        unshrunk += weight * predictions.unshrunk(entry);
        Measured measured = predictions.measured(entry).orElse(null);
        if (measured == null) {
            lacks.add(criterion.trait());
            criterion.limits().forEach(limit -> fails.add(limit.toString()));
            return;
        }
        hasIndex |= weight != 0;
        seenOnce |= measured.environments() == 1;
        double mean = predictions.means.own(measured);
        for (TraitLimit limit : criterion.limits()) {
            double bound = criterion.bound(limit);
            if (!limit.allows(mean, bound)) {
                fails.add(limit.toString());
            }
            if (Math.abs(mean - bound) < predictions.means.ownError(measured)) {
                near.add(limit.toString());
            }
        }
    }

    private static long rounded(double value) {
        return Math.round(value * 1e9);
    }

    boolean qualifies() {
        return hasIndex && fails.isEmpty();
    }

    boolean isTiedWith(Merit other) {
        return rounded(index) == rounded(other.index) && rounded(unshrunk) == rounded(other.unshrunk);
    }

    /** Whether two indexes differ by no more than so many standard errors of their difference. */
    boolean isWithin(double errors, Merit other) {
        return rounded(Math.abs(index - other.index)) <= rounded(errors * Math.sqrt(variance + other.variance));
    }
}
