package org.furrow.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command replaces a file that it reads, or that is not as Furrow wrote it. Each test starts among 0.1.0's files. */
class WritingTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-0.1.0");
    private static final String ID = "rcb-3-2-ssz7vdan";
    private static final String KIT = "plans/" + ID + "/";

    @TempDir
    Path folder;

    private Season season;

    @BeforeEach
    void copyTheReleasesFiles() throws IOException {
        season = new Season(folder, ID);
        try (Stream<Path> files = Files.walk(RELEASE)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(RELEASE.relativize(file)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"report/report.html, 2", "allocation.svg, 2", KIT + "plan.html, 2", "site/terms.html, 1"})
    void theReleasesFilesAreReplacedAndThenThoseOfThisRun(String name, int runs) throws IOException {
        season.harvest(1);
        Path file = Files.writeString(folder.resolve(name), Files.readString(folder.resolve(name)) + "\n".repeat(9));
        for (int run = 0; run < runs; run++) {
            assertThat(writerOf(name).json().path("kept")).isEmpty();
            assertThat(file).content().doesNotEndWith("\n".repeat(9));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "report/report.html",
                "report/means.csv",
                "report/results.json",
                "allocation.svg",
                KIT + "plan.html",
                KIT + "labels.pdf",
                "site/index.html",
                "site/furrow.css",
                "site/icon.svg",
                "site/designs/balanced-7.csv",
                "site/designs/balanced-7.json"
            })
    void aUsersOwnFileStopsTheCommand(String name) throws IOException {
        Files.writeString(folder.resolve(name), "<!DOCTYPE html>\n<p>Our station uses Furrow.</p>\n");
        assertRefused(name);
    }

    @ParameterizedTest
    @CsvSource({
        "report/means.csv, G2, G9",
        "report/report.html, G2, G9",
        "report/results.json, G2, G9",
        "allocation.svg, Best, Ours",
        KIT + "plan.html, G2, G9",
        KIT + "labels.pdf, Labels, Ticket"
    })
    void anyChangeToAFileThatFurrowWroteStopsTheCommand(String name, String was, String is) throws IOException {
        writerOf(name).text();
        edit(name, text -> text.replace(was, is));
        assertRefused(name);
    }

    @Test
    void theReleasesMeansAreKeptWithAColumnARowOrASpreadsheetsSpelling() throws IOException {
        String name = "report/means.csv";
        for (UnaryOperator<String> change : List.<UnaryOperator<String>>of(
                text -> text.replace("\n", ",keep\n"),
                text -> text.replaceFirst("(,G3,.*)", "$1,lodged"),
                text -> text + "G2 goes on to next year\n",
                text -> text.replace("true", "TRUE"))) {
            Files.write(folder.resolve(name), Files.readAllBytes(RELEASE.resolve(name)));
            edit(name, change);
            assertRefused(name);
        }
    }

    @Test
    void theReleasesPdfIsKeptWithNotesAppended() throws IOException {
        edit(KIT + "labels.pdf", text -> text + "trailer\n<< /Root 1 0 R /Prev 16527 >>\nstartxref\n17500\n%%EOF\n");
        assertRefused(KIT + "labels.pdf");
    }

    @Test
    void theReleasesStylesheetIsKeptInOtherColours() throws IOException {
        edit("site/furrow.css", text -> text.replace("#245c45", "#990000"));
        assertRefused("site/furrow.css");
    }

    @Test
    void anEditedPageStopsTheSamePlanFromBeingMadeAgain() throws IOException {
        Path page = Files.writeString(folder.resolve(KIT + "plan.html"), "Ours");
        String request = "plan rcb --entries 3 --replicates 2 --seed 1 --plans";
        assertThat(Run.line(request, folder.resolve("plans")).refusal()).contains(page.toString());
        assertThat(page).hasContent("Ours");
    }

    @Test
    void aFilledFieldBookIsKeptAndTheRestIsPrinted() throws IOException {
        Path book = Files.write(folder.resolve(KIT + "fieldbook.csv"), Files.readAllBytes(season.sheet()));
        JsonNode printed = writerOf(KIT).json();
        assertThat(printed.get("kept")).map(JsonNode::asText).containsExactly("fieldbook.csv");
        assertThat(printed.get("files")).map(JsonNode::asText).contains("labels.pdf", "fieldbook.xlsx");
        assertThat(book).hasSameBinaryContentAs(season.sheet());
    }

    @Test
    void aPageFromTheUsersTemplatesIsFurrowsOwn() throws IOException {
        Path templates = folder.resolve("mine");
        Files.writeString(Files.createDirectories(templates.resolve("kit")).resolve("plan.ftlh"), "${plan.id}");
        Run.line("print --only plan.html", folder.resolve(KIT), "--templates", templates)
                .text();
        assertThat(folder.resolve(KIT + "plan.html")).hasContent(ID);
        writerOf(KIT).text();
        assertThat(folder.resolve(KIT + "plan.html")).content().contains("Field plan");
    }

    @Test
    void aHarvestNamedMeansIsNotReplaced() throws IOException {
        Path work = Files.createDirectory(folder.resolve("w"));
        Path harvest = Files.copy(season.sheet(), work.resolve("means.csv"));
        assertThat(Run.furrow("analyze", harvest, "--out", work.resolve("../w")).refusal())
                .contains(harvest + " is read by this command", "Rename it");
        assertThat(harvest).hasSameBinaryContentAs(season.sheet());
        assertThat(work.toFile().list()).containsExactly("means.csv");
    }

    private void edit(String name, UnaryOperator<String> change) throws IOException {
        Path file = folder.resolve(name);
        Files.writeString(file, change.apply(Files.readString(file, ISO_8859_1)), ISO_8859_1);
    }

    private void assertRefused(String name) throws IOException {
        Map<Path, String> before = season.contents();
        assertThat(writerOf(name).refusal()).startsWith("furrow: " + folder.resolve(name) + " would be replaced");
        assertThat(season.contents()).isEqualTo(before);
    }

    private Run writerOf(String name) {
        String allocate = "allocate --json --plots 20 --entry-variance 1 --interaction-variance 1 --error-variance 1";
        return Run.furrow(
                switch (name.split("/", 2)[0]) {
                    case "report" -> Run.words("analyze --json", season.sheet(), "--out", season.report());
                    case "plans" ->
                        season.print("--json --only plan.html,labels,fieldbook,sowing-order.csv --trait yield"
                                + " --sow-along columns");
                    case "site" -> Run.words("site --json --out", folder.resolve("site"));
                    default -> Run.words(allocate, "--out", folder);
                });
    }
}
