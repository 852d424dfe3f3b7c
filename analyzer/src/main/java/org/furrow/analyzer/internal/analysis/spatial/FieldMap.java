package org.furrow.analyzer.internal.analysis.spatial;

import java.util.List;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.FieldCorrelation.Place;
import org.furrow.support.text.Words;

/**
 * Where one site's plots lie. If rows and columns start again in each replicate, each replicate is a field of its own.
 */
final class FieldMap {
    final Observations site;

    /** Of each plot with a value. */
    final List<Place> places;

    FieldMap(Observations site) {
        this.site = site;
        List<HarvestPlot> sown =
                Terms.sown(site).stream().filter(FieldMap::isPlaced).toList();
        boolean restarts =
                Factor.of(sown, plot -> List.of(plot.row(), plot.column())).size() < sown.size();
        places = site.plots().stream()
                .map(plot -> new Place(restarts ? plot.replicate() : "", plot.row(), plot.column()))
                .toList();
    }

    private static boolean isPlaced(HarvestPlot plot) {
        return plot.row() > 0 && plot.column() > 0;
    }

    /** Whether some plot has a place. */
    static boolean exists(Observations site) {
        return site.plots().stream().anyMatch(FieldMap::isPlaced);
    }

    /** Refuses a map on which a plot with a value has no place. */
    static FieldMap requireWhole(Observations site) {
        if (!exists(site)) {
            throw new NotAnalysableException(
                    "The spatial model needs each plot's row and column in the field. Name their columns with --column row=HEADER --column column=HEADER.");
        }
        List<String> unplaced = site.plots().stream()
                .filter(plot -> !isPlaced(plot))
                .map(HarvestPlot::label)
                .toList();
        if (!unplaced.isEmpty()) {
            throw new NotAnalysableException("The spatial model needs every plot's row and column, and "
                    + Words.count(unplaced.size(), "plot lacks", "plots lack") + " them: " + Words.list(unplaced)
                    + ". Fill them in.");
        }
        return new FieldMap(site);
    }
}
