package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.PlanStore;
import org.furrow.sheets.Header;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.Sheets;
import org.furrow.sheets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From an analysis, by way of {@code furrow select}, to the next plan. */
class SelectCommandTest {
    /** Best first; the last is the check. */
    private static final List<String> NAMES = List.of(
            "007",
            "=A1",
            "Smith, J.",
            "6\" \"tall\"",
            "a;name",
            "entry",
            "1-2",
            "NA",
            "'-5",
            "Élan_x0041_",
            "#1",
            "Poor",
            "+Check");

    private static final List<String> KEPT = NAMES.subList(0, 11);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"entries.csv", "entries.xlsx"})
    void thePlanTakesTheListWhateverTheNames(String name) throws IOException {
        analyze();
        Path list = folder.resolve(name);
        assertThat(select(list).json().get("selected")).map(JsonNode::asText).isEqualTo(KEPT);
        assertThat(plan("rcb --replicates 2", list)).extracting(Entry::name).containsExactlyElementsOf(KEPT);
        select(list, "--with-checks").text();
        for (String family : List.of("rcb --replicates 2", "augmented --blocks 3")) {
            List<Entry> entries = plan(family, list);
            assertThat(entries).filteredOn(Entry::check).extracting(Entry::name).containsExactly("+Check");
            assertThat(entries).extracting(Entry::name).containsAll(KEPT).hasSize(KEPT.size() + 1);
        }
    }

    @Test
    void replacesNothingButItsOwnUnchangedList() throws IOException {
        analyze();
        Path edited = folder.resolve("edited.csv");
        select(edited).text();
        Files.writeString(edited, Files.readString(edited) + "Mine,no\n");
        Path theirs = Files.writeString(folder.resolve("theirs.csv"), "entry,check\nMine,no\n");
        Map<Path, String> before = new Season(folder, "").contents();
        for (Path file : List.of(
                edited,
                theirs,
                folder.resolve("means.csv"),
                folder.resolve("results.xlsx"),
                folder.resolve("results.json"),
                folder)) {
            assertThat(select(file).refusal()).contains(String.valueOf(file.getFileName()));
        }
        assertThat(select(folder.resolve("new.csv"), "--limit", "yield>1000").refusal())
                .contains("is met by 0");
        assertThat(new Season(folder, "").contents()).isEqualTo(before);
    }

    /** The expected values are read from the same release's means.csv. */
    @Test
    void readsWhatTheFirstReleaseSaved() {
        Path report = Path.of("src/test/resources/release-0.1.0/report");
        Table means = Sheets.read(report.resolve("means.csv"));
        List<String> headers = means.headers().stream().map(Header::text).toList();
        String best = means.cell(0, headers.indexOf("entry"));
        JsonNode selection =
                Run.furrow("select", "--from", report, "--keep", 1, "--json").json();
        assertThat(selection.get("selected")).map(JsonNode::asText).containsExactly(best);
        assertThat(selection.at("/table/entries/0/means").get(means.cell(0, 0)).asDouble())
                .isCloseTo(Double.parseDouble(means.cell(0, headers.indexOf("mean"))), within(1e-12));
    }

    /** In complete blocks an entry's mean is that of its plots: 100.5 for the first, and 40.5 for the check. */
    @Test
    void theTerminalAndTheWorkbookShowEntriesByTraits() throws IOException {
        analyze();
        assertThat(Run.furrow("select", "--from", folder, "--keep", 1, "--weight", "yield=1")
                        .text())
                .contains("Kept 1 of 12 entries: 007.", "--with-checks", "Expected change")
                .containsPattern("1 +007 +keep +[\\d.]+ +[\\d.]+ +100.50 +248.1");
        Table entries = Sheets.read(
                folder.resolve("results.xlsx"), ReadOptions.defaults().withWorksheets(List.of("Entries")));
        assertThat(entries.headers())
                .map(Header::text)
                .startsWith("Entry", "Check", "yield", "History", "yield, % of checks");
        for (int row = 0; row < NAMES.size(); row++) {
            assertThat(entries.cell(row, 0)).isEqualTo(NAMES.get(row));
            assertThat(Double.parseDouble(entries.cell(row, 2))).isCloseTo(100.5 - 5 * row, within(1e-9));
        }
    }

    private void analyze() throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < NAMES.size(); i++) {
            for (int rep = 0; rep < 2; rep++) {
                rows.add(List.of(
                        NAMES.get(i),
                        "" + (rep + 1),
                        "" + (100 - 5 * i + (i + rep) % 2),
                        "" + (50 + i * i % 7 + (i + rep) % 2)));
            }
        }
        Path sheet = Files.write(
                folder.resolve("harvest.csv"), Sheets.csv(List.of("entry", "rep", "yield", "History"), rows));
        Run.furrow("analyze", sheet, "--design", "blocks", "--checks", "+Check", "--out", folder)
                .text();
    }

    private Run select(Path list, Object... more) {
        Object[] words = Run.words("select --json --keep 11 --weight yield=1 --from", folder, "--out", list);
        return Run.furrow(Stream.concat(Stream.of(words), Stream.of(more)).toArray());
    }

    private List<Entry> plan(String family, Path list) {
        Path plans = folder.resolve("plans");
        JsonNode made = Run.line("plan " + family + " --json --entries", list, "--plans", plans)
                .json();
        assertThat(made.get("warnings"))
                .map(JsonNode::asText)
                .noneMatch(warning -> warning.contains(String.valueOf(list.getFileName())));
        return PlanStore.at(plans).load(made.get("id").asText()).entries();
    }
}
