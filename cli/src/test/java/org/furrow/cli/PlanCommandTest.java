package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("It changes a setting of the whole JVM")
class PlanCommandTest {
    private static final String SMALL = "lattice --entries 9 --replicates 3";

    @TempDir
    Path work;

    private static Run plan(Path plans, String words, Object... more) {
        return Run.furrow(
                Stream.of(List.of("plan", "--seed", 1, "--plans", plans), List.of(words.split(" ")), List.of(more))
                        .flatMap(List::stream)
                        .toArray());
    }

    private static Path folder(Path plans, String words, Object... more) {
        return Path.of(
                plan(plans, "--json " + words, more).json().get("directory").asText());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two-plot --entries 8 --replicates 4 | 32",
                "circulant-7-1.2 | 28",
                "alpha --entries 8 --replicates 7 --block-size 4 --checks A | 56",
                "lattice --entries 12 --replicates 3 --checks A --check-in-every-block | 48",
                "rcb --entries 5 --replicates 1 | 5",
                "rcb --entries Atlas,SG/12,00 --replicates 2 | 6",
                "augmented --entries 53 --checks A,B,C,D --blocks 6 | 77",
                "augmented --entries 11 --checks A,B,C,D --checks-per-block 2 --replicates 3 | 23",
                "augmented-row-column --entries 20 --checks A,B --rows 6 --columns 6 | 36",
                "split-plot --main dry,wet --sub -N,+P,0 --replicates 4 | 24"
            })
    void everyFamilyIsPlannedAtSeveralSites(String request, int plotsAtASite) throws IOException {
        JsonNode made = plan(work, request + " --sites North,South --json").json();
        Path folder = Path.of(made.get("directory").asText());
        assertThat(folder).isEqualTo(work.resolve(made.get("id").asText()));
        assertThat(made.get("plots").asInt()).isEqualTo(2 * plotsAtASite);
        assertThat(Files.readAllLines(folder.resolve("fieldbook.csv"))).hasSize(1 + 2 * plotsAtASite);
        assertThat(folder.resolve("plan.html"))
                .content()
                .contains(made.get("id").asText());
        assertThat(folder.resolve("sites")).isNotEmptyDirectory();
    }

    /** The efficiency factor of a simple lattice is (k + 1) / (k + 3). */
    @Test
    void itSaysWhatWasMadeWhereAndWhatComesNext() {
        Path plans = work.resolve("my trials");
        JsonNode made = plan(work, "lattice --entries 49 --replicates 2 --json").json();
        String id = made.get("id").asText();
        assertThat(made.get("efficiency").asDouble()).isCloseTo(0.8, within(1e-12));
        assertThat(plan(plans, "lattice --entries 49 --replicates 2").text())
                .contains(
                        "Plan " + id,
                        "49 entries in 98 plots",
                        "Efficiency factor: 0.8000",
                        "Saved in " + plans.resolve(id),
                        "furrow analyze " + id,
                        File.separatorChar == '/' ? "--plans '" + plans + "'" : "--plans \"" + plans + '"');
    }

    @Test
    void aSearchedDesignIsPlannedAgainFromItsIdAlone() {
        JsonNode made = plan(work.resolve("first"), "alpha --entries 8 --replicates 7 --block-size 4 --json")
                .json();
        for (String plans : List.of("first", "elsewhere")) {
            assertThat(plan(work.resolve(plans), made.get("design").asText() + " --json")
                            .json()
                            .get("id"))
                    .isEqualTo(made.get("id"));
        }
    }

    @Test
    void entriesComeFromAFile() throws IOException {
        Path list = Files.writeString(work.resolve("my lines.csv"), "Entry\n00\n0\nŁan\n");
        assertThat(Files.readString(
                        folder(work, "rcb --replicates 4 --entries", list).resolve("fieldbook.csv")))
                .contains("Łan", "00");
        assertThat(plan(work, "circulant-7-1.2 --entries", list).refusal()).contains("takes 7 entries", "has 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two-plot --entries 7 --replicates 3 | nearest possible",
                "lattice --entries 50 --replicates 2 | 49 (7 x 7)",
                "rcb --entries 1000000000 --replicates 2 | 20,000",
                "rcb --entries 99999999999999999999 --replicates 2 | beyond",
                "rcb --entries 1,000 --replicates 2 | plain digits",
                "rcb --entries A,,B --replicates 2 | entry 2 is blank",
                "rcb --entries lines,2026.csv --replicates 2 | no file",
                "rcb --entries 5 --replicates 0 | --replicates",
                "rcb --entries nowhere.csv --replicates 2 | nowhere.csv",
                "rcb-5-2 --sites A,a | case or spacing",
                "rcb-5-2 --start middle | top-left",
                "rcb-5-2 --plot-size 3 | 1.5x6",
                "lattice-49-2 --width 10 | widths that fit",
                "latice-49-2 | lattice-49-2",
                "augmented --entries 50 --checks 4 | --checks A,B",
                "split-plot --main 3 --sub a,b --replicates 2 | names of at least 2 levels"
            })
    void aRefusalNamesItsCauseAndWritesNothing(String request, String cause) {
        assertThat(plan(work, request).refusal()).contains(cause);
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void aSecondRunKeepsDataAndRestoresWhatAnInterruptedRunLeftOut() throws IOException {
        Path folder = folder(work, SMALL);
        Path book = folder.resolve("fieldbook.csv");
        String harvested = Files.readString(book).replaceFirst(",sub", ",sub,yield");
        Files.writeString(book, harvested);
        Files.delete(folder.resolve("plan.html"));
        Run again = plan(work, SMALL);
        assertThat(again.text()).contains("already saved");
        assertThat(again.err()).contains("fieldbook.csv");
        assertThat(Files.readString(book)).isEqualTo(harvested);
        assertThat(folder.resolve("plan.html")).isNotEmptyFile();
    }

    @Test
    void twoRunsAtOnceLeaveOneWholePlan() throws IOException {
        Path alone = folder(work.resolve("alone"), SMALL);
        CompletableFuture<Path> other = CompletableFuture.supplyAsync(() -> folder(work.resolve("shared"), SMALL));
        Path folder = folder(work.resolve("shared"), SMALL);
        assertThat(other.join()).isEqualTo(folder);
        assertSameFiles(folder, alone);
    }

    @Test
    void aDamagedRecordIsNamedAndLeftAlone() throws IOException {
        Path record = Files.writeString(folder(work, SMALL).resolve("plan.json"), "{\"format\": 1, \"id");
        assertThat(plan(work, SMALL).refusal()).contains(record.toString(), "damaged");
        assertThat(record).hasContent("{\"format\": 1, \"id");
    }

    @Test
    void aFolderThatCannotBeMadeIsNamed() throws IOException {
        Path file = Files.createFile(work.resolve("notes"));
        assertThat(plan(file, SMALL).refusal()).contains(file + " is a file");
        Run run = plan(file.resolve("plans"), SMALL);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("Cannot write", "plan.json").doesNotContain(".part", "\tat ");
    }

    /** Turkish has another capital i, German a decimal comma, and Egyptian Arabic other digits. */
    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocaleChangesNothing(String language) throws IOException {
        String request =
                "LATTICE --entries 16 --replicates 2 --sites IZMIR,Isparta --start top-right --plot-size 1,5x6";
        Path usual = folder(work.resolve("usual"), request);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(plan(work.resolve("other"), request).text()).contains("16 entries", "0.7143");
        } finally {
            Locale.setDefault(before);
        }
        assertSameFiles(work.resolve("other").resolve(usual.getFileName()), usual);
    }

    private static void assertSameFiles(Path folder, Path expected) throws IOException {
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(expected.toFile().list());
        for (String name : List.of("plan.json", "plan.html", "fieldbook.csv")) {
            assertThat(folder.resolve(name)).hasBinaryContent(Files.readAllBytes(expected.resolve(name)));
        }
    }
}
