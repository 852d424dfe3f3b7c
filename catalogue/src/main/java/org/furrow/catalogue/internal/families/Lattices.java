package org.furrow.catalogue.internal.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.combinatorics.LatticeShape;
import org.furrow.support.text.Words;

/**
 * Square and rectangular lattices. {@code lattice-V-R} has V entries in R replicates, which all differ as far as the
 * size allows and then start again. {@code lattice-V-RxN} is that lattice N times over.
 */
public final class Lattices extends SizedFamily {
    private static final Pattern REPEATED = Pattern.compile("(.+)x(" + SIZE + ")");

    public Lattices() {
        super("lattice", 49, 2);
    }

    @Override
    Design design(int... sizes) {
        return repeated(sizes[0], sizes[1], 1);
    }

    /** A basic lattice, laid down {@code repeats} times. */
    private Design repeated(int entries, int basicReplicates, int repeats) {
        LatticeShape shape = shape(entries);
        Limit.REPLICATES.require(basicReplicates, 2);
        int replicates = Limit.REPLICATES.require((long) basicReplicates * repeats, 2);
        Limit.PLOTS_AT_A_SITE.require((long) entries * replicates, 1);
        int distinct = Math.min(basicReplicates, shape.distinctReplicates());
        List<Design.Block> blocks = new ArrayList<>();
        for (int replicate = 0; replicate < replicates; replicate++) {
            for (List<Integer> block : shape.replicate(replicate % basicReplicates % distinct)) {
                blocks.add(new Design.Block(replicate + 1, block));
            }
        }
        String id = id(entries, basicReplicates) + (repeats > 1 ? "x" + repeats : "");
        return new Design(id, title(shape, distinct, replicates), entries, blocks);
    }

    /** The shape of a lattice of this many entries, or a refusal that names the nearest sizes. */
    private static LatticeShape shape(int entries) {
        Limit.ENTRIES.require(entries, 2);
        return LatticeShape.of(entries).orElseThrow(() -> {
            List<String> sizes = LatticeShape.nearest(entries).stream()
                    .map(near -> near.entries() + " (" + near + ")")
                    .toList();
            return new InputException(entries + " entries fit no lattice. The nearest "
                    + (sizes.size() == 1 ? "size is " : "sizes are ") + Words.list(sizes)
                    + ". 'furrow plan alpha' takes any number of entries from 4.");
        });
    }

    private static String title(LatticeShape shape, int distinct, int replicates) {
        List<String> names = List.of("Simple", "Triple", "Quadruple");
        boolean balanced = shape.square() && distinct == shape.blockSize() + 1;
        String name = distinct - 2 < names.size() ? names.get(distinct - 2) : "Partially balanced";
        return (balanced ? "Balanced" : name)
                + (shape.square() ? " lattice, " : " rectangular lattice, ")
                + shape
                + (replicates > distinct ? ", repeated to fill " + replicates + " replicates" : "");
    }

    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        Matcher matcher = REPEATED.matcher(id);
        return matcher.matches()
                ? parse(matcher.group(1)).map(sizes -> repeated(sizes[0], sizes[1], Integer.parseInt(matcher.group(2))))
                : super.build(id, bases);
    }

    @Override
    public Stream<String> idsNear(String id) {
        return sizesNear(id)
                .flatMap(sizes -> LatticeShape.nearest(sizes[0]).stream().map(near -> id(near.entries(), sizes[1])))
                .flatMap(super::idsNear);
    }
}
