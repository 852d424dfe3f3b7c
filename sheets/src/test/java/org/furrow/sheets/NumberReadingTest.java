package org.furrow.sheets;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.furrow.sheets.SavedFiles.PLOTS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.furrow.sheets.NumberColumn.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberReadingTest {
    private static NumberColumn read(ReadOptions options, char separator, String... cells) {
        String rows = Arrays.stream(cells)
                .map(cell -> "1" + separator + "\"" + cell + "\"\n")
                .collect(Collectors.joining());
        return SavedFiles.read(("plot" + separator + "yield\n" + rows).getBytes(UTF_8), options)
                .numbers(1);
    }

    private static NumberColumn read(String... cells) {
        return read(PLOTS, ',', cells);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0|0",
                "4.117|4.117",
                "4,5|4.5",
                "0,125|0.125",
                ".5|0.5",
                "5.|5",
                "+3|3",
                "\u22122,5|-2.5",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1,234,567|1234567",
                "1.234.567|1234567",
                "1 234,5|1234.5",
                "1\u202f234|1234",
                "1'234.5|1234.5",
                "1.5E-3|0.0015",
                "1,5e3|1500",
                "12 %|12",
                "1234,567|1234.567"
            })
    void readsNumbersAsPeopleWriteThem(String text, double value) {
        assertThat(read(text).values().toArray()).containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4O.1",
                "4..1",
                "1d",
                "0x1F",
                "Infinity",
                "1e999",
                "1e",
                "4 5",
                "1,23,4",
                "#DIV/0!",
                "<5",
                "1.2.2024"
            })
    void aTypingErrorIsAFaultInANumericColumn(String text) {
        NumberColumn column = read("1.5", text, "2");
        assertThat(column.faults()).extracting(Fault::index).containsExactly(1);
        assertThat(column.isMostlyNumbers()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", ".", "-", "*", "n/a", "N/A", "#N/A", "NaN"})
    void knowsTheUsualMissingCodes(String code) {
        assertThat(read(code).isEmpty()).isTrue();
    }

    @Test
    void addedCodesAreMissingInAnySpelling() {
        NumberColumn column = read(PLOTS.withMissing(List.of("-9", "lost")), ',', "-9", "-9.0", "Lost", "9");
        assertThat(column.values().toArray()).containsExactly(NaN, NaN, NaN, 9);
        assertThat(column.faults()).isEmpty();
    }

    @Test
    void aMarkWithTwoReadingsNamesTheOption() {
        assertThat(read("1,234", "2,345").faults())
                .hasSize(2)
                .allMatch(fault -> fault.reason().contains("--decimal"));
        assertThat(read("1,234", "2,345").isMostlyNumbers()).isTrue();
        assertThat(read(PLOTS, ';', "1,234", "987").faults()).hasSize(1);
        assertThat(read(PLOTS, '\t', "1.234", "987").faults()).hasSize(1);
    }

    @Test
    void commasBetweenCellsSpeakForDecimalPointsUnlessThousandsCarryOnFromHundreds() {
        NumberColumn column = read("18.908", "17.659", "999");
        assertThat(column.values().toArray()).containsExactly(18.908, 17.659, 999);
        assertThat(column.assumption()).contains("18.908", "--missing", "--decimal comma");
        assertThat(read("1.050", "1.234", "987").faults()).hasSize(2);
        assertThat(read("18,908", "17,659", "999").faults()).hasSize(2);
        assertThat(SavedFiles.read("plot,yield,oil\n1,1.050,4.5\n2,987,4\n")
                        .numbers(1)
                        .values()
                        .toArray())
                .containsExactly(1.05, 987);
    }

    @Test
    void percentagesAmongPlainNumbersAreWarnedOf() {
        assertThat(read("13%", "0.12", "0.14").assumption()).contains("13% in row 2", "0.12 in row 3", "first of 2");
        assertThat(read("13%", "0", "NA").assumption()).isEmpty();
    }

    @Test
    void theOptionSettlesIt() {
        assertThat(read(PLOTS.withDecimalMark(DecimalMark.POINT), ';', "1,234", "987")
                        .values()
                        .toArray())
                .containsExactly(1234, 987);
        assertThat(read(PLOTS.withDecimalMark(DecimalMark.COMMA), ',', "1,234", "1.234")
                        .values()
                        .toArray())
                .containsExactly(1.234, 1234);
    }

    @Test
    void otherCellsSettleIt() {
        assertThat(read("1,234", "987.5").values().toArray()).containsExactly(1234, 987.5);
        assertThat(read("1,234", "2,5").values().toArray()).containsExactly(1.234, 2.5);
        NumberColumn column =
                SavedFiles.read("plot;yield;oil\n1;1.234;4,5\n2;987;4\n").numbers(1);
        assertThat(column.values().toArray()).containsExactly(1234, 987);
        assertThat(column.assumption()).contains("1.234", "thousands");
    }

    @Test
    void semicolonsSuggestDecimalsAndThatIsSaid() {
        NumberColumn column = read(PLOTS, ';', "1,234", "2,345");
        assertThat(column.values().toArray()).containsExactly(1.234, 2.345);
        assertThat(column.assumption()).contains("--decimal");
    }

    @Test
    void aSlipOfTheMarkNeverBecomesThousands() {
        assertThat(read("4.117", "4.45", "4,123").faults())
                .extracting(Fault::index)
                .containsExactly(2);
        assertThat(read("4.117", "4.451", "4,123").faults())
                .extracting(Fault::index)
                .containsExactly(2);
        assertThat(read("4.1", "4.4", "4,2").faults()).extracting(Fault::index).containsExactly(2);
    }

    @Test
    void notesWithAStrayNumberAreText() {
        assertThat(read("lodged", "", "3", "birds").isMostlyNumbers()).isFalse();
    }
}
