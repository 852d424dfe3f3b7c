package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Harvests as spreadsheets, scripts and the Field Book app save them, through {@code furrow analyze}. */
class WorkbooksTest {
    @TempDir
    Path work;

    private Path copy(String name, String as) throws IOException {
        try (InputStream in = WorkbooksTest.class.getResourceAsStream("workbooks/" + name)) {
            return Files.write(work.resolve(as), in.readAllBytes());
        }
    }

    private Run analyze(String name) throws IOException {
        return analyze(copy(name, name));
    }

    private Run analyze(Path sheet) {
        return Run.furrow("analyze", sheet, "--design", "blocks", "--json", "--out", sheet + "-report");
    }

    private static double mean(JsonNode findings, String trait, String entry) {
        JsonNode result = findings.get("results")
                .valueStream()
                .filter(each -> each.get("trait").asText().equals(trait))
                .findFirst()
                .orElseThrow();
        return result.get("means")
                .valueStream()
                .filter(mean -> mean.get("entry").asText().equals(entry))
                .mapToDouble(mean -> mean.get("mean").asDouble())
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"harvest.xlsx", "harvest.xls", "harvest.ods"})
    void whatLibreOfficeSavedGivesTheResultsOfTheCsvUnderAnyName(String name) throws IOException {
        JsonNode csv = analyze(copy("harvest.csv", "text.xls")).json();
        JsonNode workbook = analyze(copy(name, "workbook.csv")).json();
        assertThat(mean(csv, "moisture", "Łódź")).isCloseTo((14.4 + 14.0 + 12.1) / 3, within(1e-6));
        assertThat(workbook.get("results")).isEqualTo(csv.get("results"));
        assertThat(workbook.get("warnings")).isEqualTo(csv.get("warnings"));
        assertThat(work.resolve("workbook.csv-report/means.csv"))
                .hasSameBinaryContentAs(work.resolve("text.xls-report/means.csv"));
    }

    /** In complete blocks an entry's mean is that of its plots. */
    @ParameterizedTest
    @ValueSource(strings = {"iso-date.xlsx", "strict.xlsx", "no-styles.xlsx", "phonetic.xlsx"})
    void unusualFormsOfXlsxAreRead(String name) throws IOException {
        JsonNode findings = analyze(name).json();
        assertThat(findings.at("/results/0/means")).hasSize(8);
        assertThat(mean(findings, "yield", "G1")).isCloseTo((5.21 + 5.24 + 5.09) / 3, within(1e-6));
        assertThat(mean(findings, "yield", "G2")).isCloseTo((4.97 + 5.56 + 5.36) / 3, within(1e-6));
    }

    @Test
    void aFaultIsPlacedAsTheSpreadsheetShowsIt() throws IOException {
        assertThat(analyze("date-format-56.xlsx").refusal()).contains("row 5, column D", "'2026-01-02'");
        assertThat(analyze("no-row-numbers.xlsx").refusal()).contains("row 5, column D", "'4O.1'");
    }

    @Test
    void aFormulaThatGivesEmptyTextIsALostPlot() throws IOException {
        JsonNode findings = analyze("formula-empty-text.xlsx").json();
        assertThat(mean(findings, "yield", "G5")).isCloseTo(2 * mean(findings, "kg", "G5"), within(1e-4));
    }

    @Test
    void aColumnThatWasNeverCalculatedIsNamed() throws IOException {
        assertThat(analyze("formula-never-computed.xlsx").refusal()).contains("column E (yield)", "recalculate");
    }

    @Test
    void aColumnThatIsPartlyPercentagesIsWarnedOf() throws IOException {
        assertThat(analyze("partly-percent.xlsx").json().get("warnings").toString())
                .contains("moisture", "13.18% in row 2", "0.13 in row 18", "100 times apart");
    }

    @Test
    void threeDecimalsBetweenCommasAreDecimals() throws IOException {
        Path sheet = copy("three-decimals.csv", "three-decimals.csv");
        Run told = Run.furrow(
                "analyze", sheet, "--design", "blocks", "--json", "--decimal", "point", "--out", work.resolve("told"));
        assertThat(analyze(sheet).json().get("results")).isEqualTo(told.json().get("results"));
    }

    @Test
    void aRowWithACellTooFewIsNamed() throws IOException {
        Path sheet = Files.writeString(
                work.resolve("short.csv"), "rep,entry,yield\n1,G1,3\n1,G27,4\n2,G1,3.1\n2,G27 3.62\n");
        assertThat(analyze(sheet).refusal()).contains("row 5 has 2 cells", "'G27 3.62'");
    }

    @Test
    void theAppsZipGivesTheResultsOfItsDatabaseExport() throws IOException {
        Path zip = copy("app-export.zip", "export.zip");
        Path database = work.resolve("database.csv");
        try (ZipFile parts = new ZipFile(zip.toFile())) {
            Files.copy(parts.getInputStream(parts.getEntry("2026-08-05-11-52-45_fieldbook_database.csv")), database);
        }
        assertThat(yields(zip)).isNotEmpty().isEqualTo(yields(database));
    }

    private JsonNode yields(Path sheet) {
        return Run.furrow("analyze", sheet, "--trait", "yield", "--json", "--plans", work, "--out", sheet + "-report")
                .json()
                .get("results");
    }
}
