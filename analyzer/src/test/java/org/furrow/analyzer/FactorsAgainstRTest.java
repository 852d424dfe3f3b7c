package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.MoreCollectors;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.model.MixedModel;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated trials with factors, against lm, aov, lmerTest, emmeans and MASS. The data and values are from reference.R. */
class FactorsAgainstRTest {
    private static final Map<String, Findings> FOUND = new ConcurrentHashMap<>();

    static HarvestRequest request(String trial, TrialKind kind, String... factors) {
        Path sheet = Path.of("src/test/resources/org/furrow/analyzer/factors", trial + ".csv");
        return HarvestRequest.of(List.of(sheet)).withDesign(kind).withFactors(List.of(factors));
    }

    private static Findings analyse(String trial) {
        List<String> stand = List.of("stand");
        HarvestRequest request =
                switch (trial) {
                    case "blocks" ->
                        request(trial, TrialKind.BLOCKS, "variety", "N").withCovariates(stand);
                    case "row-column" -> request(trial, TrialKind.ROW_COLUMN, "a", "b");
                    case "confounded" -> request(trial, TrialKind.BLOCKS, "n", "p", "k");
                    case "latin-sites" -> request(trial, TrialKind.ROW_COLUMN, "a", "b");
                    case "unblocked-sites" -> request(trial, TrialKind.UNBLOCKED, "a", "dose");
                    case "strips" ->
                        request(trial, TrialKind.STRIP_PLOT, "main=till", "main=water", "sub=N")
                                .withCovariates(stand);
                    default -> request(trial.replace(", log", ""), TrialKind.BLOCKS);
                };
        AnalysisOptions options = AnalysisOptions.builder()
                .commonResidual(trial.endsWith("sites"))
                .contrasts(trial.equals("blocks") ? List.of("variety:A=-2,B=1,C=1") : List.of())
                .transforms(trial.endsWith("log") ? List.of("yield=log") : List.of())
                .build();
        return Analyzer.analyze(Harvests.read(request), options);
    }

    private static Result result(String trial, String method) {
        return FOUND.computeIfAbsent(trial, FactorsAgainstRTest::analyse).sections().get(0).results().stream()
                .filter(result -> result.method().equals(method))
                .collect(MoreCollectors.onlyElement());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/org/furrow/analyzer/factors/expected.tsv", numLinesToSkip = 1, delimiter = '\t')
    void agreesWithR(String trial, String method, String what, String name, double value) {
        Result result = result(trial, method);
        double found =
                switch (what) {
                    case "variance" -> result.variance(name);
                    case "figure" -> result.figure(name);
                    case "df" -> line(result, name).df();
                    case "f" -> line(result, name).f();
                    case "mean" -> mean(result, name).mean();
                    case "se" -> mean(result, name).se();
                    case "backMean" -> result.scale().back(mean(result, name).mean());
                    case "backLower" -> result.scale().back(mean(result, name).lower());
                    case "backUpper" -> result.scale().back(mean(result, name).upper());
                    default -> cell(result, Splitter.on('/').splitToList(what), name);
                };
        // The degrees of freedom come from the average information, and those of lmerTest from the observed one.
        double share = what.endsWith("Df") ? 0.05 : method.equals("reml") ? 1e-3 : 2e-4;
        assertThat(found).isCloseTo(value, within(what.equals("figure") ? 1e-3 : share * Math.abs(value) + 1e-7));
    }

    private static AnovaLine line(Result result, String source) {
        return result.anova().stream()
                .filter(line -> line.source().equals(source))
                .findFirst()
                .orElseThrow();
    }

    private static EntryMean mean(Result result, String entry) {
        return result.means().stream()
                .filter(mean -> mean.entry().equals(entry))
                .collect(MoreCollectors.onlyElement());
    }

    /** The column "differ" is 1 for two rows that share no letter. */
    private static double cell(Result result, List<String> tableAndColumn, String label) {
        ResultTable table = result.tables().stream()
                .filter(each -> each.key().equals(tableAndColumn.get(0)))
                .collect(MoreCollectors.onlyElement());
        List<ResultTable.Row> rows = Splitter.on(" - ")
                .splitToStream(label)
                .map(name -> table.rows().stream()
                        .filter(row -> row.label().equals(name))
                        .collect(MoreCollectors.onlyElement()))
                .toList();
        if (tableAndColumn.get(1).equals("differ")) {
            return CharMatcher.anyOf(rows.get(0).letters())
                            .matchesNoneOf(rows.get(1).letters())
                    ? 1
                    : 0;
        }
        return rows.get(0)
                .values()
                .get(Lists.transform(table.columns(), ResultTable.Column::key).indexOf(tableAndColumn.get(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"intrablock", "classical", "reml"})
    void aConfoundedLineIsNamedAndNotTested(String method) {
        Result result = result("confounded", method);
        assertThat(result.finding()).contains("n × p × k is confounded with blocks");
        assertThat(result.anova()).noneMatch(line -> line.source().equals("n × p × k"));
        assertThat(result.tables().stream().flatMap(table -> table.rows().stream()))
                .noneMatch(row -> row.label().contains("n, p and k"));
    }

    @Test
    void aScaleIsSuggestedOnlyWhereTheResidualsCallForIt() {
        assertThat(result("skewed", "intrablock").warnings())
                .singleElement()
                .asString()
                .contains("--transform yield=log");
        assertThat(result("skewed, log", "intrablock").warnings()).isEmpty();
        assertThat(result("blocks", "intrablock").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"row-column, ROW_COLUMN, a b", "latin-sites, ROW_COLUMN, a b", "latin-sites, UNBLOCKED, a b"})
    void theSpatialModelAddsToTheDesignsOwn(String trial, TrialKind kind, String factors) {
        AnalysisOptions options =
                AnalysisOptions.builder().methods(List.of("reml", "spatial")).build();
        List<Result> results = Analyzer.analyze(Harvests.read(request(trial, kind, factors.split(" "))), options)
                .sections()
                .get(0)
                .results();
        Map<String, Result> byMethod = Maps.uniqueIndex(results, Result::method);
        assertThat(byMethod.get("spatial").figure("deviance"))
                .isLessThan(byMethod.get("reml").figure("deviance") + 1e-3);
        assertThat(byMethod.get("spatial").tables())
                .extracting(ResultTable::key)
                .contains("tests", "aMeans", "aByB");
    }

    @Test
    void aPluginThatDeclaresTheDesignsTermsGetsTheFitOfLme4() {
        Analysis plugin = new BuiltInAnalysis("own", "", (structure, scope) -> true) {
            @Override
            public Result analyze(Observations observations) {
                return MixedModel.of(observations)
                        .fixed("replicate", HarvestPlot::replicate)
                        .random("row", plot -> List.of(plot.replicate(), plot.row()))
                        .random("column", plot -> List.of(plot.replicate(), plot.column()))
                        .fit(method(), "Own")
                        .build();
            }
        };
        Harvest harvest = Harvests.read(request("row-column", TrialKind.ROW_COLUMN, "a", "b"));
        Result own = Analyzer.analyze(harvest, AnalysisOptions.DEFAULT, List.of(plugin))
                .sections()
                .get(0)
                .results()
                .get(0);
        // That of reml is held against lme4 above.
        Result reml = result("row-column", "reml");
        assertThat(own.variance("column")).isCloseTo(reml.variance("column"), within(1e-4));
        assertThat(mean(own, "a1:b1").mean()).isCloseTo(mean(reml, "a1:b1").mean(), within(1e-4));
        assertThat(mean(own, "a1:b1").se()).isCloseTo(mean(reml, "a1:b1").se(), within(1e-4));
        assertThat(own.model()).isEqualTo("REML with replicate and entries fixed, and row and column random.");
    }
}
