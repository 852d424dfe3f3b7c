package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.support.text.Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Row-column, partially replicated and sparse trials in real fields, from plan to result. The yields are planted effects, a soil and noise. */
class FieldSeasonTest {
    @TempDir
    Path folder;

    private final Map<String, Double> planted = new HashMap<>();
    private String id = "";

    /** Plans a trial, and returns its field book with yields. */
    private List<String> harvest(String request) throws IOException {
        id = Run.plan(request, folder);
        List<String> book = Files.readAllLines(folder.resolve(id).resolve("fieldbook.csv"));
        Random random = new Random(1);
        Map<String, Double> soil = new HashMap<>();
        List<String> rows = new ArrayList<>(List.of(book.get(0) + ",yield"));
        for (String row : book.subList(1, book.size())) {
            List<String> cells = Splitter.on(',').splitToList(row);
            Function<String, String> cell = header -> cells.get(FieldBookRow.HEADERS.indexOf(header));
            double yield = planted.computeIfAbsent(cell.apply("entry"), name -> 50 + 10 * random.nextGaussian())
                    + soil.computeIfAbsent(
                            cell.apply("site") + ":" + cell.apply("column"), column -> 1.5 * random.nextGaussian())
                    + 2
                            * Math.sin(0.9 * Integer.parseInt(cell.apply("row")))
                            * Math.cos(0.8 * Integer.parseInt(cell.apply("column")))
                    + 5 * Integer.parseInt(cell.apply("site"))
                    + random.nextGaussian();
            rows.add(row + "," + yield);
        }
        return rows;
    }

    private JsonNode analyze(String words, List<String> rows, Path plans) throws IOException {
        return Run.line(
                        "analyze --json " + words,
                        Files.write(folder.resolve("harvest.csv"), rows),
                        "--plans",
                        plans,
                        "--out",
                        folder.resolve("report"))
                .json();
    }

    private static List<String> withoutIds(List<String> rows) {
        return Lists.transform(rows, row -> row.replaceFirst("[^,]*,[^,]*,", ""));
    }

    private static JsonNode result(JsonNode found, String method, String scope) {
        return Streams.stream(found.get("results"))
                .filter(result -> result.get("method").asText().equals(method)
                        && result.get("scope").asText().equals(scope))
                .findFirst()
                .orElseThrow(() -> new AssertionError(found.get("skipped")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        row-column --entries 19 --replicates 3 --site-width 2=15 --skip c3 | row-column | 0
        row-column --entries 19 --replicates 3 --latinize --skip r1c1 | latinized | 0
        p-rep --entries 40 --replicated 20 --skip r2 | p-rep | 0
        sparse --entries 60 --sites-per-entry 2 --replicated 8 --checks A,B --check-plots 4 | p-rep | 2
        """)
    void thePlantedEffectsComeBackByEachWayIn(String request, String kind, int checks) throws IOException {
        List<String> rows = harvest(request + " --sites 3");
        Path none = folder.resolve("none");
        String methods = " --method reml --method spatial";
        for (JsonNode found : List.of(
                analyze(id + methods, rows, folder),
                analyze(methods.strip(), rows, none),
                analyze("--design " + kind + methods, withoutIds(rows), none))) {
            assertThat(found.get("warnings").toString()).doesNotContain("checks", "digest");
            for (String method : List.of("reml", "spatial")) {
                assertThat(result(found, method, "site").get("means")).isNotEmpty();
                JsonNode across = result(found, method, "across-sites");
                DoubleSummaryStatistics errors = Streams.stream(across.get("means"))
                        .mapToDouble(mean -> mean.get("mean").asDouble()
                                - Objects.requireNonNull(
                                        planted.get(mean.get("entry").asText())))
                        .summaryStatistics();
                assertThat(errors.getCount()).isEqualTo(planted.size());
                // The planted effects span about 40, and the error of a mean is below 1.
                assertThat(errors.getMax() - errors.getMin()).isLessThan(7);
                assertThat(across.get("means").findValues("check"))
                        .filteredOn(JsonNode::asBoolean)
                        .hasSize(checks);
                assertThat(across.get("variances").has("longColumn")).isEqualTo(kind.equals("latinized"));
            }
        }
    }

    @Test
    void aDesignIdKnowsItsFillersAndItsLongColumns() throws IOException {
        List<String> rows = withoutIds(harvest("row-column --entries 19 --replicates 3 --latinize"));
        JsonNode variances =
                result(analyze(Digest.stem(id), rows, folder), "reml", "site").get("variances");
        assertThat(variances.get("longColumn").asDouble())
                .isGreaterThan(variances.get("column").asDouble());
    }

    @Test
    void onlyAFamilyThatTakesAColumnOfPlotsIsSilentOfIt() throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), "entry,plots\nA,2\nB,1\nC,3\nD,1\n");
        JsonNode partial =
                Run.line("plan p-rep --json --entries", list, "--plans", folder).json();
        JsonNode blocks = Run.line("plan rcb --replicates 3 --json --entries", list, "--plans", folder)
                .json();
        assertThat(partial.get("plots").asInt()).isEqualTo(7);
        assertThat(partial.get("warnings").toString()).doesNotContain("not used");
        assertThat(blocks.get("warnings").toString()).contains("the column 'plots' was not used");
    }
}
