package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllocatorYearsTest {
    /** The expected maximum of ten standard normal values (Teichroew, 1956). */
    private static final double BEST_OF_TEN = 1.5387527;

    private static AllocationRequest.Builder tenEntries() {
        return AllocationRequest.builder()
                .entries(10)
                .plots(120)
                .entryVariance(4.0)
                .interactionVariance(2.0)
                .errorVariance(6.0);
    }

    @Test
    void everySplitHasTheGainOfTheFormula() {
        Allocation allocation = Allocator.allocate(
                tenEntries().yearVariance(3.0).siteYearVariance(1.2).build());
        for (Allocation.Option option : allocation.options()) {
            double s = option.sites();
            double y = option.years();
            double phenotypic = 4 + 2 / s + 3 / y + 1.2 / (s * y) + 6 / (option.replicates() * s * y);
            assertThat(option.gain()).isCloseTo(BEST_OF_TEN * 4 / Math.sqrt(phenotypic), within(1e-6));
            assertThat(option.plots()).isEqualTo(10 * option.replicates() * option.sites() * option.years());
        }
        // Of 12 plots an entry, 2/s + 3/y is 3.17 in one year, 1.83 in two, and 1.5 in three.
        assertThat(allocation.best().describe()).isEqualTo("10 entries in 1 replicate at 4 sites for 3 years");
        assertThat(allocation.command()).endsWith("--replicates 1 --sites 4");
        assertThat(allocation.notes())
                .anyMatch(note -> note.startsWith("The best in 1 year is 10 entries in 1 replicate at 12 sites,"));
    }

    @Test
    void aSiteIsPaidForInEachYearAndWaitingCostsToo() {
        Allocation allocation = Allocator.allocate(tenEntries()
                .yearVariance(3.0)
                .costs(1, 0, 5)
                .yearCost(40)
                .budget(100.0)
                .build());
        // Three years leave 20 for what costs at least 45. Two leave 60: two sites of ten plots, twice.
        assertThat(allocation.options())
                .allMatch(option -> option.years() < 3)
                .anyMatch(option -> option.years() == 2 && option.sites() == 2 && option.cost() == 100);
    }

    @Test
    void yearsNeedTheirVariances() {
        assertThat(Allocator.allocate(tenEntries().build()).weighsYears()).isFalse();
        assertThatThrownBy(() -> tenEntries().maxYears(2).build()).hasMessageContaining("--year-variance");
    }

    @Test
    void aSavedSeriesGivesItsVariances(@TempDir Path folder) throws IOException {
        String saved = """
                {"format": 1, "design": "blocks", "results": [{"trait": "yield", "scope": "across-sites", "method": "reml",
                 "variances": {"entry": 4, "entryBySite": 2, "entryByYear": 3, "entryBySiteByYear": 1, "entryByTrial": 0.5,
                 "residual": 6}}]}""";
        Files.writeString(folder.resolve("results.json"), saved);
        AllocationRequest.Builder request = AllocationRequest.builder().plots(120);
        assertThat(Allocator.allocate(request.analysis(SelectionVariances.read(folder, null))
                                .build())
                        .variances())
                .isEqualTo(new Allocation.Variances(4, 2, 6, 3, 1.5));
        Files.writeString(folder.resolve("results.json"), saved.replace("blocks", "means"));
        assertThatThrownBy(() ->
                        request.analysis(SelectionVariances.read(folder, null)).build())
                .hasMessageContaining("A table of means does not show the error of a plot");
    }
}
