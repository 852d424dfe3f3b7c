package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.furrow.catalogue.Plan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SeveralPlansTest extends HarvestFiles {
    private Plan first;
    private Plan second;
    private HarvestRequest both;

    @BeforeEach
    void twoSeasons() {
        first = plan("rcb-3-2", List.of("A", "B", "Check1"), "Hill", "Vale");
        second = plan("rcb-2-2", List.of("B", "Check1"), "Hill");
        both = sheets(
                file("first.csv", book(first)), file("second.csv", book(second).replace(",101\n", ",7\n")));
    }

    @Test
    void eachPlanKeepsItsPlotsAndTheirValues() {
        for (Path plans : List.of(folder.resolve("plans"), folder.resolve("nowhere"))) {
            Harvest harvest = Harvests.read(
                    both.withPlans(plans).withYears(List.of("2026", "2027")).withExcluded(List.of("Hill 2027:202")));
            assertThat(harvest.id()).isEqualTo(first.id() + "+" + second.id());
            assertThat(harvest.environments())
                    .extracting(Environment::name)
                    .containsExactly("Hill 2026", "Vale 2026", "Hill 2027");
            assertThat(harvest.plots().subList(12, 16))
                    .extracting(HarvestPlot::entry)
                    .containsExactly("B", "Check1", "Check1", "B");
            assertThat(values(harvest.traits().get(0)).subList(11, 16)).containsExactly(203.0, 7.0, 102.0, 201.0, LOST);
            assertThat(harvest.warnings()).isEmpty();
        }
    }

    @Test
    void withoutYearsThePlansAreTrialsAndThatIsSaid() {
        Harvest harvest = Harvests.read(both);
        assertThat(harvest.environments())
                .extracting(Environment::name)
                .containsExactly("Hill " + first.id(), "Vale", "Hill " + second.id());
        assertThat(harvest.warnings()).singleElement().asString().contains("trials of one season", "--years");
    }

    @Test
    void yearsMustBeGivenForAllOrNone() {
        assertThat(refusal(both.withYears(List.of("2026")))).contains("1 year for 2 sheets");
        file("second.csv", book(second).replace("\n", ",2027\n").replaceFirst("2027", "year"));
        assertThat(refusal(both)).contains("Some sheets give their year", first.id());
        assertThat(refusal(both.withYears(List.of("2026", "2028")))).contains("second.csv has other years than 2028");
        assertThat(Harvests.read(both.withYears(List.of("2026", "2027"))).environments())
                .extracting(Environment::year)
                .containsExactly("2026", "2026", "2027");
    }

    @Test
    void aCheckNeedNotBeInEveryPlan() {
        assertThat(Harvests.read(both.withChecks(List.of("A"))).plots())
                .allMatch(plot -> plot.check() == plot.entry().equals("A"));
    }

    @Test
    void namesThatFurrowGaveAreNotTrustedInSilence() {
        Path one = file("one.csv", book(plan("rcb-3-2", List.of("G1", "G2", "G3"), "1")));
        Path two = file("two.csv", book(plan("rcb-2-2", List.of("G1", "G2"), "1")));
        assertThat(Harvests.read(sheets(one, two)).warnings())
                .anyMatch(warning -> warning.contains("number their entries"))
                .anyMatch(warning -> warning.contains("number their sites"));
    }

    @Test
    void entriesAndFactorsFormNoSeries() {
        Plan split = plan("split-2-2-2", List.of("a:0", "a:1", "b:0", "b:1"), "Hill");
        assertThat(refusal(sheets(file("first.csv", book(first)), file("split.csv", book(split)))))
                .contains("differ in their factors");
    }
}
