package org.furrow.generator.internal.rebuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.internal.stored.StoredCatalogue;
import org.furrow.catalogue.internal.stored.StoredDesign;
import org.furrow.generator.internal.twoplot.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuildTest {
    private static final List<Size> SIZES = List.of(new Size(10, 3), new Size(12, 3), new Size(12, 11));

    @TempDir
    Path folder;

    @Test
    void aRebuildAddsWhatIsBetterAndKeepsTheRest() throws IOException {
        StoredDesign poor = StoredDesign.of(Designs.find("circulant-12-1.6").orElseThrow());
        Path file = Files.writeString(
                folder.resolve("two-plot.txt"),
                StoredCatalogue.parse("").with(List.of(poor)).text());

        Rebuild.Outcome outcome = Rebuild.run(file, SIZES, 1, Progress.NONE);

        String text = Files.readString(file);
        List<StoredDesign> stored = StoredCatalogue.parse(text).of(12, 3);
        assertThat(stored).containsExactly(StoredCatalogue.shipped().of(12, 3).get(0), poor);
        assertThat(stored.get(0).efficiency()).isCloseTo(0.424126, within(1e-6));
        assertThat(outcome.added()).containsExactly(stored.get(0).id());
        assertThat(Rebuild.run(file, SIZES, 1, Progress.NONE).added()).isEmpty();
        assertThat(file).hasContent(text);
    }

    @Test
    void anotherFileIsLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "Sow on Tuesday.\n");
        assertThatThrownBy(() -> Rebuild.run(file, SIZES, 1, Progress.NONE)).isInstanceOf(InputException.class);
        assertThat(file).hasContent("Sow on Tuesday.");
    }
}
