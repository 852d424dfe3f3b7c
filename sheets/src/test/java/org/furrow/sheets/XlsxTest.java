package org.furrow.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furrow.sheets.SavedFiles.PLOTS;
import static org.furrow.sheets.SavedFiles.read;
import static org.furrow.sheets.SavedFiles.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** A workbook with one cell style, and one column of these cells. */
    private static Table column(String calculation, int format, String header, String... cells) {
        String rows = Stream.of(cells).map(cell -> "<row>" + cell + "</row>").collect(Collectors.joining());
        return read(
                SavedFiles.zip(
                        "_rels/.rels",
                        "<Relationships/>",
                        "xl/workbook.xml",
                        "<workbook><sheets><sheet name='a' id='1'/></sheets><calcPr " + calculation + "/></workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='1' Target='a.xml'/>"
                                + "<Relationship Type='/styles' Target='/xl/Styles.xml'/></Relationships>",
                        "xl/styles.xml",
                        "<styleSheet><cellXfs><xf numFmtId='" + format + "'/></cellXfs></styleSheet>",
                        "xl/a.xml",
                        "<worksheet><sheetData><row><c t='str'><v>" + header + "</v></c></row>" + rows
                                + "</sheetData></worksheet>"),
                PLOTS);
    }

    /** The ranges are those of ECMA-376, part 1, 18.8.30. Day 46023 is 1 January 2026. */
    @Test
    void everyBuiltInDateFormatIsADate() {
        assertThat(IntStream.rangeClosed(0, 90)
                        .filter(id -> column("", id, "sown", "<c><v>46024</v></c>")
                                .cell(0, 0)
                                .equals("2026-01-02")))
                .containsExactlyElementsOf(IntStream.of(14, 27, 45, 50, 71)
                        .flatMap(first -> IntStream.rangeClosed(
                                first,
                                Map.of(14, 22, 27, 36, 45, 47, 50, 58, 71, 81).get(first)))
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "2026-08-01,2026-08-01",
        "2026-08-01T00:00:00Z,2026-08-01",
        "2026-08-01T11:49:59.99999999999999700,2026-08-01T11:50",
        "12:30:00,1899-12-31T12:30"
    })
    void aDateStoredAsTextReadsLikeOneStoredAsANumber(String stored, String text) {
        assertThat(column("", 0, "sown", "<c t='d'><v>" + stored + "</v></c>").cell(0, 0))
                .isEqualTo(text);
    }

    @Test
    void formulasWithoutAValueAreFaultsOfANumericColumn() {
        NumberColumn column = column(
                        "",
                        0,
                        "yield",
                        "<c><f>1-1</f><v>0</v></c>",
                        "<c><f>B3</f><v/></c>",
                        "<c><f t='shared' si='0'/></c>",
                        "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>")
                .numbers(0);
        assertThat(column.numbers()).isOne();
        assertThat(column.isMostlyNumbers()).isTrue();
        assertThat(column.faults())
                .extracting(NumberColumn.Fault::reason)
                .containsExactly(NumberColumn.UNCALCULATED, NumberColumn.UNCALCULATED, NumberColumn.ERROR);
    }

    /** XlsxWriter, and R's writexl through it, store 0 for each formula. */
    @Test
    void aZeroThatAwaitsCalculationIsNoValue() {
        Table table = column("fullCalcOnLoad='1'", 0, "yield", "<c><f>B2</f><v>0</v></c>", "<c><v>0</v></c>");
        assertThat(table.numbers(0).values().toArray()).containsExactly(Double.NaN, 0);
    }

    @Test
    void aFormulaIsNeverTakenForAName() {
        assertThatThrownBy(() -> column("", 0, "entry", "<c><f>B2</f></c>"))
                .hasMessageContainingAll("row 2, column A (entry)", "recalculate");
    }

    /** The Field Book app reads a workbook in this way. */
    @Test
    void whatIsWrittenOpensAsAStream() throws IOException {
        byte[] bytes = Sheets.xlsx("Field book", List.of("entry"), List.of(List.of("G2_x000D_")));
        Map<String, String> parts = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                parts.put(part.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        assertThat(parts).containsKeys("[Content_Types].xml", "xl/workbook.xml", "xl/worksheets/sheet1.xml");
        assertThat(parts.get("xl/sharedStrings.xml")).contains(">G2_x005F_x000D_<");
        assertThat(read(bytes, PLOTS).cell(0, 0)).isEqualTo("G2_x000D_");
    }

    @Test
    void aWorkbookOfTheFirstReleaseReadsAsItWasWritten() {
        assertThat(SavedFiles.cells(read(SavedFiles.resource("release-0.1.0.xlsx"), PLOTS)))
                .containsExactly(
                        List.of("plot", "entry", "yield"),
                        List.of("1", "007", ""),
                        List.of("2", "G2_x000D_", ""),
                        List.of("3", "=Łódź & <Co>", ""));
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
