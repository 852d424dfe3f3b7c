package org.furrow.site.internal.catalogue;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Catalogue;
import org.furrow.generator.DesignList;
import org.furrow.generator.DesignProfile;
import org.furrow.support.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The page of one design.
 *
 * @param graph the drawing, for a design in blocks of two that is small enough to draw
 * @param alternatives the leading two-plot designs of its size, or else the lattices for its entries
 * @param linked how many of the first alternatives have a page
 * @param unlisted how many more two-plot designs of its size are constructed
 */
public record DesignPage(
        DesignProfile design, @Nullable Graph graph, List<DesignList.Line> alternatives, int linked, int unlisted) {
    /**
     * The blocks of a replicate, or all blocks with the number 0 if they are not grouped.
     *
     * @param firstBlock the number of its first block
     */
    public record Replicate(int number, int firstBlock, List<List<Integer>> blocks) {}

    static DesignPage of(DesignProfile design, ListedDesigns contents) {
        if (inPairs(design) && design.replicates() != null) {
            int r = design.replicates();
            Graph graph = design.treatments() <= Graph.MOST_TREATMENTS ? Graph.of(design) : null;
            if (r < 2
                    || r > Catalogue.MOST_STORED_REPLICATES
                    || design.treatments() > Catalogue.MOST_STORED_TREATMENTS) {
                return new DesignPage(design, graph, List.of(), 0, 0);
            }
            DesignList list = contents.twoPlot(design.treatments(), r);
            return new DesignPage(design, graph, list.designs(), ListedDesigns.pagesIn(list), list.unlisted());
        }
        List<DesignList.Line> lattices = contents.lattices().stream()
                .filter(size -> size.shape().entries() == design.treatments()
                        && design.id().startsWith("lattice"))
                .flatMap(size -> size.designs().stream())
                .toList();
        return new DesignPage(design, null, lattices, lattices.size(), 0);
    }

    private static boolean inPairs(DesignProfile design) {
        return TrialKind.ofId(design.id()).structure().isBlockDesign()
                && Integer.valueOf(2).equals(design.blockSize());
    }

    /** Whether it is a block design with two plots in every block. */
    public boolean twoPlot() {
        return inPairs(design);
    }

    /** How much more efficient an alternative is. */
    public double percentAbove(DesignList.Line alternative) {
        return 100 * (alternative.efficiency() / design.measures().efficiency() - 1);
    }

    /** The distinct roots, rising, each with how often it occurs. */
    public List<Multiset.Entry<String>> roots() {
        List<String> shown = Lists.transform(design.measures().roots(), root -> Numbers.fixed(root, 6));
        return ImmutableMultiset.copyOf(shown).entrySet().asList();
    }

    /** The coefficients with a true minus sign. */
    public List<List<String>> coefficients(int rows, int decimals) {
        return design.measures().coefficients().stream()
                .limit(rows)
                .map(row -> row.stream()
                        .map(value -> Numbers.fixed(value, decimals).replace('-', '−'))
                        .toList())
                .toList();
    }

    public List<Replicate> replicates() {
        List<Integer> numbers = design.blockReplicates();
        if (numbers.isEmpty()) {
            return List.of(new Replicate(0, 1, design.blocks()));
        }
        List<Replicate> replicates = new ArrayList<>();
        int first = 0;
        while (first < numbers.size()) {
            int end = numbers.lastIndexOf(numbers.get(first)) + 1;
            replicates.add(
                    new Replicate(numbers.get(first), first + 1, design.blocks().subList(first, end)));
            first = end;
        }
        return replicates;
    }
}
