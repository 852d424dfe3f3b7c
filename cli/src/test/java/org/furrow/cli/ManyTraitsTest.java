package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.furrow.support.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A simulated series of 20 entries, 12 sites and 9 traits. Entry i is 3 i above the first in every trait. */
class ManyTraitsTest {
    @TempDir
    Path folder;

    @Test
    void manyTraitsFitOnTwoScreensAndKeepEveryKindOfWarning() throws IOException {
        Run run = analyze("--lower-is-better", "trait2");
        List<String> lines = (run.text() + run.err()).lines().toList();
        assertThat(lines).hasSizeLessThan(60);
        assertThat(run.text().lines()).allMatch(line -> line.length() <= 100);
        assertThat(run.text())
                .containsPattern("Entry +Envs +trait1 +trait2")
                .containsPattern("G20 +11 +\\d")
                .contains("The best 10 of 20 entries", "G20 in high trait1; G1 in low trait2;", "trait9");
        assertThat(run.err())
                .contains("Site S1 is left out. No plot has a value. 8 more warnings of this kind, for trait2,")
                .contains("about S2, S3, S4, S5, S6, S7, S8 and S9", "Not analysed. No plot has a value.")
                .contains("trait9 across sites: No plot is left of G7");
    }

    @Test
    void aColumnThatCannotBeJoinedDoesNotCrowdOutTheTraits() throws IOException {
        String text = analyze("--trait", "score", "--trait", "trait1", "--trait", "trait2")
                .text();
        assertThat(text).contains("Means, by trait1", "Only in the report: score at each site.");
    }

    @Test
    void oneTraitKeepsItsAnalysisButNotEverySites() throws IOException {
        String text = analyze("--trait", "trait1").text();
        assertThat(text)
                .contains("Predicted means", "Variances", "each site's own results")
                .doesNotContain("S5");
        assertThat(text.lines()).hasSizeLessThan(60);
    }

    /** Trait t was not measured at site t, nor the last trait on G7. The score is the same in all of an entry's plots. */
    private Run analyze(String... options) throws IOException {
        Random random = new Random(1);
        StringBuilder sheet = new StringBuilder("site,rep,entry,score");
        IntStream.rangeClosed(1, 9).forEach(trait -> sheet.append(",trait" + trait));
        for (int plot = 0; plot < 12 * 2 * 20; plot++) {
            int site = 1 + plot / 40;
            int entry = 1 + plot % 20;
            sheet.append("\nS" + site + "," + (1 + plot / 20 % 2) + ",G" + entry + "," + entry * entry % 7);
            for (int trait = 1; trait <= 9; trait++) {
                boolean lost = trait == site || (trait == 9 && entry == 7);
                sheet.append("," + (lost ? "" : Numbers.fixed(100 + 3 * entry + random.nextGaussian(), 2)));
            }
        }
        Path file = Files.writeString(folder.resolve("series.csv"), sheet);
        return Run.line("analyze --design blocks --method reml,intrablock " + String.join(" ", options), file);
    }
}
