package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Measures;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructuredPlanTest {
    private static final String THREE = " --factor N=0,50 --factor water=dry,wet --factor variety=A,B,C --replicates 3";

    /** The sizes of the sets of one part of the entries, over the plots of each unit. */
    private static Set<Integer> distinct(Plan plan, Function<Plot, Integer> unit, Function<Entry, Object> part) {
        return plan.sites().get(0).plots().stream()
                .collect(Collectors.groupingBy(
                        plot -> List.of(plot.replicate(), unit.apply(plot)),
                        Collectors.mapping(plot -> part.apply(plan.entry(plot)), Collectors.toSet())))
                .values()
                .stream()
                .map(Set::size)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --side-by-side on", " --row-by-row on"})
    void squaresAndStripsKeepTheirRowsAndColumnsHoweverTheyAreLaid(String layout) {
        Plan squares = Requests.plan("latin-square --entries 5 --replicates 3" + layout);
        Plan strips = Requests.plan("strip-plot --main A,B,C --sub 0,1,2,3 --subsub x,y --replicates 3" + layout);

        assertThat(distinct(squares, Plot::row, Entry::name)).containsExactly(5);
        assertThat(distinct(squares, Plot::column, Entry::name)).containsExactly(5);
        assertThat(distinct(strips, Plot::row, Entry::main)).containsExactly(1);
        assertThat(distinct(strips, plot -> (plot.column() - 1) / 2, Entry::sub))
                .containsExactly(1);
        assertThat(distinct(strips, plot -> 0, Entry::name)).containsExactly(24);
    }

    /** The error lines of R's {@code aov} with {@code Error(r/(a*b))} and {@code Error(r/a/b)}. */
    @Test
    void everyStratumHasItsErrorDegreesOfFreedom() {
        Plan strips = Requests.plan("strip-4-3-2-3");
        Plan nested = Requests.plan("split-4-3-2-3");

        assertThat(strips.design().figures())
                .map(figure -> figure.key() + " " + (int) figure.value())
                .containsExactly("mainStripErrorDf 6", "subStripErrorDf 4", "subplotErrorDf 12");
        assertThat(nested.design().figures())
                .map(figure -> figure.key() + " " + (int) figure.value())
                .containsExactly("mainPlotErrorDf 6", "subplotErrorDf 16");
    }

    /** By hand: plots, less one for each entry and for each further block, row or column. */
    @ParameterizedTest
    @CsvSource({
        "crd-6-4, 18",
        "square-6-1, 20",
        "square-4-3, 24",
        "rcb-5-3-1x2.1x4, 20",
        "f3x2-rcb-6-4, 15",
        "strip-4-3-3, 12",
        "strip-4-3-2-3, 24",
        "split-4-3-2-3, 24"
    })
    void thePlanAndTheCatalogueAgreeOnThePlotsError(String id, int df) {
        assertThat(Requests.plan(id).design().errorDf()).isEqualTo(df);
        assertThat(Requests.plan(id).design().efficiency()).isEqualTo(1);
        assertThat(Measures.of(Designs.find(id).orElseThrow()).errorDf()).isEqualTo(df);
    }

    @Test
    void aSubplotThatIsSplitAgainIsARectangle() {
        assertThatThrownBy(() -> Requests.plan("split-2-4-3-2 --width 4"))
                .hasMessageContaining("subplots of 3")
                .hasMessageContaining("1, 3, 6");
    }

    @Test
    void mainPlotsCanCarryTwoFactors() {
        Plan plan = Requests.plan("split-plot --main water,N --sub variety" + THREE);

        assertThat(plan.design().id()).isEqualTo("f2x2x3-split-4-3-3");
        assertThat(plan.structure().factors())
                .map(factor -> factor.name() + " " + factor.unit().key())
                .containsExactly("water wholePlot", "N wholePlot", "variety residual");
        assertThat(distinct(plan, Plot::block, entry -> entry.levels().subList(0, 2)))
                .containsExactly(1);
        assertThat(plan.fieldBookHeaders()).endsWith("main", "sub", "water", "N", "variety");
        assertThat(plan.fieldBookCells())
                .allMatch(row -> (":" + ":" + row.get(8)).equals(String.join(":", row.subList(11, 16))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"crd", "rcb", "lattice", "alpha --block-size 4", "two-plot"})
    void factorsStandForEntries(String family) {
        Plan crossed = Requests.plan(family + THREE);
        Plan plain = Requests.plan(family + " --entries 12 --replicates 3");

        assertThat(crossed.design().id()).isEqualTo("f2x2x3-" + plain.design().id());
        assertThat(crossed.sites()).isEqualTo(plain.sites());
        assertThat(crossed.entries().get(4).levels()).containsExactly("0", "wet", "B");
        assertThat(Requests.plan(crossed.design().id()).sites()).isEqualTo(plain.sites());
    }

    /** With 3 plots of four entries and 9 of one, the ten pairs have mean variance (6 x 2/3 + 4 x 4/9) / 10. */
    @Test
    void anEntryHasSeveralPlotsInEachBlockAndKeepsItsNumber() {
        Plan plan = Requests.plan("rcb --entries A,K,B,C,D --plots-per-block K=3 --replicates 3 --sites 4");

        assertThat(plan.design().id()).isEqualTo("rcb-5-3-1x3");
        assertThat(plan.entries()).map(Entry::name).containsExactly("A", "K", "B", "C", "D");
        assertThat(plan.fieldBook().stream()
                        .filter(row -> row.entry().name().equals("K"))
                        .collect(Collectors.groupingBy(
                                row -> row.site() + row.plot().replicate(), Collectors.counting()))
                        .values())
                .hasSize(12)
                .containsOnly(3L);
        assertThat(Requests.figure(plan, "seDifference")).isCloseTo(Math.sqrt((4 + 16.0 / 9) / 10), within(1e-9));
    }

    @Test
    void aSquareIsSuggestedWhereItGivesThePlotsAskedFor() {
        List<Suggestion> offers = Planner.suggest(
                Requests.of("any --factor a=1,2 --factor b=1,2 --replicates 8").build());

        assertThat(offers).map(offer -> offer.family().name()).contains("rcb", "crd", "latin-square");
        assertThat(offers)
                .allMatch(offer -> Planner.plan(offer.request()).fieldBook().size() == 32);
        assertThat(Planner.compare(Requests.of("any --factor a=1,2 --factor b=1,2 --replicates 4")
                        .build()))
                .map(offer -> offer.family().name())
                .startsWith("rcb", "latin-square", "crd");
        assertThat(Planner.suggest(Requests.of("any --entries 4 --replicates 3").build()))
                .noneMatch(offer -> offer.family().name().equals("latin-square"));
        assertThat(Planner.suggest(
                        Requests.of("any --main N --sub water,variety" + THREE).build()))
                .map(offer -> offer.family().name())
                .containsExactly("split-plot", "strip-plot");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rcb --factor N | a name and its levels
            rcb --factor =1,2 | cannot name a factor
            rcb --factor +N=1,2 | cannot name a factor
            rcb --factor Block=1,2 | field book's own columns
            rcb --factor N=1,2 --factor n=3,4 | named twice
            rcb --factor N=1 | at least 2 levels
            rcb --factor N=1,1 | is given 2 times
            rcb --factor N=1:2,3 | has a colon
            rcb --factor N=1,2 | single factor are --entries
            rcb --factor N=1,2 --factor P=1,2 --entries 4 | --entries does not go with --factor
            augmented --factor N=1,2 --factor P=1,2 | does not apply to augmented
            split-plot --factor N=1,2 --factor P=1,2 --main N --sub a,b | is none of N and P
            split-plot --factor N=1,2 --factor P=1,2 --main N,P --sub P | named 2 times
            split-plot --factor N=1,2 --factor P=1,2 --main N | is in none
            split-plot --main a,b --sub c,d --subsub e --replicates 2 | For two factors leave it out
            split-2-2-2 --subsub a,b | --subsub does not apply
            f3x2-rcb-6-2 --factor N=1,2 --factor P=1,2,3 | takes factors of 3 and 2 levels
            f2x6-split-4-3-2 | do not make up
            f2x2-rcb-6-2 | do not make up
            latin-square --entries 30 --replicates 11 | --replicates can be at most 10
            latin-square --entries 31 | from 2 to 30 entries
            crd --entries 5 --replicates 1 | replicates must be from 2
            rcb --entries Ab,Cd --replicates 2 --plots-per-block Ac=2 | not among the entries
            rcb --entries A,B --replicates 2 --plots-per-block A | such as Control=2
            rcb-4-3 --difference 10 | needs --cv
            rcb-4-3 --cv 0.12 | write 12 for 12%
            rcb-4-3 --cv 12,5 | Write a fraction with a point
            strip-3-3-3 --cv 12,5 | main-strip, sub-strip and plot errors
            augmented-20-3-6 --cv 12 --difference 10 | does not apply to an augmented design
            """)
    void aBadRequestIsToldItsFault(String line, String fault) {
        assertThatThrownBy(() -> Requests.plan(line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(fault);
    }
}
