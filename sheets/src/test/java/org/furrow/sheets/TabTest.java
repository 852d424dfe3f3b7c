package org.furrow.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furrow.sheets.Tab.TabCell.number;
import static org.furrow.sheets.Tab.TabCell.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected XML is that of ECMA-376, part 1. */
class TabTest {
    @Test
    void namesAreMadeFitAndDistinct() throws IOException {
        String overlong = "x".repeat(30) + "🌾";
        byte[] book = Tab.xlsx(Stream.of("t/ha [dry]", "T:HA dry", "'?'", "history", overlong, overlong, "A&B")
                .map(Tab::new)
                .toList());
        assertThat(Pattern.compile("<sheet name='([^']*)")
                        .matcher(part(book, "xl/workbook.xml"))
                        .results()
                        .map(match -> match.group(1)))
                .containsExactly(
                        "t ha dry",
                        "T HA dry (2)",
                        "Sheet",
                        "history (2)",
                        "x".repeat(30),
                        "x".repeat(27) + " (2)",
                        "A&#38;B");
    }

    @Test
    void numbersAreNumbersAndTextIsText(@TempDir Path folder) throws IOException {
        byte[] book = Tab.xlsx(List.of(new Tab("Means")
                .table(
                        List.of("Entry", "Mean"),
                        List.of(
                                List.of(text("007"), number(1.23456, 2)),
                                List.of(text("=A1"), number(Double.NaN, 2)),
                                List.of(text("<a&'b\"_x0041_🌾>"), number(1e-9, 12))),
                        1)));
        assertThat(part(book, "xl/worksheets/sheet1.xml"))
                .contains("topLeftCell='B2'", "state='frozen'", "<autoFilter ref='A1:B4'");
        assertThat(part(book, "xl/worksheets/sheet1.xml"))
                .containsPattern("<c r='B2' s='8'><v>1.23456<")
                .doesNotContain("<f>", "r='B3'");
        assertThat(part(book, "xl/styles.xml")).contains("numFmtId='166' formatCode='0.00'");
        Table read = Sheets.read(
                Files.write(folder.resolve("book.xlsx"), book),
                ReadOptions.defaults()
                        .withExpectedHeaders(header -> header.text().equals("Entry")));
        assertThat(List.of(read.cell(0, 0), read.cell(1, 0), read.cell(2, 0)))
                .containsExactly("007", "=A1", "<a&'b\"_x0041_🌾>");
    }

    private static String part(byte[] book, String name) throws IOException {
        try (Archive parts = Archive.of("The workbook", book);
                InputStream in = parts.open(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
