package org.furrow.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furrow.sheets.SavedFiles.PLOTS;
import static org.furrow.sheets.SavedFiles.read;
import static org.furrow.sheets.SavedFiles.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxTest {
    private static Worksheet yields(Workbook workbook, String name, double yield) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 0, "Oats");
        sheet.value(2, 1, "plot");
        sheet.value(2, 2, "yield");
        sheet.value(3, 1, 101.0);
        sheet.value(3, 2, yield);
        return sheet;
    }

    @Test
    void findsTheWorksheetWithTheData() throws IOException {
        Table table = read(
                workbook(book -> {
                    book.newWorksheet("Notes").value(0, 0, "Sown in May");
                    book.newWorksheet("Blank");
                    yields(book, "Data", 4.5);
                }),
                PLOTS);
        assertThat(table.worksheet()).isEqualTo("Data");
        assertThat(table.row(0)).containsExactly("", "101", "4.5");
        assertThat(table.rowNumber(0)).isEqualTo(4);
    }

    @Test
    void worksheetsThatFitEquallyMustBeNamed() throws IOException {
        byte[] bytes = workbook(book -> {
            yields(book, "Raw", 4.5);
            yields(book, "Clean", 5.5);
        });
        assertThatThrownBy(() -> read(bytes, PLOTS)).hasMessageContainingAll("Raw, Clean", "--sheet");
        assertThat(read(bytes, PLOTS.withWorksheets(List.of("clean"))).cell(0, 2))
                .isEqualTo("5.5");
        assertThatThrownBy(() -> read(bytes, PLOTS.withWorksheets(List.of("Final"))))
                .hasMessageContainingAll("'Final'", "Raw, Clean");
    }

    @Test
    void aStoredNumberIsNeverAmbiguous() throws IOException {
        Table table = read(workbook(book -> yields(book, "Data", 1.234)), PLOTS.withDecimalMark(DecimalMark.COMMA));
        assertThat(table.numbers(2).values().toArray()).containsExactly(1.234);
    }

    @Test
    void cellsReadAsTheyShowButUnrounded() throws IOException {
        byte[] bytes = workbook(book -> {
            Worksheet sheet = yields(book, "Data", 0.1 + 0.2);
            sheet.style(3, 2).format("0 \"days\"").set();
            sheet.value(3, 3, LocalDate.of(2024, 3, 1));
            sheet.style(3, 3).format("d-mmm").set();
            sheet.value(3, 4, 7);
            sheet.style(3, 4).format("000").set();
            sheet.value(3, 5, 0.125);
            sheet.style(3, 5).format("0%").set();
            sheet.formula(3, 6, "C4*2");
        });
        assertThat(read(bytes, PLOTS).row(0)).containsExactly("", "101", "0.3", "2024-03-01", "007", "12.5", "=C4*2");
    }

    @Test
    void writesTextUnderAFrozenHeaderAndLeavesEmptyCellsOpen(@TempDir Path folder) throws IOException {
        byte[] bytes =
                Sheets.xlsx("'a/b'", List.of("entry", "yield"), List.of(List.of("007", ""), List.of("=1+1", "")));
        try (ZipFile zip =
                new ZipFile(Files.write(folder.resolve("a.xlsx"), bytes).toFile())) {
            String xml = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(), UTF_8);
            assertThat(xml)
                    .contains("state=\"frozen\"")
                    .containsPattern("r=\"A2\"[^>]*t=\"s\"")
                    .containsPattern("r=\"A3\"[^>]*t=\"s\"")
                    .doesNotContain("<f>", "r=\"B2\"");
        }
    }

    @Test
    void refusesWhatUnpacksPastTheLimitWhateverSizeItDeclares() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1_000_000];
            for (int i = 0; i < 201; i++) {
                zip.write(megabyte);
            }
        }
        byte[] bytes = out.toByteArray();
        assertThatThrownBy(() -> read(bytes, PLOTS)).hasMessageContaining("200 MB");

        // The archive ends with its directory's offset; the unpacked size stands 24 bytes into the directory.
        ByteBuffer archive = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        archive.putInt(archive.getInt(bytes.length - 6) + 24, 1000);
        assertThatThrownBy(() -> read(bytes, PLOTS)).hasMessageContaining("200 MB");
    }
}
