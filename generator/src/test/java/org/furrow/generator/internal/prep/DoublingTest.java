package org.furrow.generator.internal.prep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.catalogue.InputException;
import org.furrow.generator.internal.SplitMix64;
import org.junit.jupiter.api.Test;

class DoublingTest {
    private static final List<List<Integer>> EVERYWHERE =
            Collections.nCopies(5, IntStream.range(0, 100).boxed().toList());

    /** 150 second plots among 100 entries. */
    @Test
    void entriesSownEverywhereDifferByAtMostOnePlot() {
        List<Integer> counts = List.of(30, 30, 45, 25, 20);
        List<List<Integer>> doubled = Doubling.choose(EVERYWHERE, counts, 1);
        assertThat(doubled.stream().map(site -> Set.copyOf(site).size())).containsExactlyElementsOf(counts);
        Multiset<Integer> seconds = ImmutableMultiset.copyOf(Iterables.concat(doubled));
        assertThat(IntStream.range(0, 100).map(seconds::count)).containsOnly(1, 2);
        assertThat(doubled)
                .isEqualTo(Doubling.choose(EVERYWHERE, counts, 1))
                .isNotEqualTo(Doubling.choose(EVERYWHERE, counts, 2));
    }

    @Test
    void noOtherChoiceIsMoreEven() {
        SplitMix64 random = new SplitMix64(3);
        List<Integer> entries = new ArrayList<>(IntStream.range(0, 7).boxed().toList());
        for (int trial = 0; trial < 100; trial++) {
            List<List<Integer>> sown = new ArrayList<>();
            List<Integer> counts = new ArrayList<>();
            List<Set<Set<Integer>>> choices = new ArrayList<>();
            for (int site = 0; site < 5; site++) {
                random.shuffle(entries);
                sown.add(List.copyOf(entries.subList(0, 2 + random.nextInt(3))));
                counts.add(random.nextInt(3));
                choices.add(Sets.combinations(Set.copyOf(sown.get(site)), counts.get(site)));
            }
            List<List<Integer>> doubled = Doubling.choose(sown, counts, trial);
            for (int site = 0; site < 5; site++) {
                assertThat(doubled.get(site))
                        .hasSize(counts.get(site))
                        .doesNotHaveDuplicates()
                        .isSubsetOf(sown.get(site));
            }
            int least = Sets.cartesianProduct(choices).stream()
                    .mapToInt(choice -> squares(sown, choice))
                    .min()
                    .orElseThrow();
            assertThat(squares(sown, doubled)).isEqualTo(least);
        }
    }

    @Test
    void refusesMoreThanASiteHas() {
        assertThatThrownBy(() -> Doubling.choose(EVERYWHERE, List.of(1, 1, 101, 1, 1), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("from 0 to 100 of them, not 101");
    }

    private static int squares(List<List<Integer>> sown, List<? extends Collection<Integer>> doubled) {
        return ImmutableMultiset.copyOf(Iterables.concat(Iterables.concat(sown), Iterables.concat(doubled)))
                .entrySet()
                .stream()
                .mapToInt(plots -> plots.getCount() * plots.getCount())
                .sum();
    }
}
