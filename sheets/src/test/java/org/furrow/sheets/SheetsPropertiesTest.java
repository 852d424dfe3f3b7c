package org.furrow.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.furrow.sheets.SavedFiles.PLOTS;
import static org.furrow.sheets.SavedFiles.cells;
import static org.furrow.sheets.SavedFiles.read;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SheetsPropertiesTest {
    private static final List<String> HEADERS = List.of("plot", "entry");

    @Property(seed = "1", tries = 500)
    void anyBytesGiveATableOrAClearError(@ForAll byte[] bytes) {
        tableOrClearError(bytes);
    }

    @Property(seed = "2", tries = 1500)
    void anyJumbleOfCsvGivesATableOrAClearError(@ForAll("jumbles") String text) {
        tableOrClearError(text.getBytes(UTF_8));
    }

    @Property(seed = "3", tries = 150)
    void aDamagedWorkbookGivesATableOrAClearError(@ForAll @IntRange(max = 9999) int place, @ForAll byte value) {
        byte[] bytes = Sheets.xlsx("Data", HEADERS, List.of(List.of("1", "A")));
        bytes[place % bytes.length] = value;
        tableOrClearError(bytes);
    }

    @Property(seed = "4", tries = 150)
    void namesComeBackUnchanged(@ForAll("names") List<String> names) {
        List<List<String>> rows = names.stream().map(name -> List.of("1", name)).toList();
        for (byte[] bytes : List.of(Sheets.csv(HEADERS, rows), Sheets.xlsx("Data", HEADERS, rows))) {
            assertThat(cells(read(bytes, PLOTS)).subList(1, rows.size() + 1)).isEqualTo(rows);
        }
    }

    @Property(seed = "5", tries = 2000)
    void aDecimalReadsToTheSameBitsAsInJava(@ForAll long digits, @ForAll @IntRange(max = 18) int decimals) {
        String text = BigDecimal.valueOf(digits, decimals).toPlainString();
        assertThat(NumberText.parse(text, DecimalMark.POINT)).isEqualTo(Double.parseDouble(text));
        assertThat(NumberText.parse(text.replace('.', ','), DecimalMark.COMMA)).isEqualTo(Double.parseDouble(text));
    }

    @Example
    void formulasAreInertAndNegativeNumbersStayNumbers() {
        byte[] csv = Sheets.csv(List.of("=a"), List.of(List.of("-N", "+P", "@x", "-1+1", "-4.5", "a,\"b\"", "")));
        assertThat(new String(csv, UTF_8)).isEqualTo("'=a\n'-N,'+P,'@x,'-1+1,-4.5,\"a,\"\"b\"\"\",\n");
    }

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of(
                        ",", ";", "\t", "\n", "\r", "\"", "=", "'", " ", "sep=", "plot", "1", "234", ".", "-", "e", "(")
                .list()
                .ofMaxSize(40)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.strings()
                .withChars("=+-@'\"<&${,;#0aéЖ")
                .ofMinLength(1)
                .ofMaxLength(5)
                .list()
                .ofMinSize(1)
                .ofMaxSize(20);
    }

    private static void tableOrClearError(byte[] bytes) {
        for (ReadOptions options : List.of(PLOTS, PLOTS.withOptionalHeader())) {
            try {
                Table table = read(bytes, options);
                assertThat(table.headers()).isNotEmpty();
                for (int column = 0; column < table.headers().size(); column++) {
                    assertThat(table.numbers(column).values().length()).isEqualTo(table.size());
                }
            } catch (SheetException e) {
                assertThat(e.getMessage()).startsWith("sheet").endsWith(".").doesNotContain("Exception");
            }
        }
    }
}
