package org.furrow.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class MeasuresTest {
    private static Measures of(String id) {
        return Measures.of(Designs.find(id).orElseThrow());
    }

    /** Against C = T'(I - P)T, with P the projector on the rows and columns of the plots, by dense algebra. */
    @Test
    void rowColumnDesignEliminatesItsColumnsToo() {
        Design design = Designs.find("rowcol-120-2-15-12").orElseThrow();
        RealMatrix treatments = MatrixUtils.createRealMatrix(180, 122);
        RealMatrix within = MatrixUtils.createRealIdentityMatrix(180);
        for (int i = 0; i < 180; i++) {
            treatments.setEntry(i, design.blocks().get(i / 12).treatments().get(i % 12) - 1, 1);
            for (int j = 0; j < 180; j++) {
                within.addToEntry(
                        i, j, 1.0 / 180 - (i / 12 == j / 12 ? 1.0 / 12 : 0) - (i % 12 == j % 12 ? 1.0 / 15 : 0));
            }
        }
        double[] roots = Arrays.stream(new EigenDecomposition(
                                treatments.transpose().multiply(within).multiply(treatments))
                        .getRealEigenvalues())
                .sorted()
                .skip(1)
                .toArray();
        Measures measures = Measures.of(design);
        assertThat(Doubles.toArray(measures.roots())).containsExactly(roots, within(1e-9));
        assertThat(measures.meanVariance())
                .isCloseTo(
                        2 * Arrays.stream(roots).map(root -> 1 / root).average().orElseThrow(), within(1e-9));
        // 60 check plots, less 15 + 12 - 1 for rows and columns and 1 between the checks.
        assertThat(List.of(measures.errorDf(), design.errorDf())).containsOnly(33);
        assertThat(measures.efficiency()).isCloseTo(0.647, within(5e-4)).isEqualTo(design.efficiency());
        assertThat(of("rowcol-30-2-6-6").efficiency()).isZero();
        assertThat(of("rowcol-30-2-6-6").pairClasses()).isEmpty();
    }

    /** Zoellner and Kempthorne (1954), design 2 in tables 4, 5 and 6. */
    @Test
    void sevenTreatmentsInFourReplicates() {
        Measures measures = of("circulant-7-1.2");
        assertThat(measures.efficiency()).isCloseTo(0.542, within(5e-4));
        assertThat(measures.errorDf()).isEqualTo(8);
        assertThat(Doubles.toArray(measures.roots()))
                .containsExactly(new double[] {1.599031, 1.599031, 2.277479, 2.277479, 3.12349, 3.12349}, within(1e-6));
        assertThat(measures.coefficients().get(0).get(0)).isCloseTo(0.3956044, within(1e-7));
        assertThat(measures.rowsShift()).isTrue();
        assertThat(measures.scheme()).isNull();
    }

    /** The variances are those of table 4a. The Petersen graph is strongly regular with parameters (10, 3, 0, 1). */
    @Test
    void petersenGraph() {
        Measures measures = of("triangular-10-3c");
        assertThat(measures.pairClasses())
                .extracting(PairClass::meetings, PairClass::pairs, PairClass::variance)
                .containsExactly(tuple(1, 15L, 1.2), tuple(0, 30L, 1.6));
        assertThat(measures.meanVariance()).isCloseTo(22.0 / 15, within(1e-11));
        assertThat(measures.blocksThatCanBeLost()).isEqualTo(2);
        assertThat(measures.rowsShift()).isFalse();
        assertThat(measures.scheme().first()).isEqualTo(new AssociationScheme.Associates(3, 1, 0, 2, 4));
        assertThat(measures.scheme().second()).isEqualTo(new AssociationScheme.Associates(6, 0, 1, 2, 3));
        assertThat(measures.scheme().firstAssociates().get(0)).containsExactly(8, 9, 10);
    }

    /** A simple lattice has 2(k - 1) roots of 1 and the rest 2, and variances of (k + 1) / k and (k + 2) / k. */
    @Test
    void simpleLatticeOfThousands() {
        int k = 50;
        Measures measures = of("lattice-2500-2");
        assertThat(measures.efficiency()).isCloseTo((k + 1.0) / (k + 3), within(1e-10));
        assertThat(measures.roots()).hasSize(k * k - 1);
        assertThat(measures.roots().subList(0, 2 * k - 2)).containsOnly(1.0);
        assertThat(measures.roots().subList(2 * k - 2, k * k - 1)).containsOnly(2.0);
        assertThat(measures.pairClasses()).extracting(PairClass::variance).containsExactly(1.02, 1.04);
        assertThat(measures.coefficients()).hasSize(1);
        assertThat(measures.omissions()).singleElement().asString().contains("first row");
    }

    /** In complete blocks every root is r, and a difference has the variance 2 / r. */
    @Test
    void completeBlocksOfFiveThousand() {
        Measures measures = of("rcb-5000-4");
        assertThat(measures.efficiency()).isCloseTo(1, within(1e-10));
        assertThat(measures.errorDf()).isEqualTo(4999 * 3);
        assertThat(measures.roots()).hasSize(4999).containsOnly(4.0);
        assertThat(measures.meanVariance()).isEqualTo(0.5);
        assertThat(measures.blocksThatCanBeLost()).isEqualTo(3);
    }

    /** Main-plot levels share no block. The subplot error has a(r - 1)(b - 1) degrees of freedom. */
    @Test
    void splitPlotIsComparedOnlyWithinMainPlots() {
        Measures measures = of("split-3-4-6");
        assertThat(measures.efficiency()).isZero();
        assertThat(measures.errorDf()).isEqualTo(45);
        assertThat(measures.meanVariance()).isNull();
        assertThat(measures.coefficients()).isEmpty();
        assertThat(measures.pairClasses()).singleElement().satisfies(pairs -> {
            assertThat(pairs.pairs()).isEqualTo(18);
            assertThat(pairs.variance()).isCloseTo(2.0 / 6, within(1e-10));
        });
    }

    @Test
    void irregularDesignsAgreeWithDenseAlgebraAndWithTryingEveryCut() {
        Random random = new Random(418);
        int connected = 0;
        for (int trial = 0; trial < 300; trial++) {
            Design design = randomDesign(random);
            int cut = smallestCut(design);
            if (cut > 0) {
                connected++;
                Measures measures = Measures.of(design);
                assertThat(measures.blocksThatCanBeLost()).as("%s", design).isEqualTo(cut - 1);
                assertAgreesWithCommonsMath(design, measures);
            }
        }
        assertThat(connected).isGreaterThan(100);
    }

    /** Two complete groups of four, joined by two blocks, are weaker than any one treatment. */
    @Test
    void theWeakestLinkNeedNotBeOneTreatment() {
        List<Design.Block> blocks = new ArrayList<>(List.of(pair(1, 5), pair(2, 6)));
        for (int i = 1; i <= 4; i++) {
            for (int j = 1; j < i; j++) {
                blocks.addAll(List.of(pair(i, j), pair(i + 4, j + 4)));
            }
        }
        assertThat(Measures.of(new Design("test", "", 8, blocks)).blocksThatCanBeLost())
                .isEqualTo(1);
    }

    private static Design.Block pair(int first, int second) {
        return new Design.Block(0, List.of(first, second));
    }

    private static void assertAgreesWithCommonsMath(Design design, Measures measures) {
        int n = design.treatments();
        RealMatrix c = MatrixUtils.createRealMatrix(n, n);
        for (Design.Block block : design.blocks()) {
            for (int i : block.treatments()) {
                c.addToEntry(i - 1, i - 1, 1);
                block.treatments()
                        .forEach(j -> c.addToEntry(
                                i - 1, j - 1, -1.0 / block.treatments().size()));
            }
        }
        double[] roots = Arrays.stream(new EigenDecomposition(c).getRealEigenvalues())
                .sorted()
                .skip(1)
                .toArray();
        assertThat(Doubles.toArray(measures.roots())).containsExactly(roots, within(1e-9));
        RealMatrix inverse = MatrixUtils.inverse(c.scalarAdd(1.0 / n)).scalarAdd(-1.0 / n);
        for (int i = 0; i < n; i++) {
            assertThat(Doubles.toArray(measures.coefficients().get(i)))
                    .containsExactly(inverse.getRow(i), within(1e-9));
        }
        assertThat(measures.meanVariance()).isCloseTo(2 * inverse.getTrace() / (n - 1), within(1e-9));
    }

    private static Design randomDesign(Random random) {
        int n = 3 + random.nextInt(9);
        int largest = 2 + random.nextInt(n - 1);
        List<Integer> treatments =
                new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
        List<Design.Block> blocks = new ArrayList<>();
        for (int left = 2 + random.nextInt(5 * n / largest); left > 0; left--) {
            Collections.shuffle(treatments, random);
            blocks.add(new Design.Block(0, treatments.subList(0, 2 + random.nextInt(largest - 1))));
        }
        return new Design("test", "", n, blocks);
    }

    private static int smallestCut(Design design) {
        int[] blocks = design.blocks().stream()
                .mapToInt(block ->
                        block.treatments().stream().mapToInt(t -> 1 << (t - 1)).sum())
                .toArray();
        return IntStream.range(1, 1 << (design.treatments() - 1))
                .map(side -> (int) Arrays.stream(blocks)
                        .filter(block -> (block & side) != 0 && (block & ~side) != 0)
                        .count())
                .min()
                .orElseThrow();
    }
}
