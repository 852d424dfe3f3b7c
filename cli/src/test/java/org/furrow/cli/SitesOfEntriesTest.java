package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A simulated series in which A and B stand at four sites, Some at three and New at one. */
class SitesOfEntriesTest {
    @Test
    void tableOfMeansSaysWhereEachEntryWasGrown(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder sheet = new StringBuilder("site,rep,entry,yield\n");
        String[][] entries = {{"A", "B", "Some", "New"}, {"A", "B", "Some"}, {"A", "B", "Some"}, {"A", "B"}};
        for (int i = 0; i < 12; i++) {
            for (String entry : entries[i / 3]) {
                sheet.append("S" + i / 3 + "," + i % 3 + "," + entry + "," + (10 * entry.length() + random.nextInt(9))
                        + "\n");
            }
        }
        Path file = Files.writeString(folder.resolve("series.csv"), sheet);
        assertThat(Run.furrow("analyze", file, "--design", "blocks", "--out", folder.resolve("report"))
                        .text())
                .containsPattern("New +3 +only S0 ")
                .containsPattern("Some +9 +3 of 4 ")
                .containsPattern("A +12 +all 4 ");
    }
}
