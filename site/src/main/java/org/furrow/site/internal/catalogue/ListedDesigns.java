package org.furrow.site.internal.catalogue;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Progress;
import org.furrow.generator.BestDesign;
import org.furrow.generator.Catalogue;
import org.furrow.generator.DesignList;
import org.furrow.generator.Pool;
import org.furrow.site.internal.catalogue.LatticesPage.LatticeRow;
import org.furrow.support.combinatorics.LatticeShape;

/** Which designs have a page. Each answer is worked out when first wanted, and kept. */
final class ListedDesigns {
    /** Every lattice size has a page for each of its numbers of replicates up to this, and for the most it has. */
    static final int MOST_LATTICE_REPLICATES = 5;

    private static final int MOST_LATTICE_ENTRIES = 400;
    private static final int MOST_BULLETIN_TREATMENTS = 12;
    private static final int MOST_LISTED = 8;
    /** Past the bulletin's sizes, only the best design and its nearest rival have pages. */
    private static final int PAGES_OF_A_LARGER_SIZE = 2;

    private final Map<List<Integer>, BestDesign> best = new ConcurrentHashMap<>();
    private final Map<List<Integer>, DesignList> lists = new ConcurrentHashMap<>();
    private final Supplier<List<LatticeRow>> lattices =
            Suppliers.memoize(() -> IntStream.rangeClosed(9, MOST_LATTICE_ENTRIES)
                    .mapToObj(LatticeShape::of)
                    .flatMap(shape -> shape.stream().map(ListedDesigns::lattices))
                    .toList());

    BestDesign best(int treatments, int replicates) {
        return best.computeIfAbsent(
                List.of(treatments, replicates),
                key -> Catalogue.best(treatments, replicates, Pool.ALL, 1, Progress.NONE));
    }

    /** The leading two-plot designs of a size, and its lattice if that has blocks of two. */
    DesignList twoPlot(int treatments, int replicates) {
        return lists.computeIfAbsent(List.of(treatments, replicates), key -> {
            DesignList list = Catalogue.list(treatments, OptionalInt.of(replicates), MOST_LISTED, Progress.NONE);
            List<DesignList.Line> pairs = list.designs().stream()
                    .filter(line -> line.blockSize() == 2)
                    .toList();
            return new DesignList(list.treatments(), pairs, list.unlisted(), list.notes());
        });
    }

    List<LatticeRow> lattices() {
        return lattices.get();
    }

    /** How many of the designs at the head of a list have a page. */
    static int pagesIn(DesignList list) {
        return list.treatments() <= MOST_BULLETIN_TREATMENTS ? list.designs().size() : PAGES_OF_A_LARGER_SIZE;
    }

    List<String> ids() {
        List<DesignList> all = IntStream.rangeClosed(2, Catalogue.MOST_STORED_TREATMENTS)
                .parallel()
                .boxed()
                .flatMap(n -> IntStream.rangeClosed(2, Catalogue.MOST_STORED_REPLICATES)
                        .filter(r -> n * r % 2 == 0)
                        .mapToObj(r -> twoPlot(n, r)))
                .toList();
        return Streams.concat(
                        all.stream().flatMap(list -> list.designs().stream().limit(pagesIn(list))),
                        lattices().stream().flatMap(size -> size.designs().stream()))
                .map(DesignList.Line::id)
                .distinct()
                .toList();
    }

    private static LatticeRow lattices(LatticeShape shape) {
        int most = shape.distinctReplicates();
        List<DesignList.Line> lines = new ArrayList<>();
        for (int r = 2; r <= most; r++) {
            if (r <= MOST_LATTICE_REPLICATES || r == most) {
                Design lattice = Designs.of("lattice", shape.entries(), r);
                int blocks = lattice.blocks().size();
                lines.add(new DesignList.Line(
                        lattice.id(),
                        lattice.title(),
                        r,
                        shape.blockSize(),
                        blocks,
                        lattice.errorDf(),
                        lattice.efficiency()));
            }
        }
        return new LatticeRow(shape, lines);
    }
}
