package org.furrow.templates.internal.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Residual;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Section;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.support.text.Words;

/** How the sections of an analysis are named, and which of them lead. The page and the terminal share it. */
final class SectionWording {
    /** How many plots a short sentence names. */
    static final int FEW_PLOTS = 10;

    private final Findings findings;
    private final PlotLists plots;
    private final Set<String> joinedTraits = new HashSet<>();
    private final Set<String> traitsBySite = new HashSet<>();

    SectionWording(Findings findings) {
        this.findings = findings;
        plots = new PlotLists(findings.harvest());
        for (Section section : findings.sections()) {
            if (section.scope() == Scope.SITE) {
                traitsBySite.add(section.trait());
            } else if (!section.results().isEmpty()) {
                joinedTraits.add(section.trait());
            }
        }
    }

    PlotLists plots() {
        return plots;
    }

    /** "site", or "environment" where a site has several. */
    String noun() {
        return Environment.noun(findings.harvest().environments());
    }

    /** The preposition that goes with that noun. */
    static String at(String noun) {
        return noun.equals("site") ? "at" : "in";
    }

    /** "24 entries in 72 plots at 3 sites". */
    String size() {
        List<HarvestPlot> all = findings.harvest().plots();
        long entries = all.stream().map(HarvestPlot::entry).distinct().count();
        long checks = all.stream()
                .filter(HarvestPlot::check)
                .map(HarvestPlot::entry)
                .distinct()
                .count();
        List<Environment> environments = findings.harvest().environments();
        long sites = environments.stream().map(Environment::site).distinct().count();
        long years = environments.stream().map(Environment::year).distinct().count();
        String where = Environment.shareSites(environments)
                ? " in " + environments.size() + " environments: " + Words.count(sites, "site")
                        + (years > 1 ? " in " + years + " years" : "")
                : sites > 1 ? " at " + sites + " sites" : "";
        String values = plots.areMeans() ? ", as means" : " in " + Words.count(all.size(), "plot");
        return Words.count(entries - checks, "entry", "entries")
                + (checks > 0 ? " and " + Words.count(checks, "check") : "")
                + values
                + where
                + (years == 1 && !environments.get(0).year().isEmpty()
                        ? ", " + environments.get(0).year()
                        : "");
    }

    /** How to read an entry's name in a trial of several factors; else nothing. */
    String levels() {
        List<String> factors = Lists.transform(findings.harvest().structure().factors(), TreatmentFactor::adjective);
        return factors.size() < 2 ? "" : "An entry's name gives its levels, as " + String.join(":", factors) + ".";
    }

    /** "yield", "yield across sites" or "yield at site Ames". */
    String heading(Section section) {
        if (section.scope() == Scope.ACROSS_SITES) {
            return section.trait() + " across " + noun() + "s";
        }
        return plots.severalSites() ? section.trait() + plots.where(section.site()) : section.trait();
    }

    /** Whether the section is one site's part of a trait that has a result across sites. */
    boolean supporting(Section section) {
        return section.scope() == Scope.SITE && joinedTraits.contains(section.trait());
    }

    /** The sections that support no other. */
    List<Section> leading() {
        return findings.sections().stream()
                .filter(section -> !supporting(section))
                .toList();
    }

    /** The warnings that are not shown with the reading of the sheets. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(findings.warnings());
        warnings.removeAll(findings.harvest().reading().warnings());
        return warnings;
    }

    /** Whether the section is across sites, and the sites have sections of their own. */
    boolean supported(Section section) {
        return section.scope() == Scope.ACROSS_SITES && traitsBySite.contains(section.trait());
    }

    /** The sentence on a section's lost plots, or nothing. It leaves their names to the sites' own sections. */
    String lost(Section section, int most) {
        if (plots.areMeans()) {
            return section.lost().isEmpty()
                    ? ""
                    : "The table has " + Words.count(section.lost().size(), "empty cell") + ".";
        }
        if (supported(section) && !section.lost().isEmpty()) {
            return Words.count(section.lost().size(), "plot") + " lost, named under each " + noun() + ".";
        }
        return plots.sentence("lost", section.lost(), most, section.scope());
    }

    /** A short sentence on the suspect plots of the recommended result, or nothing. */
    String suspect(Section section) {
        List<HarvestPlot> suspects = section.results().stream()
                .limit(1)
                .flatMap(result -> PlotLists.suspects(result).stream())
                .map(Residual::plot)
                .toList();
        return plots.sentence("suspect, but kept", suspects, FEW_PLOTS, section.scope());
    }

    /** A sentence for each reason that kept methods from being used. */
    static List<String> skipped(Section section) {
        boolean onlyReason = section.results().isEmpty() && section.skipped().size() == 1;
        List<String> sentences = new ArrayList<>();
        for (Section.Skipped skipped : section.skipped()) {
            String by = onlyReason || skipped.methods().isEmpty() ? "" : " by " + Words.list(skipped.methods());
            sentences.add("Not analysed" + by + ". " + skipped.reason());
        }
        return sentences;
    }
}
