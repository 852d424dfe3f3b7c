package org.furrow.generator;

import java.util.List;
import org.furrow.catalogue.Figure;

/**
 * A design that fits a request, with the figures by which to compare it with others.
 *
 * @param family the family that offers it
 * @param title the design in words
 * @param plots the plots at one site
 * @param efficiency the efficiency factor
 * @param approximate whether the design is still to be searched for; the efficiency is then an estimate, as a rule
 *     the upper bound
 * @param errorDf the error degrees of freedom at one site
 * @param warnings what the user should know before choosing it
 * @param request the request that plans it
 * @param figures further measures, such as the other errors and the differences that it can detect
 * @param replicates those of its request, as its family counts them: for Latin squares, the squares; 0 if it has none
 */
public record Suggestion(
        Family family,
        String title,
        int plots,
        double efficiency,
        boolean approximate,
        int errorDf,
        List<String> warnings,
        PlanRequest request,
        List<Figure> figures,
        int replicates) {
    public Suggestion {
        warnings = List.copyOf(warnings);
        figures = List.copyOf(figures);
    }

    /** A suggestion without further measures. */
    public Suggestion(
            Family family,
            String title,
            int plots,
            double efficiency,
            boolean approximate,
            int errorDf,
            List<String> warnings,
            PlanRequest request) {
        this(family, title, plots, efficiency, approximate, errorDf, warnings, request, List.of(), 0);
    }
}
