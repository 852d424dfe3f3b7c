package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.furrow.cli.Run.furrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.Resources;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueCommandTest {
    @TempDir
    Path folder;

    /** The best of the 85 graphs that nauty generates for this size is 0.424126; the bulletin prints 0.394. */
    @Test
    void bestLooksAmongAllDesignsUnlessToldOtherwise() {
        JsonNode best = furrow("catalogue", "best", "--treatments", 12, "--replicates", 3, "--json")
                .json();
        assertThat(best.get("efficiency").asDouble()).isCloseTo(0.424126, within(1e-6));
        assertThat(best.get("roots")).hasSize(11);
        assertThat(best.get("blocks")).hasSize(18);
        assertThat(best.at("/standing/status").asText()).isEqualTo("proved best");
        assertThat(best.at("/bulletin/efficiency").asDouble()).isCloseTo(0.394, within(5e-4));
        assertThat(furrow("catalogue", "show", best.get("id").asText(), "--json")
                        .json()
                        .get("blocks"))
                .isEqualTo(best.get("blocks"));
        assertThat(furrow("catalogue", "best", "--treatments", 12, "--replicates", 3, "--pool", "classic")
                        .text())
                .contains("circulant-12-1.6", "0.394483", "Proved best among all circulants");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "balanced-2x2",
                "clebsch-16-5",
                "lattice-4-2",
                "lattice-56-3",
                "rcb-12-1",
                "rcb-12-4",
                "check2-lattice-25-2",
                "augmented-60-4-5",
                "rowcol-120-2-15-12",
                "split-3-4-4"
            })
    void everyFamilyCanBeShown(String id) {
        assertThat(furrow("catalogue", "show", id).text()).contains("Latent roots", "furrow plan " + id);
        JsonNode design = furrow("catalogue", "show", id, "--json").json();
        assertThat(design.get("roots")).hasSize(design.get("treatments").asInt() - 1);
    }

    @Test
    void listNamesEachDesign() {
        assertThat(furrow("catalogue", "list", "--treatments", 10, "--replicates", 3)
                        .text())
                .containsSubsequence("0.454545", "triangular-10-3c", "0.436123", "circulant-10-1.5");
    }

    @Test
    void badRequestsAreRefused() {
        assertThat(furrow("catalogue", "best", "--treatments", 7, "--replicates", 3)
                        .refusal())
                .contains("7 treatments in 4 replicates");
        assertThat(furrow("catalogue", "list", "--treatments", 7, "--limit", 0).refusal())
                .contains("at least 1");
        assertThat(furrow("catalogue", "show", "").refusal()).contains("No design");
        assertThat(furrow("catalogue", "rebuild", folder.resolve("new.txt"), "--treatments", 51)
                        .refusal())
                .contains("2 to 50");
    }

    @Test
    void verifyGivesBothValuesOfAKnownDifference() {
        assertThat(furrow("catalogue", "verify").text()).containsSubsequence("7/5", "22/15", "Passed");
    }

    @Test
    void aCorruptedTableMakesVerifyFail() throws IOException, InterruptedException {
        Path tables = Files.createDirectories(folder.resolve("org/furrow/generator"));
        String shipped =
                Resources.toString(Resources.getResource("org/furrow/generator/tables.txt"), StandardCharsets.UTF_8);
        Files.writeString(tables.resolve("tables.txt"), shipped.replace("| 0.542 |", "| 0.524 |"));
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        Run verify = Child.run(Child.java(folder, "-cp", classPath, Furrow.class, "catalogue", "verify"));

        assertThat(verify.out()).containsSubsequence("Design 2, table 4", "0.524", "0.541667", "UNEXPLAINED", "FAILED");
        assertThat(verify.exit()).isEqualTo(1);
    }
}
