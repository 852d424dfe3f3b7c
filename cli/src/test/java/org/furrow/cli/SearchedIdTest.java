package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Someone who holds only the ID of a searched design, and no plan, can use it with every command. */
class SearchedIdTest {
    private static final String ID = "alpha-10-3-3-e2-ndfexbjs";

    @TempDir
    Path folder;

    @Test
    void isShownAnalysedAndPlanned() throws IOException {
        Path plans = folder.resolve("plans");
        JsonNode design =
                Run.furrow("catalogue", "show", ID, "--plans", plans, "--json").json();
        StringBuilder sheet = new StringBuilder("rep,block,entry,yield\n");
        int block = 0;
        for (JsonNode entries : design.get("blocks")) {
            for (JsonNode entry : entries) {
                int yield = entry.asInt() + entry.asInt() * block % 5;
                sheet.append(block / 4 + 1).append(',').append(block % 4 + 1).append(',');
                sheet.append(entry.asInt()).append(',').append(yield).append('\n');
            }
            block++;
        }
        Path harvest = Files.writeString(folder.resolve("harvest.csv"), sheet);
        Run analysis = Run.furrow("analyze", ID, harvest, "--plans", plans, "--out", folder.resolve("out"), "--json");
        assertThat(analysis.json().get("id").asText()).isEqualTo(ID);
        Run plan = Run.furrow("plan", ID, "--plans", plans, "--json");
        assertThat(plan.json().get("id").asText()).startsWith(ID + "-");
    }
}
