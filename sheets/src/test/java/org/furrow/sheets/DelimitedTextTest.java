package org.furrow.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furrow.sheets.SavedFiles.PLOTS;
import static org.furrow.sheets.SavedFiles.cells;
import static org.furrow.sheets.SavedFiles.read;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTextTest {
    private static final String CLEAN = "plot,entry,yield\n101,Bjørn,4.5\n102,Œil,5\n";
    private static final List<List<String>> CELLS =
            List.of(List.of("plot", "entry", "yield"), List.of("101", "Bjørn", "4.5"), List.of("102", "Œil", "5"));

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.strip(),
                "```csv\n" + CLEAN + "```\n",
                CLEAN + "\u001a",
                "sep=|\r\n" + CLEAN.replace(',', '|'),
                "\"sep=;\"\n" + CLEAN.replace(',', ';'),
                CLEAN.replace(",", " ,\u00a0"),
                CLEAN.replaceAll("[^,\n]+", " \"$0\""),
                CLEAN.replace("\n", ",,\n,,,,\n\n"),
                "Oats, spring; north field\n\n" + CLEAN,
                "Site:,Ames,\nYear:,2024,\n" + CLEAN,
                "Oats, barley, rye\nSown, 3 May, by hand\n" + CLEAN.replace(',', ';'),
                CLEAN.replace("102", "plot,entry,yield\n102"),
                CLEAN.replace("101", "=\"101\""));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everyFormGivesTheCleanTable(String text) {
        assertThat(cells(read(text))).isEqualTo(CELLS);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void findsTheEncoding(String encoding, boolean marked) {
        byte[] bytes = ((marked ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(encoding));
        assertThat(cells(read(bytes, PLOTS))).isEqualTo(CELLS);
    }

    @Test
    void readsAnotherEncodingWhenItIsNamed() {
        Charset cyrillic = Charset.forName("windows-1251");
        Table table = read("entry\nМир\n".getBytes(cyrillic), PLOTS.withEncoding(cyrillic));
        assertThat(table.cell(0, 0)).isEqualTo("Мир");
    }

    @Test
    void oneBadByteDoesNotGarbleUtf8() {
        byte[] bytes = "entry\nBär\nCôte\nB?r\n".getBytes(UTF_8);
        bytes[bytes.length - 3] = (byte) 0xe4;
        assertThatThrownBy(() -> read(bytes, PLOTS)).hasMessageContaining("line 4");
    }

    @Test
    void findsAnUnknownHeaderBeneathATitle() {
        assertThat(cells(read(("Oats,,\n" + CLEAN).getBytes(UTF_8), ReadOptions.defaults())))
                .isEqualTo(CELLS);
    }

    @Test
    void aTitleThatLooksLikeAHeaderGivesWayToTheTableAfterTheGap() {
        assertThat(cells(read("Site,Ames\n\nplot,yield\n1,2\n")).get(0)).containsExactly("plot", "yield");
    }

    @Test
    void rowsKeepTheNumbersThatASpreadsheetShows() {
        Table table = read("Oats\n\nplot,notes\n1,\"two\nlines\"\n\n2,\n");
        assertThat(List.of(table.rowNumber(0), table.rowNumber(1))).containsExactly(4, 6);
        assertThat(Stream.of(0, 25, 26, 702).map(Table::columnLetter)).containsExactly("A", "Z", "AA", "AAA");
    }

    @Test
    void emptyCellsBetweenTabsKeepTheirPlaces() {
        assertThat(read("plot\tentry\tyield\n\t\t4\n").row(0)).containsExactly("", "", "4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"G 2 3.62", "G 2;3.62", "G 2\t3.62"})
    void refusesAShortRowWhoseCellsRanTogether(String cell) {
        assertThatThrownBy(() -> read("plot,entry,yield\n1,G 1,4\n2,G 2,5\n3,G 1,4\n4," + cell + "\n"))
                .hasMessageContainingAll("row 5 has 2 cells", "'" + cell + "'");
    }

    @Test
    void warnsOfAnyOtherShortRowUnlessThatIsTheWritersHabit() {
        String whole = "plot,entry,yield,note\n" + "1,A,4,ok\n".repeat(8);
        assertThat(read(whole + "2,Line 7,5\nWeighed on Monday\n").numbers(2).assumption())
                .startsWith("row 10 has fewer cells");
        assertThat(read(whole + "2,B,5\n".repeat(5)).numbers(2).assumption()).isEmpty();
        assertThat(read(whole + "2,B,5\n".repeat(5) + "3,C 5\n").numbers(2).assumption())
                .startsWith("row 15 has fewer cells");
        assertThat(read("plot,entry,yield,note\n1,A,4\n").numbers(2).assumption())
                .isEmpty();
    }

    @Test
    void marksARowThatAnUnquotedCommaSplit() {
        Table table = read("plot,yield\n1,4,5\n2,4\n");
        assertThat(List.of(table.spillsOver(0), table.spillsOver(1))).containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Plot ID|plotid",
                " Yield (t/ha) |yield",
                "yield_kg_ha|yield",
                "Height [cm]|height",
                "Oil %|oil",
                "kg|kg",
                "x1|x1",
                "yield 2023|yield2023"
            })
    void headersAreKnownWithoutCaseSpacesAndUnits(String text, String key) {
        assertThat(new Header(text).key()).isEqualTo(key);
    }

    @Test
    void saysWhyAFileIsNoTable(@TempDir Path folder) {
        assertThatThrownBy(() -> read("plot,yield\n1,2\n2,\"3\n3,4\n")).hasMessageContaining("row 3: a cell opens");
        assertThatThrownBy(() -> read("\n,,\n")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> read("%PDF-1.4")).hasMessageContaining("is a PDF");
        assertThatThrownBy(() -> read(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}, PLOTS))
                .hasMessageContaining("is damaged");
        assertThatThrownBy(() -> read(new byte[] {1, 2, 3, 4}, PLOTS)).hasMessageContaining("neither");
        assertThatThrownBy(() -> Sheets.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Sheets.read(folder.resolve("a.csv"))).hasMessageContaining("no file");
    }

    @Test
    void readsAMillionRowsAndRefusesMore() {
        String million = "plot\n" + "1\n".repeat(1_000_000);
        assertThat(read(million).size()).isEqualTo(1_000_000);
        assertThatThrownBy(() -> read(million + "1\n")).hasMessageContaining("1,000,000 rows");
    }

    @Test
    void refusesTooManyColumnsOrBytes(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> read("a,".repeat(20_000))).hasMessageContaining("16,384 columns");
        Path huge = folder.resolve("huge.csv");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(200_000_001);
        }
        assertThatThrownBy(() -> Sheets.read(huge)).hasMessageContaining("200 MB");
    }
}
