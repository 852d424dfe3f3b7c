package org.furrow.catalogue.internal.stored;

import java.util.List;
import org.furrow.catalogue.internal.DesignFamily;

/** The families of this package. */
public final class StoredFamilies {
    private StoredFamilies() {}

    public static List<DesignFamily> all() {
        return List.of();
    }
}
