package org.furrow.analyzer;

import java.util.List;

/**
 * All that the analysis of a harvest found.
 *
 * @param harvest what was analysed
 * @param sections trait by trait: the section across sites, if there is one, then each site's
 * @param warnings every warning of the harvest and of the sections, each saying where it applies
 */
public record Findings(Harvest harvest, List<Section> sections, List<String> warnings) {
    public Findings {
        sections = List.copyOf(sections);
        warnings = List.copyOf(warnings);
    }
}
