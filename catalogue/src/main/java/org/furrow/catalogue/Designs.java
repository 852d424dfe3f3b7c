package org.furrow.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.furrow.catalogue.internal.DesignFamily;
import org.furrow.catalogue.internal.blocks.BlockFamilies;
import org.furrow.catalogue.internal.stored.StoredFamilies;
import org.furrow.catalogue.internal.twoplot.TwoPlotFamilies;

/** The registry of design families: rebuilds a constructed or stored design from its ID. */
public final class Designs {
    private static final List<DesignFamily> FAMILIES = Stream.of(
                    TwoPlotFamilies.all(), BlockFamilies.all(), StoredFamilies.all())
            .flatMap(List::stream)
            .toList();

    private Designs() {}

    /** The design with this ID, in any case, if a family knows it. */
    public static Optional<Design> find(String id) {
        String lower = id.strip().toLowerCase(Locale.ROOT);
        return FAMILIES.stream().flatMap(family -> family.build(lower).stream()).findFirst();
    }

    /** Valid IDs, of every family, that someone who typed this one may have meant. */
    public static Stream<String> idsNear(String id) {
        String lower = id.strip().toLowerCase(Locale.ROOT);
        return FAMILIES.stream().flatMap(family -> family.idsNear(lower));
    }
}
