package org.furrow.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furrow.analyzer.Adjustment;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.Scope;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which analyses to run, and what to ask of them. */
final class ModelOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            split = ",",
            order = 30,
            description = "intrablock, classical, reml or a plugin's (default: all that apply).")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--scope",
            paramLabel = "site|across-sites",
            order = 31,
            description = "Only each site, or only across sites (default: both).")
    @Nullable
    String scope;

    @Option(
            names = "--residual",
            paramLabel = "by-site|common",
            order = 32,
            description = "Across sites, an error variance for each site (the default) or one for all.")
    String residual = "by-site";

    @Option(
            names = "--random-entries",
            order = 33,
            description = "Take entries as random in each site's REML, for BLUPs and heritability.")
    boolean randomEntries;

    @Option(
            names = "--lower-is-better",
            paramLabel = "TRAIT",
            order = 34,
            description = "Rank this trait from low to high.")
    List<String> lowerIsBetter = new ArrayList<>();

    @Option(
            names = "--compare",
            paramLabel = "ENTRY",
            split = ",",
            order = 35,
            description = "Test all pairs of these entries, with letter groups.")
    List<String> compared = new ArrayList<>();

    @Option(names = "--compare-all", order = 36, description = "The same for all entries, up to 250.")
    boolean compareAll;

    @Option(
            names = "--adjust",
            paramLabel = "tukey|holm|none",
            order = 37,
            description = "How those tests allow for their number (default: tukey).")
    @Nullable
    Adjustment adjustment;

    @Option(
            names = "--trend",
            paramLabel = "TERM",
            split = ",",
            order = 38,
            description = "In a row-column trial, polynomials in row and column position, such as R1,R2,C1,R1C1.")
    List<String> trend = new ArrayList<>();

    @Option(
            names = "--contrast",
            paramLabel = "FACTOR:LEVEL=WEIGHT,...",
            order = 39,
            description =
                    "In a split-plot, test a contrast such as sub:0=-2,50=1,100=1. A semicolon adds another to the same test.")
    List<String> contrasts = new ArrayList<>();

    @Option(
            names = "--interblock-slopes",
            order = 40,
            description = "Give each covariate a second slope, between blocks.")
    boolean interblockSlopes;

    @Option(
            names = "--standardized",
            order = 41,
            description = "Across sites, also analyse the means divided by their standard errors.")
    boolean standardized;

    AnalysisOptions.Builder builder() {
        if (!List.of("by-site", "common").contains(residual.toLowerCase(Locale.ROOT))) {
            throw new InputException("--residual takes by-site or common, not '" + residual + "'.");
        }
        if (adjustment != null && !compareAll && compared.isEmpty()) {
            throw new InputException("--adjust needs pairs to adjust. Add --compare-all, or --compare A,B,C.");
        }
        return AnalysisOptions.builder()
                .methods(methods)
                .scope(scope == null ? null : Scope.of(scope))
                .commonResidual(residual.equalsIgnoreCase("common"))
                .randomEntries(randomEntries)
                .lowerIsBetter(lowerIsBetter)
                .compared(compared.stream().map(Words::tidy).toList())
                .compareAll(compareAll)
                .adjustment(adjustment == null ? Adjustment.TUKEY : adjustment)
                .trend(trend)
                .contrasts(contrasts)
                .interblockSlopes(interblockSlopes)
                .standardized(standardized);
    }
}
