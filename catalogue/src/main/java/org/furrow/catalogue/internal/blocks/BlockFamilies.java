package org.furrow.catalogue.internal.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.internal.DesignFamily;

/** The families of this package. */
public final class BlockFamilies {
    private BlockFamilies() {}

    public static List<DesignFamily> all() {
        return Stream.concat(
                        Stream.of(new Lattices(), new CompleteBlocks(), new RowColumnDesigns(), new SplitPlots()),
                        builtOn(Designs::find).stream())
                .toList();
    }

    /** The families that enlarge the blocks of another design, which {@code bases} finds by its ID. */
    public static List<DesignFamily> builtOn(Function<String, Optional<Design>> bases) {
        return List.of(new AugmentedDesigns(bases), new CheckedDesigns(bases));
    }
}
