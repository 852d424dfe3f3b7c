package org.furrow.analyzer.internal.analysis.strata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import com.google.common.primitives.ImmutableDoubleArray;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.Analyzer;
import org.furrow.analyzer.AnovaLine;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Variate;
import org.furrow.analyzer.internal.statistics.Tails;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Words;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * The strata, tests and standard errors follow from a structure alone: here from two with three factors, split twice or
 * in strips. The simulated data and the expected values are from reference.R.
 */
class StructuresTest {
    private static Structure structure(boolean crossed) {
        Unit replicate = Unit.of("rep", "replicate", Label.REPLICATE);
        Unit first = Unit.of("rep:a", "main plot", Label.NONE, replicate);
        Unit second = Unit.of("rep:b", "strip", Label.NONE, replicate);
        Unit subplot = crossed
                ? Unit.of("rep:a:b", "subplot", Label.NONE, first, second)
                : Unit.of("rep:a:b", "subplot", Label.NONE, first);
        Unit plot = Unit.of("residual", "plot", Label.NONE, subplot);
        return Structure.of(plot)
                .allot("a", "a", first)
                .allot("b", "b", crossed ? second : subplot)
                .allot("c", "c", plot);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/org/furrow/analyzer/strata/expected.csv", numLinesToSkip = 1)
    void agreesWithR(String structure, String what, String name, double value, double df) throws IOException {
        Result result = analyse(structure(structure.equals("crossed")), what.equals("wald"));
        List<String> factors = List.of(name.split(":"));
        boolean main = factors.size() == 1;
        List<Double> found =
                switch (what) {
                    case "variance" -> List.of(result.variance(name.toLowerCase(Locale.ROOT)), df);
                    case "sed" ->
                        row(result, "standardErrors", "Two levels of a at one level of each other factor")
                                .subList(0, 2);
                    case "wald" ->
                        Lists.reverse(row(
                                        result,
                                        "tests",
                                        main
                                                ? "Levels of " + name + " do not differ"
                                                : "The factors " + Words.list(factors) + " do not interact")
                                .subList(1, 3));
                    default -> {
                        AnovaLine line = result.anova().stream()
                                .filter(each -> each.source().equalsIgnoreCase(String.join(" × ", factors)))
                                .findFirst()
                                .orElseThrow();
                        assertThat(line.p()).isCloseTo(Tails.f(value, line.df(), df), withinPercentage(0.001));
                        yield List.of(line.f(), df);
                    }
                };
        assertThat(found.get(0)).isCloseTo(value, withinPercentage(0.2));
        assertThat(found.get(1)).isCloseTo(df, withinPercentage(0.5));
    }

    private static List<Double> row(Result result, String table, String label) {
        return result.tables().stream()
                .filter(each -> each.key().equals(table))
                .flatMap(each -> each.rows().stream())
                .filter(row -> row.label().equals(label))
                .findFirst()
                .orElseThrow()
                .values();
    }

    /** By the analysis of variance, or with two plots lost by REML. */
    private static Result analyse(Structure structure, boolean lost) throws IOException {
        List<String> lines = Resources.readLines(
                Resources.getResource("org/furrow/analyzer/strata/three-factors.csv"), StandardCharsets.UTF_8);
        List<HarvestPlot> plots = new ArrayList<>();
        double[] values = new double[lines.size() - 1];
        for (int i = 1; i < lines.size(); i++) {
            String[] cell = lines.get(i).split(",");
            plots.add(new HarvestPlot(
                    "" + i, "1", cell[0], "", 0, 0, cell[1] + ":" + cell[2] + ":" + cell[3], false, cell[1], cell[2]));
            values[i - 1] = lost && (i == 5 || i == 40) ? Double.NaN : Double.parseDouble(cell[4]);
        }
        List<Variate> traits = List.of(new Variate("yield", ImmutableDoubleArray.copyOf(values)));
        Harvest harvest = new Harvest(
                "test",
                TrialKind.SPLIT_PLOT,
                plots,
                traits,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Field.Corner.TOP_LEFT,
                structure);
        return Analyzer.analyze(harvest, AnalysisOptions.DEFAULT, List.of(lost ? new StrataReml() : new StrataAnova()))
                .sections()
                .get(0)
                .results()
                .get(0);
    }
}
