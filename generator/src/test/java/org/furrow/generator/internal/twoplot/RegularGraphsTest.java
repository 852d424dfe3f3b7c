package org.furrow.generator.internal.twoplot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.AssociationScheme;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The expected values are from nauty and NumPy, by the script beside the table. */
class RegularGraphsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/org/furrow/generator/regular-graphs.csv", numLinesToSkip = 1)
    void everyGraphIsVisitedOnce(int n, int r, int count, int stronglyRegular, double best) {
        TwoPlotSize size = new TwoPlotSize(n, r);
        List<Design> designs = new ArrayList<>();
        RegularGraphs.forEach(size, designs::add);
        assertThat(designs)
                .hasSize(count)
                .allMatch(design -> design.replicates().orElse(0) == r);
        assertThat(designs.stream().mapToDouble(Design::efficiency).max().orElseThrow())
                .isCloseTo(best, within(1e-9));
        if (size.copies() == 0) {
            assertThat(designs.stream().flatMap(design -> AssociationScheme.of(design).stream()))
                    .hasSize(stronglyRegular);
            assertThat(Designs.partiallyBalanced(n, r))
                    .as("the constructions are complete")
                    .hasSize(stronglyRegular);
        }
    }
}
