package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Progress;
import org.furrow.sheets.Sheets;
import org.furrow.templates.PrintOptions.Route;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldKitTest {
    private static final Plan PLAN = Plans.of(Plans.names(6), 4, "Ames", "Boone");

    @TempDir
    Path folder;

    private KitResult print(PrintOptions.Builder options, String... only) {
        return FieldKit.of(PLAN, options.only(List.of(only)).build()).print(folder, Progress.NONE);
    }

    @Test
    void writesAPageAndAFieldBookForThePlanAndEachSite() throws IOException {
        assertThat(FieldKit.write(PLAN, folder).written()).hasSize(6);
        assertThat(Jsoup.parse(folder.resolve("plan.html")).text()).contains(PLAN.id(), "0.429", "1.5 m wide by 10 m");
        assertThat(Jsoup.parse(folder.resolve("sites/plan-2-Boone.html")).text())
                .contains("Map: Boone", "Site 2 of 2")
                .doesNotContain("Ames");
        assertThat(Files.readAllLines(folder.resolve("sites/fieldbook-2-Boone.csv")))
                .hasSize(13);
    }

    @Test
    void noSitesNameLeavesTheFolderOrTakesAnothersFile() throws IOException {
        String[] sites = {"../../up", "/etc/x", "..\\..\\up", "CON", "con.", "São", "Sao", "小麦", "..", "n".repeat(300)};
        Path kit = folder.resolve("a/b/kit");
        FieldKit.write(Plans.of(Plans.names(2), 2, sites), kit);
        try (Stream<Path> files = Files.walk(folder).filter(file -> !file.equals(kit.resolve(".furrow.sha256")))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> kit.relativize(file).toString().toLowerCase(Locale.ROOT)))
                    .hasSize(2 + 2 * sites.length)
                    .doesNotHaveDuplicates()
                    .allMatch(name -> name.matches("(sites.)?(plan|fieldbook)[a-z0-9-]{0,50}\\.(html|csv)"));
        }
    }

    @Test
    void aSitesFilesSpellItsNameWithoutAccents() {
        Plan plan = Plans.of(Plans.names(2), 2, "Łódź", "Gießen", "Tromsø", "Diyarbakır");
        FieldKit.write(plan, folder);
        assertThat(folder.resolve("sites").toFile().list())
                .contains("plan-1-Lodz.html", "plan-2-Giessen.html", "plan-3-Tromso.html", "plan-4-Diyarbakir.html");
        assertThat(FieldKit.of(
                                plan,
                                PrintOptions.builder().sites(List.of("lodz")).build())
                        .files())
                .isNotEmpty()
                .allMatch(file -> file.site() == 1);
    }

    @Test
    void warnsOfSeveralTraitsInOneName() {
        assertThat(print(PrintOptions.builder().traits(List.of("yield,height", "mass (g, dry)")), "fieldbook.xlsx")
                        .warnings())
                .singleElement()
                .asString()
                .contains("'yield,height'")
                .doesNotContain("mass");
    }

    @Test
    void aFieldBookWithDataIsKept() throws IOException {
        FieldKit.write(PLAN, folder);
        Path book = folder.resolve("sites/fieldbook-1-Ames.csv");
        String filled = Files.readString(book).replace("sub\n", "sub,yield\n") + ",5.1";
        Files.writeString(book, filled);
        for (KitResult again : List.of(FieldKit.write(PLAN, folder), print(PrintOptions.builder(), "fieldbook"))) {
            assertThat(again.kept()).containsExactly(book);
            assertThat(again.warnings()).singleElement().asString().contains(book.toString());
            assertThat(book).hasContent(filled);
        }
    }

    @Test
    void anUntouchedSheetFollowsNewOptions() {
        print(PrintOptions.builder().traits(List.of("yield", "=x")), "fieldbook.xlsx", "sowing-order.csv");
        PrintOptions.Builder other =
                PrintOptions.builder().traits(List.of("height")).route(Route.COLUMNS);
        assertThat(print(other, "fieldbook.xlsx", "sowing-order.csv").kept()).isEmpty();
        assertThat(Sheets.read(folder.resolve("fieldbook.xlsx")).headers())
                .last()
                .hasToString("height");
        assertThat(Sheets.read(folder.resolve("sowing-order.csv")).row(1)).startsWith("Ames", "2", "1", "2", "1");
    }

    @Test
    void aWorkbookIsKeptWhereverItsDataAre() throws IOException {
        PrintOptions.Builder options = PrintOptions.builder().traits(List.of("yield"));
        print(options, "fieldbook.xlsx");
        List<String> headers = new ArrayList<>(FieldBookRow.HEADERS);
        headers.add("yield");
        List<List<String>> rows = PLAN.fieldBook().stream()
                .<List<String>>map(row -> new ArrayList<>(row.cells()))
                .toList();
        rows.get(23).add("0");
        Path withValue = Files.write(folder.resolve("fieldbook.xlsx"), Sheets.xlsx("Field book", headers, rows));
        Path withComment = folder.resolve("sites/fieldbook-1-Ames.xlsx");
        try (FileSystem parts = FileSystems.newFileSystem(withComment)) {
            Files.writeString(parts.getPath("xl/comments1.xml"), "<comments/>");
        }
        Path unreadable = Files.writeString(folder.resolve("sites/fieldbook-2-Boone.xlsx"), "locked by a password");
        byte[] before = Files.readAllBytes(withValue);
        KitResult again = print(options, "fieldbook.xlsx");
        assertThat(again.kept()).containsExactly(withValue, withComment, unreadable);
        assertThat(again.written()).isEmpty();
        assertThat(withValue).hasBinaryContent(before);
    }

    @Test
    void aFaultyTemplateLeavesNothingWritten(@TempDir Path templates) throws IOException {
        Files.writeString(templates.resolve("labels.ftlh"), "x");
        PrintOptions.Builder options = PrintOptions.builder().templates(templates);
        assertThatThrownBy(() -> print(options)).hasMessageContaining("No file in");
        Files.writeString(Files.createDirectory(templates.resolve("kit")).resolve("labels.ftlh"), "${nothing}");
        assertThatThrownBy(() -> print(options, "fieldbook.csv", "labels"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("kit/labels.ftlh has a fault in line 1");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void onlyAListedFileCanBeHad() {
        FieldKit kit = FieldKit.of(
                PLAN, PrintOptions.builder().sites(List.of("boone", "2")).build());
        assertThat(kit.files()).hasSize(7).allMatch(file -> file.site() == 2);
        assertThat(kit.files().get(2).name()).isEqualTo("sites/fieldbook-2-Boone.csv");
        assertThat(kit.files().get(2).mediaType()).startsWith("text/csv");
        assertThatThrownBy(() -> kit.bytes("../plan.json")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> kit.map(3)).isInstanceOf(InputException.class);
    }
}
