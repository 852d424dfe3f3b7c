package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** The gains are those of the lattice paper's table 7, recomputed. */
class AllocateCommandTest {
    private static final String VARIANCES = " --entry-variance 10 --interaction-variance 5 --error-variance 10";

    /** Format 1 of a saved analysis, with made-up values. */
    private static final String SAVED = """
            {"format": 1, "id": "trial", "warnings": [], "results": [
              {"trait": "yield", "method": "classical", "scope": "across-sites",
               "variances": {"entry": 1, "entryBySite": 1, "residual": 1}},
              {"trait": "yield", "method": "reml", "scope": "across-sites",
               "variances": {"block": 3, "entry": 10, "entryBySite": 5, "residual": 10}},
              {"trait": "height", "method": "reml", "scope": "across-sites", "variances": {"entry": 4, "residual": 2}},
              {"trait": "oil", "method": "reml", "scope": "site", "variances": {"entry": 4, "residual": 2}}]}
            """;

    @TempDir
    Path folder;

    @Test
    void printsTheBestOptionsAndWritesTheChart() throws Exception {
        assertThat(Run.line("allocate --plots 2400 --entries 400" + VARIANCES, "--out", folder)
                        .text())
                .startsWith("Best: 400 entries in 1 replicate at 6 sites.")
                .containsPattern("400 +2 +3 +2400 +8.129 +96.8% +0.75")
                .contains("furrow plan rcb --entries 400 --replicates 1 --sites 6");
        Element svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("allocation.svg").toFile())
                .getDocumentElement();
        assertThat(svg.getTagName()).isEqualTo("svg");
        assertThat(svg.getTextContent()).contains("400 entries in 3 replicates at 2 sites: 7.886");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--plots 120",
                "--plots 60 --entries 15 --max-sites 2",
                "--plots 40 --entries 5 --max-sites 1",
                "--plots 280 --entries 14 --max-sites 1",
                "--budget 900 --plot-cost 10 --site-cost 200 --max-entries 12"
            })
    void printsAPlanCommandThatRuns(String limits) {
        JsonNode answer = Run.line("allocate --json " + limits + VARIANCES, "--out", folder)
                .json();
        String command = answer.get("command").asText();
        JsonNode plan = Run.line(command.substring("furrow ".length()) + " --json --seed 1", "--plans", folder)
                .json();
        assertThat(answer.get("options"))
                .anyMatch(option -> option.get("plots").equals(plan.get("plots"))
                        && option.get("entries").equals(plan.get("entries")));
    }

    @Test
    void takesRemlVariancesFromASavedAnalysis() throws IOException {
        JsonNode answer = fromSaved(SAVED, "--trait yield").json();
        assertThat(answer.at("/options/0/gain").asDouble()).isCloseTo(8.3953, within(1e-4));
        assertThat(answer.has("chart")).isFalse();
        assertThat(fromSaved(SAVED, "--trait yield --error-variance 7")
                        .json()
                        .at("/variances/residual")
                        .asDouble())
                .isEqualTo(7);
    }

    @Test
    void warnsWhenTheAnalysisCouldNotSeparateInteractionFromError() throws IOException {
        JsonNode answer = fromSaved(SAVED, "--trait height").json();
        assertThat(answer.at("/warnings/0").asText()).contains("could not separate");
        assertThat(answer.at("/options/0/sites").asInt()).isEqualTo(6);
    }

    @Test
    void refusesASavedAnalysisThatCannotServe() throws IOException {
        assertThat(Run.line("allocate --plots 10", "--from", folder).refusal()).contains("There is no file");
        assertThat(fromSaved(SAVED, "").refusal()).contains("yield and height", "--trait");
        assertThat(fromSaved(SAVED, "--trait oil").refusal()).contains("no result across sites for 'oil'");
        assertThat(fromSaved(SAVED.replace("\"format\": 1", "\"format\": 2"), "")
                        .refusal())
                .contains("newer Furrow");
        for (String damaged : new String[] {"", "[]", "entry,mean", SAVED.substring(0, 200)}) {
            assertThat(fromSaved(damaged, "").refusal()).contains("not a saved analysis");
        }
    }

    @Test
    void readsWhatAnalyzeSaves() throws IOException {
        StringBuilder sheet = new StringBuilder("site,block,entry,yield\n");
        for (int i = 0; i < 36; i++) {
            sheet.append(i / 12 + "," + i / 6 % 2 + ",G" + i % 6 + "," + (3 * (i % 6) + Math.sin(i * i)) + "\n");
        }
        Path file = Files.writeString(folder.resolve("simulated.csv"), sheet);
        JsonNode across = Run.furrow(
                        "analyze",
                        file,
                        "--design",
                        "blocks",
                        "--scope",
                        "across-sites",
                        "--method",
                        "reml",
                        "--json",
                        "--out",
                        folder)
                .json()
                .at("/results/0/variances");
        JsonNode used =
                Run.line("allocate --json --plots 100", "--from", folder).json().get("variances");
        for (String name : new String[] {"entry", "entryBySite", "residual"}) {
            assertThat(used.get(name).asDouble()).isEqualTo(across.get(name).asDouble());
        }
    }

    private Run fromSaved(String saved, String options) throws IOException {
        Files.writeString(folder.resolve("results.json"), saved);
        return Run.line("allocate --json --plots 2400 --entries 400 " + options, "--from", folder);
    }
}
