package org.furrow.catalogue.internal.twoplot;

import java.util.List;
import org.furrow.catalogue.internal.DesignFamily;

/** The families of this package. */
public final class TwoPlotFamilies {
    private TwoPlotFamilies() {}

    public static List<DesignFamily> all() {
        return List.of(new CirculantFamily(), new Balanced(), new Pbibds());
    }
}
