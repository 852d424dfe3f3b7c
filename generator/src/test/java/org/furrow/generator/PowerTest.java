package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.furrow.catalogue.Figure;
import org.furrow.catalogue.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerTest {
    /**
     * From R 4: the noncentrality at which {@code pt(t, df, ncp, lower = FALSE) + pt(-t, df, ncp)} is 0.8, times the
     * textbook's standard error, with the degrees of freedom beside each line. The first is {@code power.t.test(strict =
     * TRUE)} itself.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 2 (r - 1)
            crd --entries 2 --replicates 5 --cv 12 | Entries | 24.2932720726 | 24
            # 11 (r - 1)
            rcb --entries 12 --replicates 4 --cv 12 | Entries | 24.4926376271 | 23
            # 5 r - 3, between entries with one plot in a block
            rcb --entries 4 --checks K --plots-per-block K=3 --replicates 3 --cv 12 | Entries | 29.9098126151 | 23
            # 9 r - 3 for r squares
            latin-square --entries 4 --cv 12 | Entries | 28.5690505592 | 6
            # 20 r - 24, at efficiency 3/4
            lattice --entries 25 --replicates 2 --cv 12 | Entries | 41.3550429669 | 31
            # 5 (r - 1)
            rcb --factor N=0,50,100 --factor water=dry,wet --replicates 4 --cv 12 | Factor1 | 17.9871754683 | 12
            rcb --factor N=0,50,100 --factor water=dry,wet --replicates 4 --cv 12 | Factor2 | 14.6864672704 | 8
            # 2 (r - 1) and 9 (r - 1)
            split-3-4-4 --cv 20,12 | Factor1 | 23.8075421327 | 17
            split-3-4-4 --cv 20,12 | Factor2 | 14.2379107487 | 8
            split-3-4-4 --cv 12 | Factor2Within | 24.6607848104 | 23
            # 3 (r - 1) and 2 (r - 1)
            strip-4-3-3 --cv 20,15,10 | Factor1 | 31.7433895103 | 22
            strip-4-3-3 --cv 20,15,10 | Factor2 | 23.0316919977 | 10
            # 3 (r - 1) and 12 (r - 1)
            split-3-2-3-3 --cv 20,15,10 | Factor2 | 13.7452908591 | 5
            split-3-2-3-3 --cv 20,15,10 | Factor3 | 9.73377785916 | 3
            """)
    void theDifferenceAndTheReplicatesAreRs(String line, String comparison, double difference, int replicates) {
        Plan plan = Requests.plan(line + " --difference 10");

        assertThat(Requests.figure(plan, "detectable" + comparison)).isCloseTo(difference, within(1e-6));
        assertThat(Requests.figure(plan, "replicates" + comparison)).isEqualTo(replicates);
    }

    /** Three entries in two blocks have 2 degrees of freedom, and two have 1. The noncentralities are R's. */
    @ParameterizedTest
    @CsvSource({"rcb-2-2, 16.3340088699", "rcb-3-2, 5.65348926619", "rcb-1001-2, 2.80427589638"})
    void fewAndManyDegreesOfFreedom(String id, double noncentrality) {
        assertThat(Requests.figure(Requests.plan(id + " --cv 1"), "detectableEntries"))
                .isCloseTo(noncentrality, within(1e-6));
    }

    /** Two of four checks in six blocks: variance 2/6 on 15 degrees of freedom. */
    @Test
    void anAugmentedDesignStatesEachOfItsComparisons() {
        Plan plan = Requests.plan("augmented --entries 30 --checks A,B,C,D --blocks 6 --cv 12");

        assertThat(Requests.figure(plan, "detectableTwoChecks")).isCloseTo(20.7698011972, within(1e-6));
        assertThat(plan.design().figures())
                .filteredOn(figure -> figure.key().startsWith("detectable"))
                .hasSize(4);
    }

    @Test
    void whatCannotBeHadIsSaid() {
        assertThat(Requests.plan("rcb-4-1 --cv 12").design().notes()).anyMatch(note -> note.contains("gives no test"));
        assertThat(Requests.plan("rcb-4-3 --cv 30 --difference 1").design().notes())
                .contains("Not even 100 replicates would detect 1% between two entries.");
        assertThat(Requests.plan("split-3-4-4 --cv 12").design().notes()).anyMatch(note -> note.contains("best case"));
    }

    @Test
    void latinSquaresAreCountedAsSquares() {
        assertThat(Requests.plan("square-4-1 --cv 12 --difference 10").design().figures())
                .map(Figure::label)
                .contains("Squares to detect 10% between two entries");
    }

    @Test
    void askingChangesNoPlot() {
        assertThat(Requests.plan("rcb-4-3 --cv 12").id())
                .isEqualTo(Requests.plan("rcb-4-3").id());
    }
}
