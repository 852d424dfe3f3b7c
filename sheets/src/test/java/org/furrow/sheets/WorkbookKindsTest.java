package org.furrow.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furrow.sheets.SavedFiles.PLOTS;
import static org.furrow.sheets.SavedFiles.cells;
import static org.furrow.sheets.SavedFiles.read;
import static org.furrow.sheets.SavedFiles.resource;
import static org.furrow.sheets.SavedFiles.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected cells are what was put into the workbooks, which the README beside them describes. */
class WorkbookKindsTest {
    private static final String ONE = "<table-cell value-type='float' value='1'/>";

    private static List<String> column(Table table, int column) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.cell(row, column))
                .toList();
    }

    private static String spreadsheet(String rows) {
        return "<body><spreadsheet><table name='a'>" + rows + "</table></spreadsheet></body>";
    }

    private static Table ods(String rows) {
        return read(zip("content.xml", spreadsheet(rows)), PLOTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void everyKindOfCellReadsAlike(String format) {
        Table table = read(resource("cells." + format), PLOTS);
        assertThat(table.worksheet()).isEqualTo("Cells");
        assertThat(table.titles()).containsExactly("Oats 2026");
        assertThat(String.join("|", column(table, 2).subList(0, 23)))
                .isEqualTo("6.59|-1234.5|0.00000012|12.5|007|2026-08-01|2026-08-01T11:50:07|1899-12-31T12:30"
                        + "|1900-01-04T04:30|TRUE|FALSE|007|Łódź  小麦|two\nlines|0.3|G1||#DIV/0!|#N/A|TRUE|12.5|3"
                        + "|a_x0041_b");
        assertThat(cells(read(resource("typed." + format), PLOTS)))
                .endsWith(List.of("1", "TRUE", "1899-12-31T12:30"), List.of("2", "FALSE", "1900-01-04T04:30"));
        assertThat(column(read(resource("from-1904." + format), PLOTS), 1))
                .containsExactly("2026-08-01", "1904-01-01T12:30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void repeatedRowsKeepTheirNumbersAndOnlyMergedLabelsFillDown(String format) {
        Table table = read(resource("cells." + format), PLOTS);
        assertThat(column(table, 0)).startsWith("Ames", "Ames", "Ames", "");
        List<String> fives = List.of("5", "5", "5");
        assertThat(cells(table)).endsWith(fives, fives, fives, List.of("", "1", "9"), List.of("", "2", ""));
        assertThat(IntStream.of(0, 22, 23, 27).map(table::rowNumber)).containsExactly(4, 26, 30, 34);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aHiddenWorksheetIsReadOnlyByName(String format) {
        byte[] bytes = resource("cells." + format);
        assertThat(read(bytes, PLOTS.withWorksheets(List.of("old"))).row(1)).containsExactly("2", "2");
        assertThatThrownBy(() -> read(bytes, PLOTS.withWorksheets(List.of("New"))))
                .hasMessageContaining("It has: Old, Cells.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aDamagedFileGivesATableOrAClearError(String format) {
        byte[] whole = resource("cells." + format);
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2), PLOTS))
                .hasMessageContaining("is damaged");
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                assertThat(read(bytes, PLOTS).headers()).isNotEmpty();
            } catch (SheetException e) {
                assertThat(e.getMessage()).startsWith("sheet").endsWith(".");
            }
        }
    }

    @Test
    void readsWhatRWrites() {
        assertThat(cells(read(resource("openxlsx.xlsx"), PLOTS)))
                .endsWith(
                        List.of("1", "007", "6.59", "2026-08-01", "TRUE", "=C2*2"),
                        List.of("2", "Łódź", "", "2026-08-01", "FALSE", "=C3*2"),
                        List.of("3", "", "0.333333333333333", "2026-08-01", "", "=C4*2"));
    }

    @Test
    void aLockedWorkbookIsCalledSo() throws IOException {
        ByteArrayOutputStream xls = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            workbook.createSheet().createRow(0).createCell(0).setCellValue("plot");
            workbook.setOutputPassword("oats".toCharArray());
            workbook.write(xls);
        }
        byte[] ods = zip("content.xml", "?", "META-INF/manifest.xml", "<manifest:encryption-data/>");
        for (byte[] bytes : List.of(xls.toByteArray(), container("EncryptedPackage"), ods)) {
            assertThatThrownBy(() -> read(bytes, PLOTS)).hasMessageContaining("locked with a password");
        }
    }

    @Test
    void otherKindsOfFileAreNamed() throws IOException {
        byte[] excel95 = container("Book");
        byte[] word = container("WordDocument");
        assertThatThrownBy(() -> read(excel95, PLOTS)).hasMessageContaining("Excel 95");
        assertThatThrownBy(() -> read(word, PLOTS)).hasMessageContaining("not a workbook");
        assertThatThrownBy(() -> read(zip("content.xml", "<body><text/></body>"), PLOTS))
                .hasMessageContaining("not a workbook");
        assertThatThrownBy(() -> read(zip("xl/workbook.bin", ""), PLOTS)).hasMessageContaining("xlsb");
        assertThatThrownBy(() -> read("<?xml version='1.0'?><Workbook/>")).hasMessageContaining("is XML");
    }

    private static byte[] container(String part) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[8]), part);
            container.writeFilesystem(out);
        }
        return out.toByteArray();
    }

    @Test
    void aWebPageGivesItsTable() {
        String page = "<html><meta charset=windows-1251><table><tr><td>Oats</table><table><tr><th>site<th>entry"
                + "<th>yield<tr><td rowspan=2>Ames<td>Мир<td>4.5<tr><td>A&amp;B<td>&nbsp;</table>";
        assertThat(cells(read(page.getBytes(Charset.forName("windows-1251")), PLOTS)))
                .containsExactly(
                        List.of("site", "entry", "yield"), List.of("Ames", "Мир", "4.5"), List.of("Ames", "A&B", ""));
    }

    @ParameterizedTest
    @CsvSource({"'', windows-1252, true", "<meta charset=windows-1252>, windows-1252, false", "'', UTF-8, false"})
    void aWebPageTellsWhetherItsEncodingWasAssumed(String declaration, String encoding, boolean assumed) {
        String page = "<html>" + declaration + "<table><tr><th>entry<th>yield<tr><td>Désirée<td>4.5</table>";
        Table table = read(page.getBytes(Charset.forName(encoding)), PLOTS);
        assertThat(table.cell(0, 0)).isEqualTo("Désirée");
        assertThat(table.encodingAssumed()).isEqualTo(assumed);
    }

    @Test
    void aFlatSpreadsheetIsRead() {
        String rows = "<table-row><table-cell><p>plot</p></table-cell></table-row><table-row>" + ONE + "</table-row>";
        assertThat(cells(read("<office:document xmlns:office='o'>" + spreadsheet(rows) + "</office:document>")))
                .containsExactly(List.of("plot"), List.of("1"));
    }

    @Test
    void emptyCellsMayRepeatWithoutEnd() {
        String empty = "<table-cell number-columns-repeated='2000000000'/>";
        Table table = ods("<table-row number-rows-repeated='2'>" + ONE + empty + "</table-row>"
                + "<table-row number-rows-repeated='2000000000'>" + empty + "</table-row>"
                + "<table-row><table-cell formula='of:=[.A1]'/></table-row>");
        assertThat(cells(table)).containsExactly(List.of("1"), List.of("1"), List.of("=[.A1]"));
    }

    @ParameterizedTest
    @CsvSource({"2000000000,1,'1,000,000 rows'", "1,2000000000,'16,384 columns'", "900000,16000,'50,000,000 cells'"})
    void filledCellsRepeatOnlyToTheLimits(int rows, int columns, String limit) {
        assertThatThrownBy(() -> ods("<table-row number-rows-repeated='" + rows + "'><table-cell"
                        + " number-columns-repeated='" + columns + "'><p>1</p></table-cell></table-row>"))
                .hasMessageContaining(limit);
    }

    @Test
    void noEntityIsFetched(@TempDir Path folder) throws IOException {
        Path other = Files.write(folder.resolve("other.txt"), "plot".getBytes(UTF_8));
        String content = "<!DOCTYPE body [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                + spreadsheet("<table-row><table-cell><p>&e;</p></table-cell></table-row>");
        assertThatThrownBy(() -> read(zip("content.xml", content), PLOTS)).hasMessageContaining("is damaged");
    }
}
