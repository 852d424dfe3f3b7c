package org.furrow.generator;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.catalogue.TrialKind;
import org.furrow.sheets.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrepPlansTest {
    @TempDir
    Path folder;

    private static Map<String, Long> plotsOf(Plan plan, List<Site> sites) {
        return sites.stream()
                .flatMap(site -> site.plots().stream())
                .collect(groupingBy(plot -> plan.entry(plot).name(), counting()));
    }

    /** The expected variance is that of dense generalized least squares on the rows and columns of the field book. */
    @Test
    void theStatedVarianceIsThatOfThePlotsAsSown() {
        Plan plan = Requests.plan(
                "p-rep --entries 20 --replicated 6 --checks A --check-plots 4 --columns 6 --skip r1-2c1,r3 --apart");
        List<Plot> plots = plan.sites().get(0).plots();
        RealMatrix covariance = MatrixUtils.createRealMatrix(30, 30);
        RealMatrix entries = MatrixUtils.createRealMatrix(30, 21);
        for (int i = 0; i < 30; i++) {
            entries.setEntry(i, plots.get(i).entry() - 1, 1);
            for (int j = 0; j < 30; j++) {
                int rows = Math.abs(plots.get(i).row() - plots.get(j).row());
                int columns = Math.abs(plots.get(i).column() - plots.get(j).column());
                covariance.setEntry(
                        i, j, i == j ? 1 : 0.5 * Math.pow(0.7, rows + columns) + (rows * columns == 0 ? 0.05 : 0));
            }
        }
        RealMatrix inverse = MatrixUtils.inverse(
                entries.transpose().multiply(MatrixUtils.inverse(covariance)).multiply(entries));
        double variance = 2
                * (inverse.getTrace()
                        - Arrays.stream(inverse.getData())
                                        .flatMapToDouble(Arrays::stream)
                                        .sum()
                                / 21)
                / 20;

        assertThat(plots).hasSize(30);
        assertThat(Requests.figure(plan, "meanVariance")).isCloseTo(variance, within(1e-8));
        assertThat(plan.design().efficiency())
                .isCloseTo(2 * 0.4 * (14 + 6 / 2.0 + 1 / 4.0) / 21 / variance, within(1e-8));
        assertThat(plan.entries())
                .filteredOn(Entry::check)
                .extracting(Entry::name)
                .containsExactly("A");
    }

    @Test
    void eachSiteDoublesOtherEntries() {
        Plan plan = Requests.plan("p-rep --entries 24 --replicated 8 --sites 3");
        assertThat(plotsOf(plan, plan.sites()).values()).hasSize(24).containsOnly(4L);
        assertThat(plan.sites()).allMatch(site -> site.plots().size() == 32);
    }

    @ParameterizedTest
    @CsvSource({
        "--entries 20,25",
        "--entries 20 --rows 4 --columns 7,28",
        "--entries 20 --rows 4 --columns 7 --skip r1c1,27",
        "--entries 20 --replicated 0 --checks A,22",
        "--entries 20 --replicated 5 --rows 2,25"
    })
    void theDefaultsFillTheField(String options, int plots) {
        assertThat(Requests.plan("p-rep " + options).sites().get(0).plots()).hasSize(plots);
    }

    @Test
    void aColumnOfTheListGivesEachEntryItsPlots() throws IOException {
        Path file = Files.writeString(
                folder.resolve("list.csv"), "entry,Reps,check\nA,1,\nB=2,3,\nC,,\nD,2,\nK,1,yes\nL,,yes\n");
        EntryList list = EntryList.of(file, ReadOptions.defaults());
        Plan plan = Planner.plan(Requests.of("p-rep")
                .entries(list.names())
                .checks(list.checks())
                .entryPlots(list.plots())
                .build());

        assertThat(plotsOf(plan, plan.sites()))
                .isEqualTo(Map.of("A", 1L, "B=2", 3L, "C", 1L, "D", 2L, "K", 1L, "L", 2L));
        assertThat(list.warnings()).isEmpty();
        assertThat(list.warningsWithoutPlots()).singleElement().asString().contains("'Reps' was not used");
        EntryList bad = EntryList.of(Files.writeString(file, "entry,plots\nA,1\nB,1.5\n"), ReadOptions.defaults());
        assertThatThrownBy(bad::plots).hasMessageContaining("'1.5' in row 3");
    }

    /** Every pair of 4 sites takes 2 of 12 entries. */
    @Test
    void aSparseTrialSharesItsEntriesEvenlyAndIsSaved() {
        Proposal proposal = Planner.propose(
                Requests.of("sparse --entries 12 --sites 4 --sites-per-entry 2 --replicated 3 --checks K")
                        .build());
        Plan plan = proposal.randomize();
        Map<String, Set<String>> sitesOf = plan.fieldBook().stream()
                .filter(row -> !row.entry().check())
                .collect(groupingBy(row -> row.entry().name(), Collectors.mapping(FieldBookRow::site, toSet())));

        assertThat(sitesOf.values().stream()
                        .collect(groupingBy(sites -> sites, counting()))
                        .values())
                .hasSize(6)
                .containsOnly(2L);
        assertThat(plotsOf(plan, plan.sites()))
                .allSatisfy((entry, plots) -> assertThat(plots).isEqualTo(entry.equals("K") ? 8 : 3));
        assertThat(plan.design().figures())
                .filteredOn(figure -> figure.key().equals("entriesEverywhere"))
                .extracting(Figure::value)
                .containsExactly(6.0);
        PlanStore.at(folder).save(plan, proposal.design());
        assertThat(PlanStore.at(folder).load(plan.id())).isEqualTo(plan);
        assertThat(Designs.kindOf(plan.design().id())).contains(TrialKind.P_REP);
        assertThatThrownBy(() -> Requests.plan(plan.design().id())).hasMessageContaining("furrow plan sparse");
    }

    @Test
    void sitesKeepWithinTheirCapacities() {
        Plan plan = Requests.plan("sparse --entries 12 --sites A,B,C --sites-per-entry 2 --capacity c=4,A=12,B=8");
        assertThat(plan.sites()).extracting(site -> site.plots().size()).containsExactly(12, 8, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p-rep --entries 20 --replicated 5 --rows 4 --columns 6|Use 5 rows or 7 columns",
                "p-rep --entries 20 --replicated 21|from 0 to 20",
                "p-rep --entries 20 --replicated 2 --entry-plots G01=2|Leave out one",
                "p-rep --entries 20 --entry-plots G1=2|The nearest name is",
                "p-rep --entries 20 --check-plots 2|needs --checks",
                "p-rep --entries 20 --columns 3 --skip c1-3|leaves none",
                "sparse --entries 20 --sites-per-entry 2|needs --sites",
                "sparse --entries 20 --sites 3 --sites-per-entry 2 --capacity 10,10,10|at most 15 entries",
                "sparse --entries 20 --sites 3 --sites-per-entry 2 --capacity 10,10|2 values for 3 sites",
                "sparse --entries 20 --sites 3 --sites-per-entry 2 --capacity 1=10|none for site 2"
            })
    void anImpossibleRequestNamesAPossibleOne(String line, String cure) {
        assertThatThrownBy(() -> Requests.plan(line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cure);
    }
}
