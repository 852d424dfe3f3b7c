package org.furrow.analyzer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.furrow.support.text.Words;

/** Gathers the warnings of a whole analysis, each once and saying where it applies. */
final class Warnings {
    private static final int MOST_REASONS = 6;

    private final Set<String> all;
    private final boolean severalSites;
    private final boolean environments;

    /** An empty cell in a table of means is a gap, and no loss. */
    private final boolean ofMeans;

    Warnings(Harvest harvest) {
        all = new LinkedHashSet<>(harvest.warnings());
        environments = Environment.shareSites(harvest.environments());
        ofMeans = harvest.structure().isTableOfMeans();
        severalSites = harvest.plots().stream()
                .anyMatch(plot -> !plot.site().equals(harvest.plots().get(0).site()));
    }

    /** The findings' warnings, and after them the lost plots and skipped methods, which a page shows in their place. */
    static List<String> withLostAndSkipped(Findings findings) {
        Warnings warnings = new Warnings(findings.harvest());
        warnings.all.addAll(findings.warnings());
        boolean eachSite = findings.sections().stream().anyMatch(section -> section.scope() == Scope.SITE);
        for (Section section : findings.sections()) {
            if (!section.results().isEmpty()) {
                warnings.addLostAndSkipped(section, section.scope() == Scope.SITE || !eachSite);
            }
        }
        return warnings.all();
    }

    private void addLostAndSkipped(Section section, boolean withLost) {
        if (withLost && !ofMeans && !section.lost().isEmpty()) {
            List<String> labels = section.lost().stream()
                    .map(plot -> section.scope() == Scope.SITE ? plot.label() : plot.label() + " at " + plot.site())
                    .toList();
            all.add(where(section) + Words.count(labels.size(), "plot is", "plots are") + " lost: " + Words.list(labels)
                    + ".");
        }
        for (Section.Skipped skipped : section.skipped()) {
            all.add(where(section) + "No " + String.join(" or ", skipped.methods()) + " result. " + skipped.reason());
        }
    }

    void add(String warning) {
        all.add(warning);
    }

    void leftOut(String trait, String site, String reason) {
        all.add(trait + " across sites: " + (environments ? "" : "Site ") + site + " is left out. " + reason);
    }

    /** Adds the warnings of one trait's sections. What several sites share is said once. */
    void add(List<Section> sections) {
        Map<String, Set<String>> sitesOf = new LinkedHashMap<>();
        for (Section section : sections) {
            List<String> texts = new ArrayList<>();
            if (section.results().isEmpty()) {
                section.skipped().forEach(skipped -> texts.add("Not analysed. " + skipped.reason()));
            }
            section.results().forEach(result -> texts.addAll(result.warnings()));
            for (String text : texts) {
                if (section.scope() == Scope.SITE && severalSites) {
                    sitesOf.computeIfAbsent(text, unused -> new LinkedHashSet<>())
                            .add(section.site());
                } else {
                    all.add(where(section) + text);
                }
            }
        }
        sitesOf.forEach((text, sites) -> all.add(sections.get(0).trait() + at(sites) + ": " + text));
    }

    private String at(Set<String> sites) {
        return (environments ? " in " : sites.size() > 1 ? " at sites " : " at site ") + Words.list(sites);
    }

    private String where(Section section) {
        if (section.scope() == Scope.ACROSS_SITES) {
            return section.trait() + " across sites: ";
        }
        return section.trait() + (severalSites ? at(Set.of(section.site())) : "") + ": ";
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
