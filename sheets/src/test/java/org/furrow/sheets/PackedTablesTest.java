package org.furrow.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furrow.sheets.SavedFiles.PLOTS;
import static org.furrow.sheets.SavedFiles.read;
import static org.furrow.sheets.SavedFiles.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The names in these archives follow ExportUtil.kt of the Field Book app. */
class PackedTablesTest {
    private static final String TABLE = "plot,yield\n1,4\n";
    private static final String DATABASE = "plot,trait,value\n1,yield,4\n";

    @Test
    void theDatabaseExportIsReadUnlessTheTableIsNamed() {
        byte[] both = zip("oats_table.csv", TABLE, "oats_database (1).csv", DATABASE, "oats/scan/a.csv", TABLE);
        assertThat(read(both, PLOTS).row(0)).containsExactly("1", "yield", "4");
        assertThat(read(both, PLOTS.withWorksheets(List.of("oats_table"))).row(0))
                .containsExactly("1", "4");
    }

    @Test
    void eachFieldGivesOneTable(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("a.zip"),
                zip("ames_database.csv", DATABASE, "ames_table.csv", TABLE, "brook_table.csv", TABLE));
        assertThat(Sheets.readAll(file, PLOTS))
                .extracting(Table::worksheet)
                .containsExactly("ames_database", "brook_table");
    }

    @Test
    void onlyTablesCountAgainstTheLimit(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("oats_table.csv"));
            zip.write(Sheets.csv(List.of("plot"), List.of(List.of("1"))));
            for (String name : List.of("oats/video/1.mp4", "rye_table.csv")) {
                zip.putNextEntry(new ZipEntry(name));
                for (int i = 0; i < 201; i++) {
                    zip.write(new byte[1_000_000]);
                }
            }
        }
        assertThat(Sheets.read(file, PLOTS.withWorksheets(List.of("oats_table")))
                        .row(0))
                .containsExactly("1");
        assertThatThrownBy(() -> Sheets.read(file, PLOTS)).hasMessageContaining("200 MB");
    }

    @Test
    void otherArchivesAreSearchedLikeWorkbooks() {
        assertThat(read(zip("a/oats.csv", TABLE, "__MACOSX/a/._oats.csv", "\0", "about.txt", "Oats"), PLOTS)
                        .row(0))
                .containsExactly("1", "4");
        assertThatThrownBy(() -> read(zip("raw.csv", TABLE, "clean.csv", TABLE), PLOTS))
                .hasMessageContainingAll("raw, clean", "--sheet");
        assertThatThrownBy(() -> read(zip("oats/photo/1.jpg", ""), PLOTS)).hasMessageContaining("without a CSV");
    }
}
