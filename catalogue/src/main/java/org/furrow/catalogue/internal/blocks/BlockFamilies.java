package org.furrow.catalogue.internal.blocks;

import java.util.List;
import org.furrow.catalogue.internal.DesignFamily;

/** The families of this package. */
public final class BlockFamilies {
    private BlockFamilies() {}

    public static List<DesignFamily> all() {
        return List.of();
    }
}
