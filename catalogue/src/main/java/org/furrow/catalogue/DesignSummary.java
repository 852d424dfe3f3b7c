package org.furrow.catalogue;

import java.util.List;

/**
 * What a plan says about its design, at one site.
 *
 * @param id the design ID
 * @param title the design in words
 * @param efficiency the efficiency factor
 * @param errorDf the error degrees of freedom
 * @param figures further measures of the design
 * @param notes what was chosen for the user, and why
 * @param warnings what the user should know before sowing
 */
public record DesignSummary(
        String id,
        String title,
        double efficiency,
        int errorDf,
        List<Figure> figures,
        List<String> notes,
        List<String> warnings) {
    public DesignSummary {
        figures = List.copyOf(figures);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }
}
