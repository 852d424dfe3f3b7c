package org.furrow.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Field.Corner;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;

/**
 * Plans made by rule: two stacked replicates in blocks of two, serpentine, numbered from 1001 and 2001. Entry 1 is a
 * check. Each replicate starts a new row, so a width that does not divide the entries leaves fillers.
 */
final class Plans {
    private Plans() {}

    static List<String> names(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> "Line " + i).toList();
    }

    static Plan of(List<String> names, int width, String... sites) {
        return of(names, width, Corner.TOP_LEFT, 0, sites);
    }

    static Plan of(List<String> names, int width, Corner start, int border, String... siteNames) {
        int n = names.size();
        int depth = (n + width - 1) / width;
        List<Entry> entries = IntStream.range(0, n)
                .mapToObj(i -> new Entry(i + 1, names.get(i), i == 0, "", ""))
                .toList();
        List<Site> sites = new ArrayList<>();
        for (String name : siteNames.length == 0 ? List.of("1") : List.of(siteNames)) {
            List<Plot> plots = new ArrayList<>();
            for (int replicate = 1; replicate <= 2; replicate++) {
                for (int i = 0; i < n; i++) {
                    int row = (replicate - 1) * depth + i / width + 1;
                    int column = row % 2 == 1 ? i % width + 1 : width - i % width;
                    int entry = (i + replicate - 1 + sites.size()) % n + 1;
                    plots.add(new Plot(1000 * replicate + i + 1, replicate, i / 2 + 1, row, column, entry));
                }
            }
            sites.add(new Site(sites.size() + 1, name, plots));
        }
        DesignSummary design = new DesignSummary(
                "circulant-" + n + "-1",
                "A ring of pairs",
                0.4286,
                1,
                List.of(new Figure("share", "Share of plots given to checks", 0.16667)),
                List.of("A note."),
                List.of("A warning."));
        Field field = new Field(2 * depth, width, start, true, border, new Field.PlotSize(1.5, 10));
        return Plan.of(design, 42, "by rule", field, entries, sites);
    }
}
