package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.SearchedId;
import org.furrow.catalogue.StoredCatalogue;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShippedCatalogueTest {
    private static BestDesign best(TwoPlotSize size, Pool pool) {
        return Catalogue.best(size.treatments(), size.replicates(), pool, 1, Progress.NONE);
    }

    @Test
    void everyStoredEfficiencyIsThatOfItsBlocks() {
        assertThat(StoredCatalogue.shipped().ids()).isNotEmpty().allSatisfy(id -> {
            Design design = Designs.find(id).orElseThrow();
            int replicates = SearchedId.parse(id).orElseThrow().replicates();
            assertThat(design.replicates()).hasValue(replicates);
            assertThat(design.blocks())
                    .allMatch(block -> block.treatments().stream().distinct().count() == 2);
            assertThat(StoredCatalogue.shipped()
                            .efficiencies(design.treatments(), replicates)
                            .get(id))
                    .isCloseTo(efficiency(design), within(1e-10));
        });
    }

    /** From the trace of the inverse of C + J / n, by Commons Math. */
    private static double efficiency(Design design) {
        int n = design.treatments();
        RealMatrix matrix = MatrixUtils.createRealMatrix(n, n).scalarAdd(1.0 / n);
        for (Design.Block block : design.blocks()) {
            for (int i : block.treatments()) {
                block.treatments().forEach(j -> matrix.addToEntry(i - 1, j - 1, i == j ? 0.5 : -0.5));
            }
        }
        double trace =
                new CholeskyDecomposition(matrix).getSolver().getInverse().getTrace();
        return (n - 1) / (design.replicates().orElseThrow() * (trace - 1));
    }

    /** A look-up trusts a stored design without enumerating the circulants. Its standing checks it against the bound. */
    @Test
    void aStoredDesignIsChosenExactlyWhenItBeatsTheConstructedOnes() {
        for (TwoPlotSize size : TwoPlotSize.stored()) {
            BestDesign best = best(size, Pool.ALL);
            BestDesign classic = best(size, Pool.CLASSIC);
            if (best.design().id().contains("two-plot")) {
                assertThat(best.efficiency()).as("%s", size).isGreaterThan(classic.efficiency());
            } else {
                assertThat(best.design()).isEqualTo(classic.design());
            }
        }
    }

    /** The list is kept apart from the catalogue, so that a line lost there is noticed here. */
    @Test
    void anIdOnceShippedAlwaysResolves() throws IOException {
        List<String> shipped = Resources.readLines(
                Resources.getResource(ShippedCatalogueTest.class, "shipped-ids.txt"), StandardCharsets.UTF_8);
        assertThat(StoredCatalogue.shipped().ids())
                .as("after a rebuild, append the new IDs to shipped-ids.txt")
                .containsExactlyInAnyOrderElementsOf(shipped);
    }

    /** The better of blocksdesign 4.9 and an annealing run made apart from Furrow. */
    @ParameterizedTest
    @CsvSource({
        "16, 3, 0.389610",
        "20, 3, 0.368068",
        "20, 4, 0.432455",
        "30, 3, 0.337995",
        "30, 4, 0.406162",
        "50, 7, 0.452846"
    })
    void theCatalogueReachesTheBestOfOtherPrograms(int n, int r, double known) {
        assertThat(best(new TwoPlotSize(n, r), Pool.ALL).efficiency()).isGreaterThan(known - 1e-6);
    }
}
