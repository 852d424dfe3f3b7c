package org.furrow.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UploadsTest extends ServedTest {
    private static final String SHEET = "entry,yield\nA,1\n";

    @Test
    void aKeptSheetThatWasCorrectedSurvivesAnotherUploadOfTheOriginal() throws IOException {
        Files.writeString(upload().get(0), "corrected");
        upload();
        assertThat(upload()).map(Files::readString).containsExactlyInAnyOrder("corrected", SHEET);
    }

    /** Uploads the sheet, and returns all that are kept. */
    private List<Path> upload() throws IOException {
        visitor.upload("/analyze", Map.of("harvest.csv", SHEET)).text();
        try (Stream<Path> files = Files.walk(plans)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
