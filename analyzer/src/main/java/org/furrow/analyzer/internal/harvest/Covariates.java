package org.furrow.analyzer.internal.harvest;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/** A covariate as measured, or derived as {@code square:NAME} or {@code neighbours:NAME}. */
record Covariates(Measurements measurements, MatchedPlots trial) {

    private static boolean isOneColumn(List<HarvestPlot> site) {
        return site.stream().mapToInt(HarvestPlot::column).distinct().count() == 1;
    }

    /** The column that a covariate takes a plot's own value from, which is therefore no trait. */
    static String ownColumn(String name) {
        return prefix(name).equals("square") ? ownColumn(rest(name)) : name;
    }

    ImmutableDoubleArray values(String name) {
        return switch (prefix(name)) {
            case "square" ->
                ImmutableDoubleArray.copyOf(values(rest(name)).stream().map(x -> x * x));
            case "neighbours", "neighbors" -> neighbours(name, values(rest(name)));
            default -> measurements.values(name);
        };
    }

    private static String prefix(String name) {
        return Words.lower(name.substring(0, Math.max(0, name.indexOf(':'))));
    }

    private static String rest(String name) {
        return name.substring(name.indexOf(':') + 1).strip();
    }

    private ImmutableDoubleArray neighbours(String name, ImmutableDoubleArray own) {
        ImmutableDoubleArray.Builder sums = ImmutableDoubleArray.builder(own.length());
        int from = 0;
        for (List<HarvestPlot> site : trial.sites()) {
            addSite(name, site, own.subArray(from, from + site.size()), sums);
            from += site.size();
        }
        return sums.build();
    }

    /**
     * Sums over the plots to the left and right, or before and behind in a field of one column. The site's mean stands
     * in for a neighbour that is not there or has no value, so that an edge does not look like a failed stand.
     */
    private void addSite(
            String name, List<HarvestPlot> site, ImmutableDoubleArray own, ImmutableDoubleArray.Builder sums) {
        double mean = own.stream().filter(x -> !Double.isNaN(x)).average().orElse(Double.NaN);
        Map<List<Object>, Double> map = new HashMap<>();
        Function<HarvestPlot, String> fields = HarvestPlot.fieldsOf(site);
        for (int i = 0; i < site.size(); i++) {
            HarvestPlot plot = site.get(i);
            if (!Double.isNaN(own.get(i))) {
                if (!plot.isPlaced()) {
                    throw new InputException(
                            name + " needs each plot's own row and column in the field, and site " + plot.site()
                                    + " lacks them. Name their columns with --column row=HEADER --column column=HEADER.");
                }
                map.put(List.of(fields.apply(plot), plot.row(), plot.column()), own.get(i));
            }
        }
        int down = isOneColumn(site) ? 1 : 0;
        int across = 1 - down;
        for (HarvestPlot plot : site) {
            String field = fields.apply(plot);
            sums.add(map.getOrDefault(List.of(field, plot.row() - down, plot.column() - across), mean)
                    + map.getOrDefault(List.of(field, plot.row() + down, plot.column() + across), mean));
        }
    }
}
