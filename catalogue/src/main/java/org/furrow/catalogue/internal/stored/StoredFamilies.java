package org.furrow.catalogue.internal.stored;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.internal.DesignFamily;

/** The families of this package: the shipped two-plot designs. */
public final class StoredFamilies {
    private StoredFamilies() {}

    public static List<DesignFamily> all() {
        return List.of(new ShippedDesigns());
    }

    private static final class ShippedDesigns implements DesignFamily {
        @Override
        public Optional<Design> build(String id) {
            return SearchedId.parse(id)
                    .filter(search -> search.kind() == SearchedId.Kind.TWO_PLOT)
                    .flatMap(search -> StoredCatalogue.shipped().find(id))
                    .map(StoredDesign::design);
        }

        @Override
        public Stream<String> idsNear(String id) {
            return StoredCatalogue.shipped().all().stream().map(StoredDesign::id);
        }
    }
}
