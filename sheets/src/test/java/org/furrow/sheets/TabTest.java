package org.furrow.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furrow.sheets.Tab.TabCell.number;
import static org.furrow.sheets.Tab.TabCell.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected XML is that of ECMA-376, part 1. */
class TabTest {
    @Test
    void namesAreMadeFitAndDistinct() throws IOException {
        String overlong = "x".repeat(30) + "🌾";
        byte[] book = Tab.xlsx(Stream.of("t/ha [dry]", "T:HA dry", "'?'", "history", overlong, overlong, "A&B")
                .map(Tab::new)
                .toList());
        assertThat(Pattern.compile("<sheet name=\"([^\"]*)")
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
                        "A&amp;B");
    }

    @Test
    void numbersAreNumbersAndTextIsText() throws IOException {
        byte[] book = Tab.xlsx(List.of(new Tab("Means")
                .table(
                        List.of("Entry", "Mean"),
                        List.of(List.of(text("007"), number(1.23456, 2)), List.of(text("=A1"), number(Double.NaN, 2))),
                        1)));
        assertThat(part(book, "xl/worksheets/sheet1.xml"))
                .containsPattern("<c r=\"A2\"[^>]* t=\"s\"")
                .containsPattern("<c r=\"B2\"[^>]* t=\"n\"><v>1.23456<")
                .contains("state=\"frozen\"", "topLeftCell=\"B2\"", "<autoFilter ref=\"A1:B3\"")
                .doesNotContain("<f>", "r=\"B3\"");
        assertThat(part(book, "xl/styles.xml")).contains("formatCode=\"0.00\"");
        assertThat(part(book, "docProps/core.xml")).doesNotContain("created");
    }

    private static String part(byte[] book, String name) throws IOException {
        try (Archive parts = Archive.of("The workbook", book);
                InputStream in = parts.open(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
