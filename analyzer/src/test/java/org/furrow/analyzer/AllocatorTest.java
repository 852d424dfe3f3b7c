package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.furrow.analyzer.Allocation.Option;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class AllocatorTest {
    private static final double[][] VARIANCES = {{10, 5, 10}, {5, 2.5, 10}, {1, 1, 10}};

    @ParameterizedTest
    @CsvFileSource(resources = "genetic-advance.csv", numLinesToSkip = 1)
    void reproducesThePapersTable7(ArgumentsAccessor row) {
        for (int set = 0; set < VARIANCES.length; set++) {
            Option option = allocate(request(set).plots(2400).entries(row.getInteger(0))).options().stream()
                    .filter(each -> each.replicates() == row.getInteger(1) && each.sites() == row.getInteger(2))
                    .findFirst()
                    .orElseThrow();
            assertThat(option.intensity()).isCloseTo(row.getDouble(6), within(6e-6));
            assertThat(option.gain()).isCloseTo(row.getDouble(7 + set), within(6e-5));
        }
    }

    @Test
    void ranksEverySplitOfFixedEntriesAndMarksNearTies() {
        // Table 7's gains for 50 entries: 7.0036, 6.9685 and 6.8998; 99% of the first is 6.9336.
        Allocation allocation = allocate(request(0).plots(2400).entries(50));
        assertThat(allocation.options()).isSortedAccordingTo(Comparator.comparingDouble(option -> -option.gain()));
        assertThat(allocation.options().stream().filter(option -> option.plots() == 2400))
                .extracting(Option::replicates)
                .containsExactly(1, 2, 3, 4, 6, 8, 12, 16, 24, 48);
        assertThat(allocation.options().stream().filter(Option::nearTie))
                .extracting(Option::sites)
                .containsExactly(48, 24, 16);
    }

    @Test
    void findsTheSameSplitsAsTryingThemAll() {
        Random random = new Random(7);
        for (int round = 0; round < 60; round++) {
            int[] most = {3 + random.nextInt(40), 1 + random.nextInt(30), 1 + random.nextInt(30)};
            int[] cost = {1 + random.nextInt(3), random.nextInt(5), random.nextInt(20)};
            int plots = 4 + random.nextInt(300);
            int budget = 50 + random.nextInt(600);
            Fits fits = (v, r, s) -> v <= most[0]
                    && r <= most[1]
                    && s <= most[2]
                    && v * r * s <= plots
                    && cost[0] * v * r * s + cost[1] * v + cost[2] * s <= budget;
            List<List<Integer>> full = new ArrayList<>();
            for (int v = 2; v <= most[0]; v++) {
                for (int r = 1; r <= most[1]; r++) {
                    for (int s = 1; fits.at(v, r, s); s++) {
                        if (!fits.at(v + 1, r, s) && !fits.at(v, r + 1, s) && !fits.at(v, r, s + 1)) {
                            full.add(List.of(v, r, s));
                        }
                    }
                }
            }
            Allocation found = allocate(request(1)
                    .plots(plots)
                    .budget((double) budget)
                    .costs(cost[0], cost[1], cost[2])
                    .maxEntries(most[0])
                    .maxReplicates(most[1])
                    .maxSites(most[2]));
            assertThat(found.options())
                    .map(option -> List.of(option.entries(), option.replicates(), option.sites()))
                    .containsExactlyInAnyOrderElementsOf(full);
        }
    }

    @Test
    void prefersFewerSitesWhenTheyGainNothing() {
        Option best = allocate(request(0).interactionVariance(0.0).plots(2400).entries(200))
                .best();
        assertThat(best.describe()).isEqualTo("200 entries in 12 replicates at 1 site");
    }

    @Test
    void givesTheCommandOfTheBestOptionThatCanBePlanned() {
        Allocation allocation =
                allocate(request(0).errorVariance(0.1).plots(100).maxSites(1));
        assertThat(allocation.best().replicates()).isEqualTo(1);
        assertThat(allocation.command()).isEqualTo("furrow plan alpha --entries 50 --replicates 2");
        assertThat(allocation.notes()).anyMatch(note -> note.contains("no estimate of error"));
        assertThat(allocate(request(0).plots(2)).command()).isNull();
        assertThat(allocate(request(0).plots(900).entries(3)).command()).endsWith("--replicates 2 --sites 150");
    }

    @Test
    void refusesWhatCannotBeAllocated() {
        refused(request(0), "--plots, or --budget");
        refused(request(0).plots(1_000_000_000), "--plots must be at most");
        refused(request(0).plots(100).entries(101), "takes 101 plots");
        refused(request(0).plots(100).entries(10).select(10), "Select fewer");
        refused(request(0).plots(100).entryVariance(0.0), "entry variance is zero");
        refused(request(0).plots(100).errorVariance(Double.NaN), "--error-variance must be");
        refused(request(0).plots(100).interactionVariance(null), "Give --interaction-variance");
        refused(request(0).budget(100.0), "--plot-cost");
        refused(request(0).budget(100.0).costs(1, 0, 500), "Raise --budget");
    }

    @Test
    void takesVariancesFromFindingsAndCountsANegativeOneAsZero() {
        Result result = Result.builder("classical", "", "")
                .variance(new Variance("entry", "", 10, 1))
                .variance(new Variance("entryBySite", "", -0.5, 1))
                .variance(new Variance("residual", "", 4, 1))
                .build();
        Findings findings = new Findings(
                new Harvest("", TrialKind.BLOCKS, List.of(), List.of(), List.of(), List.of(), List.of(), List.of()),
                List.of(new Section("yield", Scope.ACROSS_SITES, "", List.of(), List.of(result), "", List.of())),
                List.of());
        assertThat(allocate(AllocationRequest.builder().plots(100).analysis(SelectionVariances.of(findings, "YIELD")))
                        .variances())
                .isEqualTo(new Allocation.Variances(10, 0, 4));
    }

    private interface Fits {
        boolean at(int entries, int replicates, int sites);
    }

    private static void refused(AllocationRequest.Builder request, String naming) {
        assertThatThrownBy(request::build).isInstanceOf(InputException.class).hasMessageContaining(naming);
    }

    private static AllocationRequest.Builder request(int set) {
        return AllocationRequest.builder()
                .entryVariance(VARIANCES[set][0])
                .interactionVariance(VARIANCES[set][1])
                .errorVariance(VARIANCES[set][2]);
    }

    private static Allocation allocate(AllocationRequest.Builder request) {
        return Allocator.allocate(request.build());
    }
}
