package org.furrow.analyzer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.furrow.analyzer.internal.options.LevelContrast;
import org.furrow.analyzer.internal.options.TrendTerm;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.NaturalOrder;
import org.furrow.support.text.Words;

/** What is to be run on a harvest. Making it refuses every option that would have no effect there. */
record ChosenMethods(Set<String> methods, boolean eachSite, boolean acrossSites) {
    private static final int MOST_COMPARED = 250;

    static ChosenMethods of(Harvest harvest, int sites, AnalysisOptions options, List<Analysis> analyses) {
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
        ChosenMethods chosen = new ChosenMethods(
                methods,
                eachSite && atSite.stream().anyMatch(methods::contains),
                across && overSites.stream().anyMatch(methods::contains));
        chosen.checkModel(harvest, options);
        checkNames(harvest, options);
        return chosen;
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
        Structure structure = harvest.kind().structure();
        boolean inBlocks = !structure.isSplit() && !structure.isCrossed();
        needs(
                options.randomEntries(),
                !structure.isSplit() && methods.contains("reml"),
                "--random-entries",
                "the method reml, and a trial that is not a split-plot");
        needs(
                options.interblockSlopes(),
                inBlocks
                        && !harvest.covariates().isEmpty()
                        && harvest.plots().stream()
                                .anyMatch(plot -> !plot.block().isEmpty()),
                "--interblock-slopes",
                "a --covariate, and a trial with blocks inside its replicates");
        needs(
                options.standardized(),
                acrossSites && methods.contains("classical") && inBlocks,
                "--standardized",
                "the method classical across the sites of a trial in blocks");
        needs(!options.trend().isEmpty(), structure.isCrossed(), "--trend", "an augmented row-column trial");

        needs(!options.contrasts().isEmpty(), structure.isSplit(), "--contrast", "a split-plot trial");
        TrendTerm.check(
                options.trend(),
                distinct(harvest, HarvestPlot::row).size(),
                distinct(harvest, HarvestPlot::column).size());
        for (String written : options.contrasts()) {
            LevelContrast contrast = LevelContrast.parse(written, structure);
            List<String> levels = distinct(harvest, plot -> plot.levels().get(contrast.factor())).stream()
                    .sorted(NaturalOrder.OF_TEXT)
                    .toList();
            contrast.unknownAmong(levels).ifPresent(level -> {
                throw new InputException("The contrast '" + written + "' names '" + level
                        + "', which is not a level. The levels are " + Words.list(levels) + ".");
            });
        }
    }

    private static <T> Set<T> distinct(Harvest harvest, Function<HarvestPlot, T> property) {
        return harvest.plots().stream().map(property).collect(Collectors.toSet());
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
            checkCompared(options, distinct(harvest, HarvestPlot::entry));
        }
    }

    /** Refuses names that are not entries, and a number of them that cannot be compared. */
    private static void checkCompared(AnalysisOptions options, Set<String> entries) {
        for (String name : options.compared()) {
            if (!entries.contains(name)) {
                throw new InputException("--compare names '" + name + "', which is not an entry. The nearest is '"
                        + Words.nearest(name, entries.stream().sorted()).orElse("") + "'.");
            }
        }
        int count = options.compareAll()
                ? entries.size()
                : Set.copyOf(options.compared()).size();
        if (count < 2 || count > MOST_COMPARED) {
            throw new InputException("Pairs can be compared among 2 to " + MOST_COMPARED + " entries, not "
                    + Words.count(count, "entry", "entries") + ". Name those of interest, as in --compare A,B,C.");
        }
    }
}
