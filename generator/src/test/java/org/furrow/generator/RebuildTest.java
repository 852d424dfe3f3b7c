package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.SearchedId;
import org.furrow.catalogue.StoredCatalogue;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuildTest {
    private static final List<TwoPlotSize> SIZES =
            List.of(new TwoPlotSize(10, 3), new TwoPlotSize(12, 3), new TwoPlotSize(12, 11));

    @TempDir
    Path folder;

    @Test
    void aRebuildAddsWhatIsBetterAndKeepsTheRest() throws IOException {
        Design poor = new SearchedId(SearchedId.Blocking.TWO_PLOT, 12, 2, 3, 1)
                .design(Designs.find("circulant-12-1.6").orElseThrow().blocksFromZero());
        Path file = Files.writeString(
                folder.resolve("two-plot.txt"),
                StoredCatalogue.parse("").with(poor).text());
        List<String> added = new ArrayList<>();

        assertThat(Rebuild.run(file, SIZES, 1, Progress.NONE, added::add)).isEqualTo(2);

        String text = Files.readString(file);
        String best = StoredCatalogue.shipped()
                .efficiencies(12, 3)
                .keySet()
                .iterator()
                .next();
        Map<String, Double> stored = StoredCatalogue.parse(text).efficiencies(12, 3);
        assertThat(stored.keySet()).containsExactly(best, poor.id());
        assertThat(stored.get(best)).isCloseTo(0.424126, within(1e-6));
        Rebuild.run(file, SIZES, 1, Progress.NONE, added::add);
        assertThat(added).containsExactly(best);
        assertThat(file).hasContent(text);
    }

    @Test
    void anotherFileIsLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "Sow on Tuesday.\n");
        assertThatThrownBy(() -> Rebuild.run(file, SIZES, 1, Progress.NONE, id -> {}))
                .isInstanceOf(InputException.class);
        assertThat(file).hasContent("Sow on Tuesday.");
    }
}
