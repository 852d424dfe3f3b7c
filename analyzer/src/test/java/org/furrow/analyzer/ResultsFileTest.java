package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

/** The sample is a saved result of format 1, for a simulated trial. It must never be regenerated. */
class ResultsFileTest {
    private final Path sample = Trials.resource("results-format-1.json");
    private final ObjectMapper json = new ObjectMapper();

    @Test
    void aSavedResultOfFormat1StillOpens() throws IOException {
        JsonNode saved = json.readTree(sample.toFile()).at("/results/0/variances");
        SelectionVariances variances = SelectionVariances.read(sample, null);
        assertThat(new double[] {variances.entry(), variances.interaction(), variances.error()})
                .containsExactly(
                        new double[] {
                            saved.get("entry").asDouble(),
                            saved.get("entryBySite").asDouble(),
                            saved.get("residual").asDouble()
                        },
                        within(1e-12));
    }

    @Test
    void everyFieldOfFormat1IsStillWritten() throws IOException {
        Harvest harvest = Harvests.read(
                Trials.request("simulated/sites.csv", TrialKind.BLOCKS).withChecks(List.of("G01", "G02")));
        Findings findings = Analyzer.analyze(
                harvest, AnalysisOptions.builder().scope(Scope.ACROSS_SITES).build());
        Set<String> promised = fields("", json.readTree(sample.toFile()));
        assertThat(promised).contains(".results[].means[].versusCheck.p NUMBER");
        assertThat(fields("", json.readTree(ResultsFile.json(findings)))).containsAll(promised);
    }

    private static Set<String> fields(String path, JsonNode node) {
        Set<String> fields = new TreeSet<>(Set.of(path + " " + node.getNodeType()));
        node.properties().forEach(field -> fields.addAll(fields(path + "." + field.getKey(), field.getValue())));
        if (node.isArray()) {
            node.forEach(item -> fields.addAll(fields(path + "[]", item)));
        }
        return fields;
    }
}
