package org.furrow.generator;

import java.util.List;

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
 */
public record Suggestion(
        Family family,
        String title,
        int plots,
        double efficiency,
        boolean approximate,
        int errorDf,
        List<String> warnings,
        PlanRequest request) {
    public Suggestion {
        warnings = List.copyOf(warnings);
    }
}
