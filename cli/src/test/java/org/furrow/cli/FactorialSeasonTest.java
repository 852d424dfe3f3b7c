package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.support.text.Digest;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each new family from plan to result, by each way in. The yields are planted effects with a little noise. */
class FactorialSeasonTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crd --entries 5 --replicates 3 |
            rcb --factor N=0,50,100 --factor variety=1,2 --replicates 3 | N variety
            latin-square --entries 4 --replicates 2 |
            latin-square --factor N=0,50 --factor location=in,out | N location
            strip-plot --main A,B,C --sub 0,50 --subsub x,y --replicates 3 | main sub subsub
            split-plot --factor N=0,50 --factor w=a,b --factor v=1,2,3 --main N,w --sub v --replicates 3 | N w v
            """)
    void thePlantedEffectsComeBack(String request, @Nullable String factors) throws IOException {
        Path plans = folder.resolve("plans");
        String id = Run.plan(request, plans);
        List<String> book = Files.readAllLines(plans.resolve(id).resolve("fieldbook.csv"));
        Map<String, Integer> planted = new HashMap<>();
        Random random = new Random(1);
        List<String> rows = new ArrayList<>(List.of(book.get(0) + ",yield"));
        for (String row : book.subList(1, book.size())) {
            String entry = Splitter.on(',').splitToList(row).get(FieldBookRow.HEADERS.indexOf("entry"));
            rows.add(row + ","
                    + (planted.computeIfAbsent(entry, name -> 50 + random.nextInt(40)) + random.nextInt(100) / 1000.0));
        }
        Path sheet = Files.write(folder.resolve("harvest.csv"), rows);
        Path bare = Files.write(
                folder.resolve("bare.csv"), Lists.transform(rows, row -> row.replaceFirst("[^,]*,[^,]*,", "")));
        Path none = folder.resolve("none");
        for (Object[] words : List.of(
                Run.words("analyze --json " + id, sheet, "--plans", plans),
                Run.words("analyze --json", sheet, "--plans", none),
                Run.words("analyze --json " + Digest.stem(id), bare, "--plans", none))) {
            JsonNode found = Run.furrow(words).json();
            assertThat(found.path("factors"))
                    .extracting(JsonNode::asText)
                    .containsExactly(factors == null ? new String[0] : factors.split(" "));
            assertThat(found.get("results").findValuesAsText("trait")).containsOnly("yield");
            assertThat(found.at("/results/0/means"))
                    .hasSize(planted.size())
                    .allSatisfy(mean -> assertThat(mean.get("mean").asDouble())
                            .isCloseTo(planted.get(mean.get("entry").asText()), within(0.1)));
        }
    }

    @Test
    void theReportShowsTheResponseAndTheBackTransformedMeans() throws IOException {
        Path sheet = Path.of("../analyzer/src/test/resources/org/furrow/analyzer/factors/blocks.csv");
        Run.line(
                        "analyze --design blocks --factor N --factor variety --trait yield --transform yield=log",
                        sheet,
                        "--out",
                        folder)
                .text();
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Response to N", "Parallel lines mean", "Back-transformed", "log(yield)")
                .doesNotContain("NaN");
        List<String> means = Files.readAllLines(folder.resolve("means.csv"));
        List<String> headers = Splitter.on(',').splitToList(means.get(0));
        List<String> best = Splitter.on(',').splitToList(means.get(1));
        assertThat(Math.log(Double.parseDouble(best.get(headers.indexOf("back_lower")))))
                .isCloseTo(Double.parseDouble(best.get(headers.indexOf("lower"))), within(1e-9));
    }
}
