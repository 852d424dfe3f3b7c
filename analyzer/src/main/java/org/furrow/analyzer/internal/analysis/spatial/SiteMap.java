package org.furrow.analyzer.internal.analysis.spatial;

import java.util.List;
import java.util.function.Function;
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
final class SiteMap {
    /** On a smaller map, five more parameters gain little, and intervals are too short where they seem to. */
    private static final int FEWEST_PLOTS = 48;

    /** The same for the plots that replicate fixed entries. */
    private static final int FEWEST_DF = 24;

    /** Of each plot with a value. */
    final List<Place> places;

    SiteMap(Observations site) {

        Function<HarvestPlot, String> field = HarvestPlot.fieldsOf(Terms.sown(site));
        places = site.plots().stream()
                .map(plot -> new Place(field.apply(plot), plot.row(), plot.column()))
                .toList();
    }

    /** Whether a site has a map that is large enough to bear the spatial model. */
    static boolean isLarge(Observations site) {
        return exists(site) && site.plots().size() >= FEWEST_PLOTS;
    }

    /** Whether a site's fixed entries leave too few plots to tell the soil from them. */
    static boolean isUnreplicated(Observations site) {
        return !site.structure().isAugmented()
                && site.plots().size()
                                - Factor.of(site.plots(), HarvestPlot::entry).size()
                        < FEWEST_DF;
    }

    /** Whether a site's soil can be told from its entries only with the help of other sites. */
    static boolean needsOtherSites(Observations site) {
        return isLarge(site) && isUnreplicated(site) && site.plots().stream().allMatch(HarvestPlot::isPlaced);
    }

    private static boolean exists(Observations site) {
        return site.plots().stream().anyMatch(HarvestPlot::isPlaced);
    }

    /** Refuses a map on which a plot with a value has no place. */
    static SiteMap requireWhole(Observations site) {
        if (!exists(site)) {
            throw new NotAnalysableException(
                    "The spatial model needs each plot's row and column in the field. Name their columns with --column row=HEADER --column column=HEADER.");
        }
        List<String> unplaced = site.plots().stream()
                .filter(plot -> !plot.isPlaced())
                .map(HarvestPlot::label)
                .toList();
        if (!unplaced.isEmpty()) {
            throw new NotAnalysableException("The spatial model needs every plot's row and column, and "
                    + Words.count(unplaced.size(), "plot lacks", "plots lack") + " them: " + Words.list(unplaced)
                    + ". Fill them in.");
        }
        return new SiteMap(site);
    }
}
