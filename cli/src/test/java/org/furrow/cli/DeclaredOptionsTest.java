package org.furrow.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.furrow.cli.Browser.command;
import static org.furrow.cli.Browser.fields;
import static org.furrow.cli.Browser.found;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.furrow.analyzer.Analyses;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.PlanStore;
import org.furrow.site.WebApp;
import org.furrow.support.options.DeclaredOption;
import org.furrow.support.options.DeclaredOption.FormField;
import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/**
 * The browser lacks nothing that the command line has, except local paths. Each table has a line for every declared
 * field: a file, if one is needed; the field and its value; and other fields. The value must change the page's result,
 * and the command that is shown must give that result too.
 */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class DeclaredOptionsTest {

    @TempDir
    Path folder;

    private Path plans;
    private WebApp app;
    private Browser browser;

    /** A line of a table. In a value, a bar stands for a line break. */
    private record Example(String file, String field, List<String> all) {
        static Example of(String line) {
            List<String> words = List.of(line.replace('|', '\n').split(" "));
            List<String> all = words.stream()
                    .skip(1)
                    .flatMap(word -> Stream.of(word.split("=", 2)))
                    .toList();
            return new Example(words.get(0), all.get(0), all);
        }

        /** The names and values in turn, with or without the field, and then those usual ones that it does not name. */
        String[] form(boolean withField, String... usual) {
            List<String> form = new ArrayList<>();
            for (int i = 0; i < all.size(); i += 2) {
                form.addAll(withField || !all.get(i).equals(field) ? all.subList(i, i + 2) : List.of());
            }
            for (int i = 0; i < usual.length; i += 2) {
                form.addAll(form.contains(usual[i]) ? List.of() : List.of(usual[i], usual[i + 1]));
            }
            return form.toArray(String[]::new);
        }
    }

    @BeforeEach
    void serve() {
        plans = folder.resolve("plans");
        app = WebApp.start(plans, 0, Analyses.onClassPath());
        browser = new Browser(app.address(), false);
    }

    @AfterEach
    void stop() {
        app.close();
    }

    @Test
    void plan() throws Exception {
        zip("lists.zip", Map.of("a.csv", "entry\nA\nB\n", "b.csv", "entry,check\nC,yes\nD,no\nE,no\n"));
        Files.writeString(folder.resolve("names.csv"), "entry\nÀë\nÁå\n", ISO_8859_1);
        for (Example example : examples("plan", OptionExamples.PLAN, browser.get("plan"))) {
            String without = takePlan(send("plan", example, example.form(false, "seed", "1")));
            String page = send("plan", example, example.form(true, "seed", "1"));
            String record = takePlan(page);
            assertThat(record).as(example + page).isNotEmpty().isNotEqualTo(without);
            Run.furrow(Shell.words(command(page, 0)).toArray()).text();
            assertThat(takePlan(page)).as(example.toString()).isEqualTo(record);
        }
    }

    @Test
    void print() throws Exception {
        String here = "plans/" + plan("rcb --entries 4 --replicates 2 --sites 2 --width 2");
        for (Example example : examples("print", OptionExamples.PRINT, browser.get(here))) {
            String with = "?" + fields(example.form(true));
            String page = browser.get(here + with);
            String path = example.file().equals("-") ? here : here + "/" + example.file();
            assertThat(kit(browser.get(path + with)))
                    .as(example.toString())
                    .isNotEqualTo(kit(browser.get(path + "?" + fields(example.form(false)))));
            Path out = folder.resolve(example.field());
            List<String> written = new ArrayList<>();
            repeat(page, "--json", "--out", out).json().get("files").forEach(file -> written.add(file.asText()));
            assertThat(written).containsExactlyInAnyOrderElementsOf(kit(page));
            if (!path.equals(here)) {
                assertThat(kit(new String(Files.readAllBytes(out.resolve(example.file())), UTF_8)))
                        .isEqualTo(kit(browser.get(path + with)));
            }
        }
    }

    @Test
    void analyze() throws Exception {
        writeSheets();
        for (Example example :
                examples("analyze", OptionExamples.ANALYZE, browser.upload("analyze", folder.resolve("lattice.csv")))) {
            String upload = found(send("analyze", example), "name=\"upload\" value=\"(\\w+)")
                    .get(0);
            String with = "?" + fields(example.form(true, "upload", upload));
            String report = browser.get("results/report.html" + with);
            assertThat(report)
                    .as(example.toString())
                    .isNotEqualTo(browser.get("results/report.html?" + fields(example.form(false, "upload", upload))));
            List<String> words = Shell.words(command(browser.get("results" + with), 0));
            Path out = folder.resolve(example.field());
            words.set(words.indexOf("--out") + 1, out.toString());
            Run.furrow(words.toArray()).text();
            assertThat(out.resolve("report.html")).hasContent(report);
        }
    }

    @Test
    void allocate() throws Exception {
        writeSheets();
        Run.furrow("analyze", folder.resolve("lattice.csv"), "--plans", plans, "--out", folder)
                .text();
        String[] usual = "plots 60 entry-variance 1 interaction-variance 2 error-variance 3".split(" ");
        for (Example example : examples("allocate", OptionExamples.ALLOCATE, browser.get("allocate"))) {
            String[] rest = example.file().equals("-") ? usual : new String[] {"plots", "60"};
            String page = send("allocate", example, example.form(true, rest));
            repeat(page, "--out", folder).text();
            String chart = Files.readString(folder.resolve("allocation.svg")).strip();
            assertThat(page).as(example.toString()).contains(chart);
            assertThat(send("allocate", example, example.form(false, rest)))
                    .as(example.toString())
                    .doesNotContain(chart);
        }
    }

    @Test
    void select() throws Exception {
        writeSheets();
        Run.furrow("analyze", folder.resolve("lattice.csv"), "--plans", plans, "--out", folder)
                .text();
        String[] usual = {"keep", "2", "weight", "yield=1"};
        for (Example example : examples("select", OptionExamples.SELECT, browser.get("select"))) {
            String page = send("select", example, example.form(true, usual));
            List<String> words = Shell.words(command(page, 0));
            Path list = folder.resolve("entries.csv");
            words.set(words.indexOf("--out") + 1, list.toString());
            Run.furrow(words.toArray()).text();
            assertThat(list).as(example.toString()).hasContent(entryList(page));
            assertThat(entryList(send("select", example, example.form(false, usual))))
                    .as(example.toString())
                    .isNotEqualTo(entryList(page));
        }
    }

    private String entryList(String page) throws Exception {
        return browser.get(found(page, "id=\"list\" href=\"/([^\"]+)").get(0).replace("&amp;", "&"));
    }

    @Test
    void aFormNamesNoLocalFile() throws Exception {
        String list =
                Files.writeString(folder.resolve("list.csv"), "entry\nA\nB\n").toString();
        assertThat(browser.post("plan", fields("design", "rcb", "replicates", "2", "entries", list)))
                .contains("id=\"fault\"");
        assertThat(browser.get("allocate?" + fields("plots", "60", "from", list)))
                .doesNotContain("list.csv");
        String here = "plans/" + plan("lattice-9-2");
        assertThat(command(browser.get(here + "?" + fields("font", list, "templates", list)), 0))
                .doesNotContain("list.csv");
    }

    /** The examples of a table, once it is known that they and the page have every option that is no local path. */
    private static List<Example> examples(String name, String table, String page) {
        CommandLine line = Furrow.commands(name).getSubcommands().get(name);
        List<String> fields = new ArrayList<>();
        List<String> flags = new ArrayList<>(List.of("--json", "--help"));
        for (Options<?, ?> options : line.<FurrowCommand>getCommand().declarations()) {
            for (DeclaredOption<?, ?> option : options.all()) {
                assertThat(option.helpText()).as(option.flag()).isNotBlank();
                assertThat(option.formField().isEmpty())
                        .as(option.flag())
                        .isEqualTo(option.syntax().kind() == Syntax.Kind.PATH);
                option.formField().map(FormField::name).ifPresent(fields::add);
                flags.add(option.flag());
            }
        }
        assertThat(line.getCommandSpec().options())
                .allMatch(option -> flags.contains(option.longestName()) || option.type() == Path.class);
        assertThat(found(page, "<(?:input|select|textarea)[^>]* name=\"([^\"]+)"))
                .containsAll(fields);
        List<Example> examples = table.lines().map(Example::of).toList();
        assertThat(examples).extracting(Example::field).containsExactlyInAnyOrderElementsOf(fields);
        return examples;
    }

    private String send(String path, Example example, String... form) throws Exception {
        return example.file().equals("-")
                ? browser.post(path, fields(form))
                : browser.upload(path, folder.resolve(example.file()), form);
    }

    private static Run repeat(String page, Object... more) throws IOException {
        return Run.furrow(Stream.concat(Shell.words(command(page, 0)).stream(), Stream.of(more))
                .toArray());
    }

    /** The files that a plan's page offers; or a file of the kit, without the ID and date of a PDF. */
    private static List<String> kit(String answer) {
        return answer.contains("formaction")
                ? found(answer, "formaction=\"/plans/[^/]+/([^\"]+)")
                : List.of(answer.replaceAll("/(ID|CreationDate) .*", ""));
    }

    /** The record of the plan on a page, which is then removed; empty if the form was refused. */
    private String takePlan(String page) throws IOException {
        if (!page.contains("id=\"plan-id\"")) {
            return "";
        }
        Path plan = plans.resolve(found(page, "id=\"plan-id\">([^<]+)").get(0));
        String record = Files.readString(plan.resolve("plan.json"));
        MoreFiles.deleteRecursively(plan, RecursiveDeleteOption.ALLOW_INSECURE);
        return record;
    }

    private String plan(String request) {
        return Run.plan(request, plans);
    }

    private void writeSheets() throws IOException {
        String lattice = harvest("lattice.csv", "lattice --entries 9 --replicates 3 --sites 2");
        harvest("grid.csv", "augmented-row-column --entries 20 --checks A,B --rows 7 --columns 7");
        harvest("split.csv", "split-plot --main a,b --sub 0,50,100 --replicates 3");
        Files.writeString(folder.resolve("wide.csv"), "entry,y1,y2,y3\nA,41,44,40\nB,52,57,55\nC,63,68,61\n");
        Files.writeString(
                folder.resolve("cuts.csv"),
                "rep,entry,cut,dm\n1,A,1,5\n1,A,2,6\n1,B,1,7\n1,B,2,9\n2,A,1,4\n2,A,2,7\n2,B,1,8\n2,B,2,12\n");
        Files.writeString(
                folder.resolve("days.csv"),
                "rep,entry,heading\n1,A,2026-06-09\n1,B,2026-06-14\n2,A,2026-06-10\n2,B,2026-06-17\n");
        Files.writeString(
                folder.resolve("table.csv"),
                "site,entry,yield\n"
                        + IntStream.range(0, 50)
                                .mapToObj(i -> "S" + i % 5 + ",G" + i / 5 + "," + (i / 5 * 3 + i * i % 7) + "\n")
                                .collect(Collectors.joining()));
        Files.writeString(folder.resolve("elsewhere.csv"), lattice.replaceAll("(?m)^[^,]*,[^,]*,", ""));
        Files.writeString(
                folder.resolve("twice.csv"), lattice + lattice.lines().toList().get(1) + "1\n");
        Files.writeString(folder.resolve("resown.csv"), lattice.replaceFirst(",G1,", ",G2,"));
        String small = "entry;block;yield\nÀë;1;1,234\nÁå;1;2,345\nÀë;2;1,456\nÁå;2;2,789\n";
        Files.writeString(folder.resolve("commas.csv"), small.replace(';', '\t'));
        Files.writeString(folder.resolve("accents.csv"), small.replace(',', '0'), ISO_8859_1);
        zip(
                "sites.zip",
                Map.of(
                        "1.csv", lattice.replaceAll("(?m)^[^,]*,[^,]*,2,.*\n", ""),
                        "2.csv", lattice.replaceAll("(?m)^[^,]*,[^,]*,1,.*\n", "")));
    }

    /** Simulates the yield and stand of a plan's plots, with differences among entries. */
    private String harvest(String file, String request) throws IOException {
        Random random = new Random(1);
        StringBuilder sheet = new StringBuilder(String.join(",", FieldBookRow.HEADERS) + ",yield,stand\n");
        for (FieldBookRow row : PlanStore.at(plans).load(plan(request)).fieldBook()) {
            int yield = 50 + 2 * row.entry().number() + random.nextInt(12);
            sheet.append(String.join(",", row.cells()) + "," + yield + "," + (20 + random.nextInt(9)) + "\n");
        }
        Files.writeString(folder.resolve(file), sheet);
        return sheet.toString();
    }

    private void zip(String name, Map<String, String> files) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String file : new TreeSet<>(files.keySet())) {
                zip.putNextEntry(new ZipEntry(file));
                zip.write(files.get(file).getBytes(UTF_8));
            }
        }
    }
}
