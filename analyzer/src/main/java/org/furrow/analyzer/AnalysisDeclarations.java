package org.furrow.analyzer;

import static org.furrow.support.options.Syntax.choice;
import static org.furrow.support.options.Syntax.flag;
import static org.furrow.support.options.Syntax.names;
import static org.furrow.support.options.Syntax.several;
import static org.furrow.support.options.Syntax.whole;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.furrow.analyzer.internal.options.LevelContrast;
import org.furrow.analyzer.internal.options.TrendTerm;
import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax.Kind;
import org.furrow.support.text.NaturalOrder;
import org.furrow.support.text.Words;

/** The options that say which analyses to run and what to ask of them, and where each applies. */
final class AnalysisDeclarations extends Options<AnalysisOptions.Builder, ChosenMethods> {
    private static final int MOST_COMPARED = 250;

    private enum ErrorVariance {
        BY_SITE,
        COMMON
    }

    AnalysisDeclarations() {
        group(HarvestDeclarations.COLUMNS);
        add("lower-is-better", several(Kind.HEADERS, "TRAIT"), AnalysisOptions.Builder::lowerIsBetter)
                .help("Rank this trait from low to high.")
                .field("Lower is better", "")
                .check(AnalysisDeclarations::unknownTrait);
        group("Methods and comparisons");
        add("method", names("NAME"), AnalysisOptions.Builder::methods)
                .help(
                        "intrablock, classical, reml, spatial, factor-analytic, ammi, gge or a plugin's (default: all that apply).")
                .field("Methods", "By default, all that apply.");
        add(
                        "scope",
                        choice(Scope.class, "Each site and across", "Each site", "Across sites"),
                        AnalysisOptions.Builder::scope)
                .help("Only each site, or only across sites (default: both).")
                .field("Scope", "");
        add("residual", choice(ErrorVariance.class, "One for each site", "One for all sites"), this::residual)
                .help("Across sites, an error variance for each site (the default) or one for all.")
                .field("Error variance", "");
        add("compare", names("ENTRY"), (to, names) -> to.compared(Lists.transform(names, Words::tidy)))
                .help("Test all pairs of these entries, with letter groups.")
                .field("Entries to compare", "All pairs of these are tested, with letter groups.")
                .check(AnalysisDeclarations::incomparable);
        add("compare-all", flag(), AnalysisOptions.Builder::compareAll)
                .help("The same for all entries, up to " + MOST_COMPARED + ".")
                .field("Compare all pairs", "Up to " + MOST_COMPARED + " entries.");
        add("adjust", choice(Adjustment.class, "Tukey", "Holm", "None"), AnalysisOptions.Builder::typedAdjustment)
                .help("How those tests and a factor's letter groups allow for their number (default: tukey).")
                .field("Adjustment", "Of tests of pairs.")
                .check(AnalysisDeclarations::nothingToAdjust);
        declareModel();
        declareSeries();
    }

    private void declareModel() {
        add("transform", several(Kind.LINES, "TRAIT=SCALE"), AnalysisOptions.Builder::transforms)
                .help("Analyse a trait on another scale: " + Transformation.choices() + ".")
                .field("Transformations", "Such as yield=log: " + Transformation.choices() + ". One on each line.");
        add("trend", names("TERM"), AnalysisOptions.Builder::trend)
                .help("Fixed polynomials in row and column position, such as R1,R2,C1,R1C1.")
                .field("Field trend", "Such as R1, C1, R1C1.")
                .needs(
                        "every plot's row and column in the field",
                        run -> !run.options().trend().isEmpty(),
                        ChosenMethods::hasMap)
                .check(AnalysisDeclarations::unfitTrend);
        add("contrast", several(Kind.LINES, "FACTOR:LEVEL=WEIGHT,..."), AnalysisOptions.Builder::contrasts)
                .help("Test a contrast among a factor's levels, such as sub:0=-2,50=1,100=1 or entry:A=1,B=-1. A"
                        + " semicolon adds another to the same test.")
                .field("Contrasts", "Such as sub:0=-1,100=1. One on each line.")
                .needs(
                        "fixed entries: a trial with factors, or one site's analysis of a trial that is not augmented",
                        run -> !run.options().contrasts().isEmpty(),
                        run -> run.structure().isFactorial()
                                || (run.eachSite()
                                        && !run.structure().isAugmented()
                                        && !run.options().randomEntries()))
                .check(AnalysisDeclarations::unknownLevel);
        add("random-entries", flag(), AnalysisOptions.Builder::randomEntries)
                .help("Take entries as random in each site's REML, for BLUPs and heritability.")
                .field("Entries as random", "For BLUPs and heritability.")
                .needs(
                        "the method reml, and a trial of entries, not of factors",
                        run -> run.options().randomEntries(),
                        run -> !run.structure().isFactorial() && run.fitsByReml());
        add("random-checks", flag(), AnalysisOptions.Builder::randomChecks)
                .help(
                        "Take the checks as random wherever the other entries are, so that all are drawn towards the mean alike.")
                .field("Checks as random", "Like the other entries.")
                .needs(
                        "checks among random entries: in reml across sites, in an augmented trial, or with --random-entries",
                        run -> run.options().randomChecks(),
                        run -> run.distinct(HarvestPlot::check).contains(true)
                                && (run.fitsByReml() || run.methods().contains("factor-analytic"))
                                && (run.acrossSites()
                                        || run.structure().isAugmented()
                                        || run.options().randomEntries()));
        add("interblock-slopes", flag(), AnalysisOptions.Builder::interblockSlopes)
                .help("Give each covariate a second slope, between blocks.")
                .field("Slopes between blocks", "A second for each covariate.")
                .needs(
                        "a --covariate, and a trial with blocks inside its replicates",
                        run -> run.options().interblockSlopes(),
                        run -> run.inBlocks()
                                && (run.eachSite() || !run.structure().isFactorial())
                                && !run.harvest().covariates().isEmpty()
                                && !Set.of("").containsAll(run.distinct(HarvestPlot::block)));
    }

    private void declareSeries() {
        add("axes", whole("K"), AnalysisOptions.Builder::axes)
                .help(
                        "The axes of the factor-analytic model (default: by AIC, up to 3), and those that AMMI and GGE list.")
                .field("Axes", "Of the interaction. By default, up to 3.")
                .needs(
                        "the method factor-analytic, ammi or gge, and so three sites or more",
                        run -> run.options().axes() > 0,
                        run -> run.distinct(HarvestPlot::site).size() > 2
                                && Stream.of("factor-analytic", "ammi", "gge").anyMatch(run.methods()::contains));
        add("standardized", flag(), AnalysisOptions.Builder::standardized)
                .help("Across sites, also analyse the means divided by their standard errors.")
                .field("Standardized means", "Also, across sites.")
                .needs(
                        "the method classical across the sites of a trial of entries in blocks",
                        run -> run.options().standardized(),
                        run -> run.acrossSites()
                                && run.methods().contains("classical")
                                && run.inBlocks()
                                && !run.structure().isFactorial());
    }

    private AnalysisOptions.Builder residual(AnalysisOptions.Builder options, ErrorVariance variance) {
        return options.commonResidual(variance == ErrorVariance.COMMON);
    }

    private static Optional<String> nothingToAdjust(ChosenMethods run) {
        AnalysisOptions options = run.options();
        boolean pairs = options.compareAll()
                || !options.compared().isEmpty()
                || run.structure().isFactorial();
        return pairs || !options.isAdjustmentChosen()
                ? Optional.empty()
                : Optional.of("--adjust needs pairs to adjust. Add --compare-all, or --compare A,B,C.");
    }

    private static Optional<String> unknownTrait(ChosenMethods run) {
        List<String> traits = Lists.transform(run.harvest().traits(), Variate::name);
        return run.options().lowerIsBetter().stream()
                .filter(trait -> traits.stream().noneMatch(trait::equalsIgnoreCase))
                .findFirst()
                .map(trait -> "--lower-is-better names '" + trait + "', which is not analysed. The traits are "
                        + Words.list(traits) + ".");
    }

    /** Refuses names that are not entries, and a number of them that cannot be compared. */
    private static Optional<String> incomparable(ChosenMethods run) {
        Set<String> entries = run.distinct(HarvestPlot::entry);
        List<String> named = run.options().compared();
        for (String name : named) {
            if (!entries.contains(name)) {
                return Optional.of("--compare names '" + name + "', which is not an entry. The nearest is '"
                        + Words.nearest(name, entries.stream().sorted()).orElse("") + "'.");
            }
        }
        boolean all = run.options().compareAll();
        int count = (all ? entries : Set.copyOf(named)).size();
        return (all || count > 0) && (count < 2 || count > MOST_COMPARED)
                ? Optional.of("Pairs can be compared among 2 to " + MOST_COMPARED + " entries, not "
                        + Words.count(count, "entry", "entries") + ". Name those of interest, as in --compare A,B,C.")
                : Optional.empty();
    }

    private static Optional<String> unfitTrend(ChosenMethods run) {
        TrendTerm.check(
                run.options().trend(),
                run.distinct(HarvestPlot::row).size(),
                run.distinct(HarvestPlot::column).size());
        return Optional.empty();
    }

    private static Optional<String> unknownLevel(ChosenMethods run) {
        for (String written : run.options().contrasts()) {
            LevelContrast contrast = LevelContrast.parse(written, run.structure());
            List<String> levels = run.distinct(plot -> plot.levels().get(contrast.factor())).stream()
                    .sorted(NaturalOrder.OF_TEXT)
                    .toList();
            Optional<String> unknown = contrast.unknownAmong(levels);
            if (unknown.isPresent()) {
                return Optional.of("The contrast '" + written + "' names '" + unknown.get()
                        + "', which is not a level. The levels are " + Words.list(levels) + ".");
            }
        }
        return Optional.empty();
    }
}
