package org.furrow.templates.internal.kit;

import java.util.BitSet;
import java.util.List;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;

/**
 * The places of some sites, counted.
 *
 * @param sites each site's own counts
 * @param entries the entries that are sown at any of them
 */
public record Land(List<SiteLand> sites, List<Entry> entries) {
    /** One site's field, with its sown plots. */
    public record SiteLand(String name, Field field, int plots) {
        /** The spare places. */
        public int fillers() {
            return field.rows() * field.columns() - plots - field.skipped().size();
        }

        int borderPlots() {
            return (field.rows() + 2 * field.border()) * (field.columns() + 2 * field.border())
                    - field.rows() * field.columns();
        }
    }

    static Land of(Plan plan) {
        BitSet sown = new BitSet();
        plan.sites().forEach(site -> site.plots().forEach(plot -> sown.set(plot.entry())));
        return new Land(
                plan.sites().stream()
                        .map(site -> new SiteLand(
                                site.name(), plan.fieldOf(site), site.plots().size()))
                        .toList(),
                plan.entries().stream()
                        .filter(entry -> sown.get(entry.number()))
                        .toList());
    }

    /** Whether all have the same field and as many plots. */
    public boolean alike() {
        return sites.stream()
                        .map(site -> List.of(site.field, site.plots))
                        .distinct()
                        .count()
                == 1;
    }

    public int plots() {
        return sites.stream().mapToInt(SiteLand::plots).sum();
    }

    public int fillers() {
        return sites.stream().mapToInt(SiteLand::fillers).sum();
    }

    public int borderPlots() {
        return sites.stream().mapToInt(SiteLand::borderPlots).sum();
    }
}
