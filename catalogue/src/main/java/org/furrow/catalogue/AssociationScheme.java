package org.furrow.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.support.combinatorics.Incidence;

/**
 * The association scheme of a partially balanced design with two classes (Bose and Shimamoto, 1952).
 *
 * @param first the associates that meet more often
 * @param second all others
 * @param firstAssociates for each treatment, its first associates
 */
public record AssociationScheme(Associates first, Associates second, List<List<Integer>> firstAssociates) {
    /** The most treatments for which a scheme is looked for. */
    public static final int MOST_TREATMENTS = 1_000;

    /**
     * The parameters of class i.
     *
     * @param count n_i, how many such associates each treatment has
     * @param meetings lambda_i, the blocks that two of them share
     * @param p11 for two of them, how many treatments are first associates of both
     * @param p12 how many are first associates of the one and second associates of the other
     * @param p22 how many are second associates of both
     */
    public record Associates(int count, int meetings, int p11, int p12, int p22) {}

    /** Checks a design against the definition, and gives its scheme if it has one. */
    public static Optional<AssociationScheme> of(Design design) {
        int n = design.treatments();
        if (n > MOST_TREATMENTS
                || design.replicates().isEmpty()
                || design.blockSize().isEmpty()) {
            return Optional.empty();
        }
        Incidence incidence = design.incidence();
        int[][] meetings = IntStream.range(0, n).mapToObj(incidence::meetings).toArray(int[][]::new);
        int[] lambdas = IntStream.range(0, n)
                .flatMap(i -> Arrays.stream(meetings[i], 0, i))
                .distinct()
                .sorted()
                .toArray();
        if (lambdas.length != 2) {
            return Optional.empty();
        }
        List<BitSet> firsts = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            BitSet row = new BitSet(n);
            for (int j = 0; j < n; j++) {
                row.set(j, j != i && meetings[i][j] == lambdas[1]);
            }
            firsts.add(row);
        }
        return of(firsts, lambdas[1], lambdas[0]);
    }

    private static Optional<AssociationScheme> of(List<BitSet> firsts, int lambda1, int lambda2) {
        int n1 = firsts.get(0).cardinality();
        int n2 = firsts.size() - 1 - n1;
        int[] p11 = {-1, -1};
        for (int i = 0; i < firsts.size(); i++) {
            if (firsts.get(i).cardinality() != n1) {
                return Optional.empty();
            }
            for (int j = 0; j < i; j++) {
                BitSet common = (BitSet) firsts.get(i).clone();
                common.and(firsts.get(j));
                int kind = firsts.get(i).get(j) ? 0 : 1;
                if (p11[kind] >= 0 && p11[kind] != common.cardinality()) {
                    return Optional.empty();
                }
                p11[kind] = common.cardinality();
            }
        }
        int[] p12 = {n1 - 1 - p11[0], n1 - p11[1]};
        return Optional.of(new AssociationScheme(
                new Associates(n1, lambda1, p11[0], p12[0], n2 - p12[0]),
                new Associates(n2, lambda2, p11[1], p12[1], n2 - 1 - p12[1]),
                firsts.stream()
                        .map(row -> row.stream().mapToObj(j -> j + 1).toList())
                        .toList()));
    }
}
