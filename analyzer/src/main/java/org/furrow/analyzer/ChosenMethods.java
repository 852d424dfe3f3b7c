package org.furrow.analyzer;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Structure;
import org.furrow.support.text.Words;

/** What is to be run on a harvest. Making it refuses every option that would have no effect there. */
record ChosenMethods(
        Harvest harvest, AnalysisOptions options, Set<String> methods, boolean eachSite, boolean acrossSites) {
    static ChosenMethods of(Harvest harvest, int sites, AnalysisOptions options, List<Analysis> analyses) {
        if (harvest.structure().isTableOfMeans()) {
            requireFitForTable(harvest, sites, options);
        }
        boolean eachSite = options.scope().orElse(Scope.SITE) == Scope.SITE;
        boolean across = sites > 1 && options.scope().orElse(Scope.ACROSS_SITES) == Scope.ACROSS_SITES;
        if (!eachSite && !across) {
            throw new InputException("--scope across-sites needs data from two sites or more, and there is one."
                    + " If the sheet has a column of sites, name it with --column site=HEADER.");
        }
        Set<String> atSite = names(analyses, harvest, Scope.SITE);
        Set<String> overSites = names(analyses, harvest, Scope.ACROSS_SITES);
        Set<String> available = new LinkedHashSet<>(eachSite ? atSite : Set.of());
        available.addAll(across ? overSites : Set.of());
        Set<String> methods = new LinkedHashSet<>();
        for (String asked : options.methods()) {
            methods.add(available.stream()
                    .filter(asked::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new InputException("There is no method '" + asked + "' for a trial of the kind "
                            + harvest.kind().label() + (eachSite ? "" : " across sites") + ". Choose from "
                            + Words.list(available) + ".")));
        }
        methods.addAll(options.methods().isEmpty() ? available : Set.of());
        ChosenMethods chosen = new ChosenMethods(
                harvest,
                options,
                methods,
                eachSite && atSite.stream().anyMatch(methods::contains),
                across && overSites.stream().anyMatch(methods::contains));
        new AnalysisDeclarations().fault(chosen).ifPresent(fault -> {
            throw new InputException(fault);
        });
        return chosen;
    }

    private static void requireFitForTable(Harvest harvest, int sites, AnalysisOptions options) {
        if (sites < 2) {
            throw new InputException("A table of means needs two environments or more, and this has one. If a column"
                    + " tells them apart, name it with --column site=HEADER or --column year=HEADER.");
        }
        Map<String, Boolean> given = new LinkedHashMap<>();
        given.put("--scope site", options.scope().orElse(Scope.ACROSS_SITES) == Scope.SITE);
        given.put("--covariate", !harvest.covariates().isEmpty());
        given.put("--trend", !options.trend().isEmpty());
        given.put("--contrast", !options.contrasts().isEmpty());
        given.put("--interblock-slopes", options.interblockSlopes());
        given.put("--standardized", options.standardized());
        given.forEach((option, present) -> {
            if (present) {
                throw new InputException(
                        option + " needs plots, and this is a table of means. Leave it out, or analyse the plots.");
            }
        });
        if (!options.transforms().isEmpty()
                && harvest.errors().stream().anyMatch(errors -> isTransformed(errors.name(), options))) {
            throw new InputException("--transform would leave the standard errors on the old scale. Leave it out,"
                    + " or give the means and their standard errors on the new scale.");
        }
    }

    private static boolean isTransformed(String trait, AnalysisOptions options) {
        return options.transforms().stream()
                .anyMatch(written -> written.substring(0, Math.max(0, written.lastIndexOf('=')))
                        .strip()
                        .equalsIgnoreCase(trait));
    }

    private static Set<String> names(List<Analysis> analyses, Harvest harvest, Scope scope) {
        Set<String> names = new LinkedHashSet<>();
        for (Analysis analysis : analyses) {
            if (analysis.appliesTo(harvest, scope) && !names.add(analysis.method())) {
                throw new InputException(
                        "Two analyses are named '" + analysis.method() + "'. Rename or remove the plugin "
                                + analysis.getClass().getName() + ".");
            }
        }
        return names;
    }

    Structure structure() {
        return harvest.structure();
    }

    boolean fitsByReml() {
        return methods.contains("reml") || methods.contains("spatial");
    }

    boolean hasMap() {
        return harvest.plots().stream().allMatch(HarvestPlot::isPlaced);
    }

    boolean inBlocks() {
        return !structure().isSplit()
                && !structure().isCrossed()
                && !structure().blocking().isEmpty();
    }

    <T> Set<T> distinct(Function<HarvestPlot, T> property) {
        return harvest.plots().stream().map(property).collect(Collectors.toSet());
    }
}
