package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multiset;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.jspecify.annotations.Nullable;

/** Tells the environments of a harvest apart by site, year and trial, and gives each the shortest name that does. */
final class Environments {
    /** Where and when a plot was grown. Text that is not known is empty. */
    record Origin(String site, String year, String trial) {
        /** That of a row, whose site has been found. */
        static Origin of(Sheet sheet, int row, String site) {
            return new Origin(site, sheet.year(row), CellText.tidy(sheet.cell(row, Role.TRIAL)));
        }

        /** A record's own is slow in a Java that has just started, and every row needs it. */
        @Override
        public int hashCode() {
            return (site.hashCode() * 31 + year.hashCode()) * 31 + trial.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Origin origin
                    && site.equals(origin.site)
                    && year.equals(origin.year)
                    && trial.equals(origin.trial);
        }

        private Origin withoutTrial() {
            return new Origin(site, year, "");
        }
    }

    private final Map<Origin, String> names = new HashMap<>();
    private final Map<String, Origin> origins = new HashMap<>();

    /** {@code sitesAreNamed} is false if the one site has only the name that Furrow gave it. */
    Environments(Collection<Origin> all, boolean sitesAreNamed) {
        Set<Origin> distinct = new LinkedHashSet<>(all);
        Multiset<Origin> trials =
                distinct.stream().map(Origin::withoutTrial).collect(ImmutableMultiset.toImmutableMultiset());
        boolean byYear = trials.elementSet().size()
                > distinct.stream().map(Origin::site).distinct().count();
        for (Origin origin : distinct) {
            String year = byYear ? origin.year() : "";
            String trial = trials.count(origin.withoutTrial()) > 1 ? origin.trial() : "";
            String site = sitesAreNamed || (year + trial).isEmpty() ? origin.site() : "";
            String name =
                    Stream.of(site, year, trial).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
            if (origins.put(name, origin) != null) {
                throw new InputException("Two environments would both be called " + CellText.quoted(name)
                        + ", from their site, year and trial. Rename one of them in the sheet.");
            }
            names.put(origin, name);
        }
    }

    String name(Origin origin) {
        return Objects.requireNonNull(names.get(origin));
    }

    /** The environments of some plots, which have their names as sites. */
    List<Environment> of(List<HarvestPlot> plots, TrialKind kind, Field.Corner start) {
        return Runs.of(plots, HarvestPlot::site).stream()
                .map(site -> {
                    String name = site.get(0).site();
                    Origin origin = Objects.requireNonNull(origins.get(name));
                    return new Environment(name, origin.site(), origin.year(), origin.trial(), kind, start);
                })
                .toList();
    }
}
