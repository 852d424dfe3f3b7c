package org.furrow.generator.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseSearchTest {
    /** The counts are the whole numbers around v K (K - 1) / (S (S - 1)). The first three are balanced designs. */
    @ParameterizedTest
    @CsvSource({
        "7, 3, 7, 0, 1, 1",
        "35, 3, 15, 0, 1, 1",
        "20, 4, 16, 1, 1, 1",
        "120, 3, 8, 2, 12, 13",
        "48, 7, 8, 0, 36, 36",
        "101, 2, 6, 0, 6, 7",
        "70, 3, 70, 0, 0, 1",
        "12, 4, 4, 0, 12, 12",
        "30, 1, 4, 3, 0, 0"
    })
    void sitesShareEvenly(int entries, int sitesPerEntry, int sites, int checks, int fewest, int most) {
        SparseAllocation allocation = sound(SparseSize.equalShares(entries, sitesPerEntry, sites, checks), 1);
        int low = entries * sitesPerEntry / sites;
        assertThat(allocation.size().shares()).isSubsetOf(low, low + 1);
        assertThat(List.of(allocation.fewestShared(), allocation.mostShared())).containsExactly(fewest, most);
    }

    /** Seven entries in balanced blocks of three have the efficiency factor E = 7 / 9, and so the variance 2 / (3 E). */
    @Test
    void precisionOfABalancedDesign() {
        SparsePrecision precision = sound(SparseSize.equalShares(7, 3, 7, 0), 1).precision();

        assertThat(precision.meanVariance()).isCloseTo(6.0 / 7, within(1e-12));
        assertThat(precision.entriesEverywhere()).isEqualTo(3);
        assertThat(precision.varianceEverywhere()).isEqualTo(2.0 / 7);
    }

    /** Separate rings of sites share as evenly as one ring does, in which a difference has the variance (v + 1) / 3. */
    @Test
    void allSitesAreLinked() {
        for (int seed = 0; seed < 20; seed++) {
            assertThat(sound(SparseSize.equalShares(12, 2, 12, 0), seed)
                            .precision()
                            .meanVariance())
                    .isCloseTo(13.0 / 3, within(1e-10));
            sound(SparseSize.equalShares(5, 3, 11, 0), seed);
        }
    }

    /** With shares of 6, 6, 4 and 4, opposite pairs share (a + 2, a), (b, b) and (c, c), and a + b + c = 4. */
    @Test
    void unequalSitesShareAsEvenlyAsTheyCan() {
        SparseAllocation allocation = sound(new SparseSize(10, 2, List.of(6, 6, 4, 4), 0), 1);
        assertThat(shared(allocation).stream().mapToInt(count -> count * count).sum())
                .isEqualTo(20);
    }

    @Test
    void spareRoomIsLeftInProportion() {
        assertThat(new SparseSize(60, 2, List.of(20, 40, 80, 100), 0).shares()).containsExactly(10, 20, 40, 50);
        assertThat(new SparseSize(60, 2, List.of(40, 80, 900), 0).shares()).containsExactly(20, 40, 60);
        assertThat(new SparseSize(10, 2, List.of(1, 900, 900, 900, 900), 0).shares())
                .startsWith(1);
    }

    @Test
    void theSeedDecidesTheAllocation() {
        SparseSize size = SparseSize.equalShares(40, 2, 5, 0);
        assertThat(sound(size, 1)).isEqualTo(sound(size, 1)).isNotEqualTo(sound(size, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100 | 3 | 50 50 50 50 | 0 | Add 100 places, or use at most 66 entries, or at most 2 sites for each entry.",
                "100 | 2 | 500 30 30 | 0 | Add 40 places at the smaller sites, or use at most 60 entries.",
                "100 | 5 | 99 99 99 99 | 0 | from 1 to 4 sites, not 5.",
                "100 | 1 | 50 50 | 0 | cannot link 2 sites. Use at least 2 sites for each entry, or add checks.",
                "2 | 2 | 2 2 2 2 2 | 1 | cannot fill 5 sites. Use at least 3 sites for each entry, or at most 4 sites in all.",
                "100 | 2 | 100 100 0 | 0 | at least 1 entry, not 0."
            })
    void refusalsNameTheNearest(int entries, int sitesPerEntry, String capacities, int checks, String ending) {
        List<Integer> room =
                Arrays.stream(capacities.split(" ")).map(Integer::valueOf).toList();
        assertThatThrownBy(() -> new SparseSize(entries, sitesPerEntry, room, checks))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith(ending);
    }

    private static SparseAllocation sound(SparseSize size, long seed) {
        SparseAllocation allocation = SparseSearch.search(size, seed, Progress.NONE);
        assertThat(allocation.entriesAt().stream().map(site -> Set.copyOf(site).size()))
                .containsExactlyElementsOf(size.shares());
        Multiset<Integer> sites = ImmutableMultiset.copyOf(Iterables.concat(allocation.entriesAt()));
        assertThat(IntStream.range(0, size.entries()).map(sites::count)).containsOnly(size.sitesPerEntry());
        assertThat(allocation.fewestShared()).isEqualTo(Collections.min(shared(allocation)));
        assertThat(allocation.mostShared()).isEqualTo(Collections.max(shared(allocation)));
        assertThat(allocation.precision().meanVariance()).isCloseTo(denseVariance(allocation), within(1e-9));
        return allocation;
    }

    private static List<Integer> shared(SparseAllocation allocation) {
        List<Set<Integer>> sites =
                allocation.entriesAt().stream().map(Set::copyOf).toList();
        List<Integer> shared = new ArrayList<>();
        for (int s = 0; s < sites.size(); s++) {
            for (int t = 0; t < s; t++) {
                shared.add(Sets.intersection(sites.get(s), sites.get(t)).size());
            }
        }
        return shared;
    }

    /** From the information on entries and checks, C = R - N K^-1 N', pair by pair. */
    private static double denseVariance(SparseAllocation allocation) {
        int v = allocation.size().entries();
        int all = v + allocation.size().checks();
        RealMatrix information = MatrixUtils.createRealMatrix(all, all).scalarAdd(1);
        for (List<Integer> entries : allocation.entriesAt()) {
            List<Integer> sown = new ArrayList<>(entries);
            IntStream.range(v, all).forEach(sown::add);
            for (int i : sown) {
                information.addToEntry(i, i, 1);
                sown.forEach(j -> information.addToEntry(i, j, -1.0 / sown.size()));
            }
        }
        RealMatrix g = new LUDecomposition(information).getSolver().getInverse();
        double sum = 0;
        for (int i = 0; i < v; i++) {
            for (int j = 0; j < v; j++) {
                sum += g.getEntry(i, i) + g.getEntry(j, j) - 2 * g.getEntry(i, j);
            }
        }
        return sum / (v * (v - 1));
    }
}
