package org.furrow.analyzer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.furrow.analyzer.internal.analysis.Comparisons;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.analysis.split.LevelContrast;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.catalogue.internal.Words;

/** What is to be run on a harvest. Making it refuses every option that would have no effect there. */
record Agenda(Set<String> methods, boolean eachSite, boolean acrossSites) {
    static Agenda of(Harvest harvest, int sites, AnalysisOptions options, List<Analysis> analyses) {
        boolean eachSite = options.scope().orElse(Scope.SITE) == Scope.SITE;
        boolean across = sites > 1 && options.scope().orElse(Scope.ACROSS_SITES) == Scope.ACROSS_SITES;
        if (!eachSite && !across) {
            throw new InputException("--scope across-sites needs data from two sites or more, and there is one."
                    + " If the sheet has a column of sites, name it with --column site=HEADER.");
        }
        Set<String> atSite = names(analyses, harvest.kind(), Scope.SITE);
        Set<String> overSites = names(analyses, harvest.kind(), Scope.ACROSS_SITES);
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
        Agenda agenda = new Agenda(
                methods,
                eachSite && atSite.stream().anyMatch(methods::contains),
                across && overSites.stream().anyMatch(methods::contains));
        agenda.checkModel(harvest, options);
        checkNames(harvest, options);
        return agenda;
    }

    private static Set<String> names(List<Analysis> analyses, TrialKind kind, Scope scope) {
        Set<String> names = new LinkedHashSet<>();
        for (Analysis analysis : analyses) {
            if (analysis.applies(kind, scope) && !names.add(analysis.method())) {
                throw new InputException(
                        "Two analyses are named '" + analysis.method() + "'. Rename or remove the plugin "
                                + analysis.getClass().getName() + ".");
            }
        }
        return names;
    }

    private void checkModel(Harvest harvest, AnalysisOptions options) {
        TrialKind kind = harvest.kind();
        needs(
                options.randomEntries(),
                kind != TrialKind.SPLIT_PLOT && methods.contains("reml"),
                "--random-entries",
                "the method reml, and a trial that is not a split-plot");
        needs(
                options.interblockSlopes(),
                (kind == TrialKind.BLOCKS || kind == TrialKind.AUGMENTED)
                        && !harvest.covariates().isEmpty()
                        && harvest.plots().stream()
                                .anyMatch(plot -> !plot.block().isEmpty()),
                "--interblock-slopes",
                "a --covariate, and a trial with blocks inside its replicates");
        needs(
                options.standardized(),
                acrossSites
                        && methods.contains("classical")
                        && (kind == TrialKind.BLOCKS || kind == TrialKind.AUGMENTED),
                "--standardized",
                "the method classical across the sites of a trial in blocks");
        needs(
                !options.trend().isEmpty(),
                kind == TrialKind.AUGMENTED_ROW_COLUMN,
                "--trend",
                "an augmented row-column trial");

        needs(!options.contrasts().isEmpty(), kind == TrialKind.SPLIT_PLOT, "--contrast", "a split-plot trial");
        Trend.check(options.trend(), harvest.plots());
        options.contrasts().forEach(written -> LevelContrast.parse(written).check(harvest.plots()));
    }

    private static void needs(boolean asked, boolean met, String option, String what) {
        if (asked && !met) {
            throw new InputException(option + " needs " + what + ". Leave it out.");
        }
    }

    private static void checkNames(Harvest harvest, AnalysisOptions options) {
        List<String> traits = harvest.traits().stream().map(Variate::name).toList();
        for (String trait : options.lowerIsBetter()) {
            if (traits.stream().noneMatch(trait::equalsIgnoreCase)) {
                throw new InputException("--lower-is-better names '" + trait
                        + "', which is not analysed. The traits are " + Words.list(traits) + ".");
            }
        }
        if (options.compareAll() || !options.compared().isEmpty()) {
            Comparisons.check(
                    options, harvest.plots().stream().map(HarvestPlot::entry).collect(Collectors.toSet()));
        }
    }
}
