package org.furrow.catalogue.internal.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.support.algebra.Eigenvalues;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.combinatorics.Incidence;
import org.furrow.support.text.Numbers;

/**
 * The eigenvalues of C = R - W W', where W = N K^-1/2.
 *
 * <p>Where more treatments share a replication r than there are blocks, their rows of W are replaced by the fewer rows
 * of a Cholesky factor F with F'F = W'W. That is a rotation, and each row that it saves is a root equal to r. For equal
 * replication it amounts to working on the dual design.
 */
public final class LatentRoots {
    /** The side of the largest matrix that is decomposed. */
    public static final int MOST_ROWS = 2_500;

    private final Incidence incidence;
    private final List<Double> roots = new ArrayList<>();
    private final List<FactorRow> rows = new ArrayList<>();

    /** A row of W or F, as terms that are added to the elements of these blocks. */
    @SuppressWarnings("ArrayRecordComponent")
    private record FactorRow(int replication, int[] blocks, double[] terms) {}

    private LatentRoots(Incidence incidence) {
        this.incidence = incidence;
    }

    /** All roots but the first zero, rising; empty if the matrix is too large. */
    public static Optional<List<Double>> of(Incidence incidence) {
        Map<Integer, List<Integer>> byReplication = IntStream.range(0, incidence.treatments())
                .boxed()
                .collect(Collectors.groupingBy(t -> incidence.blocksOf(t).length, TreeMap::new, Collectors.toList()));
        int side = byReplication.values().stream()
                .mapToInt(group -> Math.min(group.size(), incidence.blocks()))
                .sum();
        if (side > MOST_ROWS) {
            return Optional.empty();
        }
        LatentRoots work = new LatentRoots(incidence);
        byReplication.forEach(work::add);
        return Optional.of(work.solve());
    }

    private void add(int replication, List<Integer> treatments) {
        List<FactorRow> own = treatments.stream().map(this::row).toList();
        List<FactorRow> kept = own.size() > incidence.blocks() ? rotate(replication, own) : own;
        rows.addAll(kept);
        roots.addAll(Collections.nCopies(own.size() - kept.size(), (double) replication));
    }

    private FactorRow row(int treatment) {
        int[] blocks = incidence.blocksOf(treatment);
        double[] terms = new double[blocks.length];
        Arrays.setAll(terms, plot -> 1 / Math.sqrt(incidence.treatmentsIn(blocks[plot]).length));
        return new FactorRow(blocks.length, blocks, terms);
    }

    /** Factors W'W, taking the largest pivot each time so that the rank shows clearly. */
    private List<FactorRow> rotate(int replication, List<FactorRow> own) {
        int b = incidence.blocks();
        SymmetricMatrix product = new SymmetricMatrix(b);
        for (FactorRow row : own) {
            for (int i = 0; i < replication; i++) {
                for (int j = 0; j < replication; j++) {
                    if (row.blocks[j] <= row.blocks[i]) {
                        product.add(row.blocks[i], row.blocks[j], row.terms[i] * row.terms[j]);
                    }
                }
            }
        }
        int[] everyBlock = new int[b];
        Arrays.setAll(everyBlock, block -> block);
        List<FactorRow> factor = new ArrayList<>();
        for (int pivot = largest(product); product.get(pivot, pivot) > 1e-11; pivot = largest(product)) {
            double[] terms = new double[b];
            Vectors.addMultiple(terms, 1 / Math.sqrt(product.get(pivot, pivot)), product.row(pivot));
            for (int i = 0; i < b; i++) {
                Vectors.addMultiple(product.lowerRow(i), -terms[i], terms);
            }
            factor.add(new FactorRow(replication, everyBlock, terms));
        }
        return factor;
    }

    private static int largest(SymmetricMatrix matrix) {
        int largest = 0;
        for (int i = 1; i < matrix.size(); i++) {
            if (matrix.get(i, i) > matrix.get(largest, largest)) {
                largest = i;
            }
        }
        return largest;
    }

    private List<Double> solve() {
        SymmetricMatrix reduced = new SymmetricMatrix(rows.size());
        double[] dense = new double[incidence.blocks()];
        for (int i = 0; i < rows.size(); i++) {
            FactorRow row = rows.get(i);
            Arrays.fill(dense, 0);
            for (int k = 0; k < row.blocks.length; k++) {
                dense[row.blocks[k]] += row.terms[k];
            }
            reduced.add(i, i, row.replication);
            for (int j = 0; j <= i; j++) {
                FactorRow other = rows.get(j);
                double sum = 0;
                for (int k = 0; k < other.blocks.length; k++) {
                    sum += dense[other.blocks[k]] * other.terms[k];
                }
                reduced.add(i, j, -sum);
            }
        }
        Arrays.stream(Eigenvalues.of(reduced)).forEach(roots::add);
        return roots.stream().sorted().skip(1).map(Numbers::tidy).toList();
    }
}
