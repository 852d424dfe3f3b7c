package org.furrow.analyzer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.furrow.catalogue.internal.Words;

/** Gathers the warnings of a whole analysis, each once and saying where it applies. */
final class Warnings {
    private static final int MOST_REASONS = 6;

    private final Set<String> all;
    private final int sites;

    Warnings(Harvest harvest, int sites) {
        all = new LinkedHashSet<>(harvest.warnings());
        this.sites = sites;
    }

    void leftOut(String trait, String site, String reason) {
        all.add(trait + " across sites: Site " + site + " is left out. " + reason);
    }

    /** Adds a section's warnings. Where the sites have sections of their own, those list the lost plots. */
    void add(Section section, boolean eachSite) {
        String where = where(section);
        if (!section.lost().isEmpty() && !section.results().isEmpty() && (section.scope() == Scope.SITE || !eachSite)) {
            List<String> labels = section.lost().stream()
                    .map(plot -> section.scope() == Scope.SITE ? plot.label() : plot.label() + " at " + plot.site())
                    .toList();
            all.add(where + Words.count(labels.size(), "plot is", "plots are") + " lost: " + Words.list(labels) + ".");
        }
        for (Section.Skipped skipped : section.skipped()) {
            all.add(where
                    + (section.results().isEmpty()
                            ? "Not analysed. "
                            : "No " + String.join(" or ", skipped.methods()) + " result. ")
                    + skipped.reason());
        }
        for (Result result : section.results()) {
            result.warnings().forEach(warning -> all.add(where + warning));
        }
    }

    private String where(Section section) {
        if (section.scope() == Scope.ACROSS_SITES) {
            return section.trait() + " across sites: ";
        }
        return section.trait() + (sites > 1 ? " at site " + section.site() : "") + ": ";
    }

    String whyNothing(List<Section> sections) {
        List<String> reasons = new ArrayList<>();
        for (Section section : sections) {
            section.skipped().forEach(skipped -> reasons.add(where(section) + skipped.reason()));
        }
        String more = reasons.size() > MOST_REASONS ? "\n  and " + (reasons.size() - MOST_REASONS) + " more." : "";
        return "Nothing could be analysed.\n  "
                + String.join("\n  ", reasons.subList(0, Math.min(MOST_REASONS, reasons.size()))) + more;
    }

    List<String> all() {
        return List.copyOf(all);
    }
}
