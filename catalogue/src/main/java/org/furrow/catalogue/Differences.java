package org.furrow.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.furrow.support.combinatorics.Incidence;
import org.furrow.support.text.Numbers;

/**
 * What a generalized inverse G of C says about differences between treatments. The variance of a difference is G_ii +
 * G_jj - 2 G_ij, and the intrablock coefficients are G with its row and column means taken out.
 */
final class Differences {
    /** Past this many classes of equal variance, pairs are classed only by how often they meet. */
    private static final int MOST_CLASSES = 25;

    private final IntFunction<double[]> inverse;
    private final double[] rowMeans;
    private final List<Tally> byMeetings = new ArrayList<>();
    private final List<Tally> byVariance = new ArrayList<>();

    private static final class Tally {
        final int meetings;
        final List<Integer> example;
        long pairs;
        double sum;
        double least = Double.MAX_VALUE;
        double most;

        Tally(int meetings, int i, int j) {
            this.meetings = meetings;
            this.example = List.of(j + 1, i + 1);
        }

        void add(double variance) {
            pairs++;
            sum += variance;
            least = Math.min(least, variance);
            most = Math.max(most, variance);
        }

        PairClass toClass() {
            boolean equal = isSame(least, most);
            return new PairClass(
                    meetings,
                    pairs,
                    Numbers.tidy(equal ? least : sum / pairs),
                    Numbers.tidy(least),
                    Numbers.tidy(equal ? least : most),
                    example);
        }
    }

    /** Goes through every pair that can be compared, given the rows of G. */
    Differences(Incidence incidence, IntFunction<double[]> inverse) {
        int v = incidence.treatments();
        this.inverse = inverse;
        this.rowMeans = new double[v];
        double[] diagonal = new double[v];
        int[] groups = incidence.firstOfGroup();
        for (int i = 0; i < v; i++) {
            double[] row = inverse.apply(i);
            int[] meetings = incidence.meetings(i);
            diagonal[i] = row[i];
            for (double element : row) {
                rowMeans[i] += element / v;
            }
            for (int j = 0; j < i; j++) {
                if (groups[i] != groups[j]) {
                    continue;
                }
                double variance = diagonal[i] + diagonal[j] - 2 * row[j];
                tally(byMeetings, meetings[j], variance, i, j);
                if (byVariance.size() <= MOST_CLASSES) {
                    tally(byVariance, meetings[j], variance, i, j);
                }
            }
        }
    }

    private void tally(List<Tally> classes, int meetings, double variance, int i, int j) {
        for (Tally tally : classes) {
            if (tally.meetings == meetings && (classes == byMeetings || isSame(tally.least, variance))) {
                tally.add(variance);
                return;
            }
        }
        Tally first = new Tally(meetings, i, j);
        first.add(variance);
        classes.add(first);
    }

    private static boolean isSame(double variance, double other) {
        return Math.abs(variance - other) <= 1e-9 * variance;
    }

    /** The classes of pairs: those that meet most come first, and then the more precise. */
    List<PairClass> classes() {
        return (byVariance.size() <= MOST_CLASSES ? byVariance : byMeetings)
                .stream()
                        .map(Tally::toClass)
                        .sorted(Comparator.comparingInt((PairClass pairs) -> -pairs.meetings())
                                .thenComparingDouble(PairClass::variance))
                        .toList();
    }

    /** The variance of a difference, averaged over all pairs. */
    double meanVariance() {
        List<PairClass> classes = classes();
        double sum = classes.stream()
                .mapToDouble(pairs -> pairs.pairs() * pairs.variance())
                .sum();
        return Numbers.tidy(sum / classes.stream().mapToLong(PairClass::pairs).sum());
    }

    /** One row of the intrablock coefficients of a connected design. */
    List<Double> coefficients(int treatment) {
        double[] row = inverse.apply(treatment);
        double mean = Arrays.stream(rowMeans).average().orElseThrow();
        return IntStream.range(0, row.length)
                .mapToObj(j -> Numbers.tidy(row[j] - rowMeans[treatment] - rowMeans[j] + mean))
                .toList();
    }
}
