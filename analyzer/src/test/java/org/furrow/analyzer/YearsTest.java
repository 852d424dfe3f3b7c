package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

/** A simulated series of three years, against lme4; see {@code years/reference.R}. */
class YearsTest extends HarvestFiles {
    private static final AnalysisOptions.Builder REML = AnalysisOptions.builder()
            .methods(List.of("reml"))
            .scope(Scope.ACROSS_SITES)
            .commonResidual(true);

    /** The series, with each row changed; an empty one is dropped. */
    private HarvestRequest series(UnaryOperator<String> change) throws IOException {
        List<String> lines = Files.readAllLines(Trials.resource("years/years.csv"));
        return sheet(lines.get(0) + "\n"
                        + lines.stream()
                                .skip(1)
                                .map(change)
                                .filter(line -> !line.isEmpty())
                                .collect(Collectors.joining("\n")))
                .withDesign(TrialKind.BLOCKS);
    }

    private static Result reml(Harvest harvest) {
        return Trials.result(Analyzer.analyze(harvest, REML.build()), "reml");
    }

    private static Result agreeing(String job, Result result) throws IOException {
        List<String[]> rows = Files.readAllLines(Trials.resource("years/expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].equals(job))
                .toList();
        List<String> variances = new ArrayList<>();
        for (String[] row : rows) {
            boolean entry = Character.isUpperCase(row[1].charAt(0));
            if (!entry) {
                variances.add(row[1]);
            }
            assertThat(entry ? Trials.mean(result, row[1]).effect() : result.variance(row[1]))
                    .as(row[1])
                    .isCloseTo(Double.parseDouble(row[2]), within(1e-3));
        }
        assertThat(result.variances()).extracting(Variance::name).containsExactlyInAnyOrderElementsOf(variances);
        return result;
    }

    @Test
    void entriesInteractWithSitesYearsAndBoth() throws IOException {
        Result result =
                agreeing("fixed checks", reml(Harvests.read(series(row -> row).withChecks(List.of("K1", "K2")))));
        assertThat(Stream.of("G01", "G07", "G18", "K1")
                        .map(entry -> Trials.mean(result, entry))
                        .map(mean -> List.of(mean.environments(), mean.years())))
                .containsExactly(List.of(2, 1), List.of(5, 2), List.of(3, 1), List.of(8, 3));
        assertThat(Trials.cell(result, "commonEntries", "A 2025", "with:C 2027"))
                .isEqualTo(4);
        assertThat(result.warnings())
                .noneMatch(warning -> warning.contains("groups") || warning.contains("one sowing"));
    }

    @Test
    void checksCanBeRandom() throws IOException {
        Harvest harvest = Harvests.read(series(row -> row).withChecks(List.of("K1", "K2")));
        AnalysisOptions options = AnalysisOptions.builder()
                .methods(List.of("reml"))
                .scope(Scope.ACROSS_SITES)
                .commonResidual(true)
                .randomChecks(true)
                .build();
        Result result = agreeing("random checks", Trials.result(Analyzer.analyze(harvest, options), "reml"));
        assertThat(Trials.mean(result, "K1").check()).isTrue();
        assertThat(result.finding()).contains(result.means().get(0).entry() + " has the highest");
    }

    @Test
    void oneSiteHasOnlyYears() throws IOException {
        agreeing("one site", reml(Harvests.read(series(row -> row.contains(",A,") ? row : ""))));
    }

    @Test
    void whatCannotBeSeparatedIsLeftOutAndNamed() throws IOException {
        Result nested = agreeing(
                "new sites each year", reml(Harvests.read(series(row -> row.replaceFirst("(\\d+),(\\w)", "$1,$2$1")))));
        assertThat(nested.notes())
                .anyMatch(note -> note.contains("entries × sites × years cannot be told from entries × sites."));
        Result single =
                agreeing("one replicate", reml(Harvests.read(series(row -> row.matches("\\d+,\\w,1,.*") ? row : ""))));
        assertThat(single.notes()).anyMatch(note -> note.contains("entries × sites × years cannot be told from error"));
    }

    @Test
    void eachEnvironmentKeepsTheBlockingOfItsKind() throws IOException {
        Harvest blocks = Harvests.read(series(row -> row));
        List<Environment> environments = blocks.environments().stream()
                .map(old -> new Environment(
                        old.name(),
                        old.site(),
                        old.year(),
                        "",
                        old.year().equals("2027") ? TrialKind.ROW_COLUMN : old.kind(),
                        old.start()))
                .toList();
        agreeing(
                "rows and columns in the last year",
                reml(new Harvest(
                        "",
                        blocks.kind(),
                        blocks.plots(),
                        blocks.traits(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        blocks.start(),
                        blocks.structure(),
                        environments,
                        List.of())));
    }

    @Test
    void missingAndThinLinksAreNamed() throws IOException {
        assertThat(reml(Harvests.read(
                                series(row -> row.startsWith("2025") ? row.replaceFirst(",([GK]\\d)", ",old$1") : row)))
                        .warnings())
                .anyMatch(warning -> warning.contains("share no entry: A 2025 and B 2025; A 2026,"));
        assertThat(reml(Harvests.read(
                                series(row -> row.startsWith("2025") ? row.replaceFirst(",(G|K2)", ",old$1") : row)))
                        .warnings())
                .anyMatch(warning -> warning.contains("at most one entry with each other: A 2025 and B 2025;"));
    }

    @Test
    void aLeaderOfOneYearIsSaidToBeSo() throws IOException {
        assertThat(reml(Harvests.read(series(row -> row.replaceFirst("(G01,\\d),", "$1,1"))))
                        .finding())
                .startsWith("G01 has the highest")
                .contains("only 2 of the 8 environments, A 2025 and B 2025, and so in one year only.");
    }

    @Test
    void harvestsOfOneSowingAreWarnedOf() throws IOException {
        Random random = new Random(1);
        HarvestRequest twice = series(row -> row.startsWith("2025,A")
                ? row + "\n" + row.replace("2025", "2026").replaceFirst("[^,]*$", "" + random.nextInt(99))
                : "");
        assertThat(reml(Harvests.read(twice)).warnings())
                .anyMatch(warning -> warning.contains("same place in A 2025 and A 2026"));
    }
}
