package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.generator.Standing.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    private static final Progress NO_SEARCH = (stage, fraction) -> {
        throw new AssertionError("A look-up began a search");
    };

    @TempDir
    static Path plans;

    private static BestDesign best(int treatments, int replicates) {
        return Catalogue.best(treatments, replicates, Pool.ALL, 1, NO_SEARCH);
    }

    private static Design design(String id) {
        return Catalogue.design(id, plans, NO_SEARCH);
    }

    private static Standing standing(String id) {
        return Catalogue.profile(design(id)).standing();
    }

    /** The best of all graphs that nauty generates. */
    @ParameterizedTest
    @CsvFileSource(resources = "regular-graphs.csv", numLinesToSkip = 1)
    void upToTwelveTreatmentsTheBestIsProved(int n, int r, int count, int stronglyRegular, double expected) {
        BestDesign best = best(n, r);
        assertThat(best.efficiency()).isCloseTo(expected, within(1e-9));
        assertThat(best.standing().status()).isEqualTo(Status.PROVED_BEST);
        assertThat(best.design().replicates()).hasValue(r);
        assertThat(design(best.design().id())).isEqualTo(best.design());
        assertThat(standing(best.design().id()).statement())
                .isEqualTo(best.standing().statement());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "bulletin-pool.csv", numLinesToSkip = 1)
    void theBulletinsDesignIsShownAlongside(
            String reference, int n, int r, double published, double circulant, double pbibd, double regular) {
        BestDesign best = best(n, r);
        assertThat(best.bulletin().reference()).isEqualTo(reference);
        assertThat(best.bulletin().efficiency()).isCloseTo(published, within(1e-6));
        assertThat(best.bulletin().gain()).isCloseTo(regular / published - 1, within(1e-5));
        assertThat(best.design().id().startsWith("two-plot"))
                .as("a tie goes to the constructed design")
                .isEqualTo(regular > Math.max(circulant, pbibd));
        assertThat(Catalogue.best(n, r, Pool.CLASSIC, 1, NO_SEARCH).efficiency())
                .isCloseTo(Math.max(circulant, pbibd), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "7, 6, balanced-7",
        "7, 18, balanced-7x3",
        "6, 6, balanced-6-circulant-6-3",
        "7, 14, balanced-7x2-circulant-7-1",
        "10, 12, balanced-10-triangular-10-3c",
        "2, 3, balanced-2x3"
    })
    void manyReplicatesAddCopiesOfTheBalancedDesign(int n, int r, String id) {
        assertThat(best(n, r).design()).isEqualTo(design(id));
    }

    @Test
    void aLargerSizeIsSearchedOnDemand() {
        BestDesign best = Catalogue.best(52, 3, Pool.ALL, 1, Progress.NONE);
        assertThat(best.efficiency())
                .isGreaterThan(
                        2 * Catalogue.best(52, 3, Pool.CLASSIC, 1, NO_SEARCH).efficiency());
        assertThat(best.standing().status()).isEqualTo(Status.BEST_FOUND);
        assertThat(Catalogue.profile(best.design()).standing().status()).isEqualTo(Status.BEST_FOUND);
    }

    @Test
    void moreEffortSearchesOnlyWhereTheBestIsNotProved() {
        assertThat(Catalogue.best(12, 3, Pool.ALL, 50, NO_SEARCH)).isEqualTo(best(12, 3));
        assertThat(Catalogue.best(50, 7, Pool.ALL, 50, NO_SEARCH).design().id()).isEqualTo("hoffman-50-7");
        assertThatThrownBy(() -> Catalogue.best(44, 9, Pool.ALL, 2, NO_SEARCH))
                .hasStackTraceContaining("began a search");
    }

    @Test
    void aStandingClaimsNoMoreThanIsKnown() {
        assertThat(standing("circulant-12-1.6").status()).isEqualTo(Status.BEATEN);
        assertThat(standing("circulant-12-1.6").statement())
                .contains(best(12, 3).design().id(), "0.424126");
        String circulant =
                Catalogue.best(60, 4, Pool.CLASSIC, 1, NO_SEARCH).design().id();
        assertThat(standing(circulant).status()).isEqualTo(Status.UNRANKED);
        assertThat(standing("lattice-49-2x2").status()).isEqualTo(Status.UNRANKED);
        assertThat(standing("lattice-49-2x2").gap()).isPositive();
        assertThat(standing("lattice-49-8").status()).isEqualTo(Status.PROVED_BEST);
        assertThat(standing("lattice-49-8").bound()).isCloseTo(7.0 / 8, within(1e-9));
        assertThat(standing("augmented-60-4-5")).isNull();
    }

    @Test
    void fewerThanFiveErrorDegreesOfFreedomGetAWarning() {
        assertThat(best(6, 3).warnings()).singleElement().asString().contains("4 degrees of freedom");
        assertThat(best(8, 3).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "7, 3, 1, '7 treatments in 2 replicates, 7 treatments in 4 replicates, 6 treatments in 3 replicates and 8'",
        "7, 1, 1, nearest possible request is 7 treatments in 2 replicates",
        "7, -4, 1, at least 2 replicates",
        "1, 4, 1, at least 2 treatments",
        "2147483647, 2147483647, 1, too large",
        "8, 4, 0, effort must be from 1"
    })
    void anImpossibleRequestIsRefused(int n, int r, int effort, String message) {
        assertThatThrownBy(() -> Catalogue.best(n, r, Pool.ALL, effort, NO_SEARCH))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "circulnt-7-1.2, circulant-7-1.2",
        "latice-49-2, lattice-49-2",
        "triangular-10-3, triangular-10-3c",
        "two-plot-12-3-n6y59bzb, two-plot-12-3-n6y59bzd"
    })
    void aMistypedIdGetsTheNearest(String typed, String meant) {
        assertThatThrownBy(() -> design(typed)).hasMessageContaining("Did you mean " + meant + "?");
    }

    @ParameterizedTest
    @CsvSource({"alpha-12-4-3, crpd7c5x", "row-column-11-3-3x4, ayxkg92e"})
    void aMistypedDigestGetsThatOfItsSearch(String search, String digest) {
        assertThatThrownBy(() -> Catalogue.design(search + "-aaaaaaaa", plans, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean " + search + "-" + digest + "?");
    }

    @Test
    void aListRunsFromTheBestDown() {
        DesignList list = Catalogue.list(10, OptionalInt.of(6), 3, Progress.NONE);
        assertThat(list.designs())
                .extracting(DesignList.Line::id, line -> Math.round(1e6 * line.efficiency()))
                .containsExactly(
                        tuple(best(10, 6).design().id(), 531_646L),
                        tuple("triangular-10-6", 526_316L),
                        tuple("circulant-10-1.2.3", 524_815L));
        assertThat(list.unlisted()).isEqualTo(1);
        assertThat(Catalogue.list(9, OptionalInt.empty(), 1, Progress.NONE).designs())
                .extracting(DesignList.Line::id)
                .contains("circulant-9-1", "balanced-9", "lattice-9-2", "lattice-9-4");
    }
}
