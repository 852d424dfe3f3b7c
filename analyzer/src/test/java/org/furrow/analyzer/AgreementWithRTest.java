package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compares with R's lm, lme4, lmerTest, emmeans and glmmTMB on simulated trials; see {@code simulated/reference.R}. */
class AgreementWithRTest {
    @TestFactory
    Stream<DynamicTest> everyQuantityAgrees() throws IOException {
        Map<List<String>, List<List<String>>> jobs =
                Files.readAllLines(Trials.resource("simulated/expected.tsv")).stream()
                        .skip(1)
                        .map(line -> List.of(line.split("\t", -1)))
                        .collect(Collectors.groupingBy(
                                row -> row.subList(0, 4), LinkedHashMap::new, Collectors.toList()));
        return jobs.entrySet().stream()
                .map(job -> DynamicTest.dynamicTest(job.getKey().toString(), () -> {
                    Result result = analyze(job.getKey());
                    for (List<String> row : job.getValue()) {
                        double expected = Double.parseDouble(row.get(5));
                        assertThat(quantity(result, row.get(4).split("/", -1)))
                                .as(row.get(4))
                                .isCloseTo(expected, within(2e-4 * Math.abs(expected) + 1e-8));
                    }
                }));
    }

    private static Result analyze(List<String> job) {
        String file = job.get(0);
        TrialKind kind = file.startsWith("split")
                ? TrialKind.SPLIT_PLOT
                : file.startsWith("row") ? TrialKind.AUGMENTED_ROW_COLUMN : TrialKind.BLOCKS;
        HarvestRequest request = Trials.request("simulated/" + file, kind);
        AnalysisOptions.Builder options =
                AnalysisOptions.builder().methods(List.of(job.get(2))).scope(Scope.of(job.get(3)));
        for (String option : job.get(1).split(" ", -1)) {
            List<String> values = List.of(option.replaceFirst(".*=", "").split(",", -1));
            switch (option.replaceFirst("=.*", "")) {
                case "stand" -> request = request.withCovariates(values);
                case "checks" -> request = request.withChecks(values);
                case "trend" -> options.trend(values);
                case "tukey" -> options.compareAll(true);
                case "holm" -> options.compareAll(true).adjustment(Adjustment.HOLM);
                case "interblock" -> options.interblockSlopes(true);
                case "random" -> options.randomEntries(true);
                case "common" -> options.commonResidual(true);
                case "standardized" -> options.standardized(true);
                case "contrasts" -> options.contrasts(List.of("sub:0=-3,50=-1,100=1,150=3", "main:A=1,B=-1;A=1,C=-1"));
                default -> assertThat(option).isEmpty();
            }
        }
        return Trials.result(Analyzer.analyze(Harvests.read(request), options.build()), job.get(2));
    }

    private static double quantity(Result result, String... path) throws ReflectiveOperationException {
        return switch (path[0]) {
            case "variance" -> result.variance(path[1]);
            case "figure" -> result.figure(path[1]);
            case "table" -> Trials.cell(result, path[1], path[2], path[3]);
            case "mean" -> component(Trials.mean(result, path[1]), path[2]);
            case "anova" -> component(Trials.line(result, path[1]), path[2]);
            case "slope" ->
                component(
                        result.slopes().stream()
                                .filter(slope -> slope.covariate().equals(path[1]))
                                .findFirst()
                                .orElseThrow(),
                        path[2]);
            case "residual" ->
                result.residualBySite().stream()
                        .filter(site -> site.name().equals(path[1]))
                        .findFirst()
                        .orElseThrow()
                        .value();
            case "pair" -> pair(result, path[1].split(" - ", -1), path[2]);
            case "largestStudentized" ->
                result.residuals().stream()
                        .mapToDouble(r -> Math.abs(r.studentized()))
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow();
            default -> throw new AssertionError(path[0]);
        };
    }

    private static double pair(Result result, String[] entries, String column) {
        int first = Trials.mean(result, entries[0]).mean()
                        > Trials.mean(result, entries[1]).mean()
                ? 0
                : 1;
        return Trials.cell(result, "differences", entries[first] + " − " + entries[1 - first], column);
    }

    private static double component(Record record, String name) throws ReflectiveOperationException {
        return (double) record.getClass().getMethod(name).invoke(record);
    }
}
