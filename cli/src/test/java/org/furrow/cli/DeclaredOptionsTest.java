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
    private static final String PLAN = """
            - entries=A,B,C design=rcb replicates=2
            - checks=K,L design=rcb entries=4 replicates=2
            - sites=North,South design=rcb entries=4 replicates=2
            - replicates=3 design=rcb entries=4
            - width=2 design=rcb entries=6 replicates=2
            - main=dry,wet design=split-plot sub=0,50 replicates=3
            - sub=-5,0,5 design=split-plot main=a,b replicates=3
            - subsub=x,y design=strip-plot main=a,b sub=0,50 replicates=3
            - factor=N=0,50|water=dry,wet design=rcb replicates=3
            - plots-per-block=K=2 design=rcb entries=4 checks=K replicates=2
            - cv=12.5 design=lattice-9-2
            - difference=10 cv=12 design=lattice-9-2
            - check-in-every-block=K design=lattice entries=9 replicates=2
            - block-size=2 design=alpha entries=12 replicates=2
            - repeats=2 design=lattice entries=9 replicates=4
            - effort=2 design=alpha entries=10 replicates=3 block-size=3
            - blocks=4 design=augmented entries=15 checks=A,B,C
            - checks-per-block=2 design=augmented entries=15 checks=A,B,C,D replicates=3
            - rows=6 design=augmented-row-column entries=22 checks=A,B columns=6
            - columns=6 design=augmented-row-column entries=22 checks=A,B rows=6
            - latinize=on design=row-column entries=12 replicates=3
            - replicated=3 design=p-rep entries=20
            - entry-plots=G01=3,G02=2 design=p-rep entries=20
            - check-plots=3 design=p-rep entries=20 checks=A,B
            - sites-per-entry=2 design=sparse entries=12 sites=3
            - capacity=1=10,2=8,3=6 design=sparse entries=12 sites=3 sites-per-entry=2
            - site-width=2=2 design=rcb entries=6 replicates=2 sites=2
            - site-start=2=bottom-left design=lattice-9-2 sites=2
            - skip=r1c1,r3 design=lattice-9-2
            - apart=on design=rcb entries=4 replicates=8
            - start=bottom-right design=lattice-9-2
            - first-plot=1 design=lattice-9-2
            - border=1 design=lattice-9-2
            - plot-size=1,5x6 design=lattice-9-2
            - seed=-4 design=lattice-9-2
            - side-by-side=on design=lattice-9-2
            - row-by-row=on design=lattice-9-2
            lists.zip sheet=b design=rcb replicates=2
            names.csv encoding=windows-1251 design=rcb replicates=2
            """;
    private static final String PRINT = """
            plan.html trait=yield,height
            traits.trt trait-format=rust=1..9|day=date trait=rust,day
            plan.pdf paper=letter only=plan.pdf
            labels.pdf labels=L7163 only=labels.pdf
            labels.pdf label-order=entry only=labels.pdf
            sowing-order.csv sow-along=columns only=sowing-order
            - only-site=2 only=fieldbook.csv
            - only=plan.html,fieldbook.csv
            """;
    private static final String ANALYZE = """
            elsewhere.csv design=blocks
            elsewhere.csv column=block= design=blocks
            split.csv factor=main factor=sub design=blocks
            lattice.csv transform=yield=log
            lattice.csv trait=yield
            lattice.csv years=2026
            lattice.csv covariate=stand trait=yield
            lattice.csv checks=G1,G2
            lattice.csv exclude=1:101,2:102
            twice.csv repeats=last
            resown.csv as-sown=on
            lattice.csv lower-is-better=yield
            lattice.csv method=intrablock method=reml
            lattice.csv scope=site
            lattice.csv residual=common
            lattice.csv compare=G1,G2,G3
            lattice.csv compare-all=on
            lattice.csv adjust=holm compare-all=on
            grid.csv trend=R1,C1
            split.csv contrast=sub:0=-1,100=1|main:a=1,b=-1
            lattice.csv random-entries=on
            lattice.csv random-checks=on random-entries=on checks=G1,G2
            lattice.csv interblock-slopes=on covariate=stand
            lattice.csv standardized=on
            sites.zip sheet=1|2
            lattice.csv missing=-9,20
            commas.csv decimal=comma design=blocks
            accents.csv encoding=windows-1251 design=blocks
            """;
    private static final String ALLOCATE = """
            - plots=90
            - select=3
            - entry-variance=4
            - interaction-variance=0.5
            - error-variance=1e1
            results.json trait=yield
            - entries=10
            - max-entries=5
            - max-replicates=1 max-sites=1
            - max-sites=1
            - year-variance=2
            - site-year-variance=2
            - max-years=2 year-variance=9
            - year-cost=25 budget=60 plot-cost=1 year-variance=9
            - budget=30 plot-cost=1
            - plot-cost=1 budget=30
            - entry-cost=2 budget=60 plot-cost=1
            - site-cost=10 budget=60 plot-cost=1
            """;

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
        for (Example example : examples("plan", PLAN, browser.get("plan"))) {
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
        for (Example example : examples("print", PRINT, browser.get(here))) {
            String with = "?" + fields(example.form(true));
            String page = browser.get(here + with);
            String path = example.file().equals("-") ? here : here + "/" + example.file();
            assertThat(kit(browser.get(path + with)))
                    .as(example.toString())
                    .isNotEqualTo(kit(browser.get(path + "?" + fields(example.form(false)))));
            Path out = folder.resolve(example.field());
            List<String> written = new ArrayList<>();
            repeat(page, "--json", "--out", out).json().get("files").forEach(file -> written.add(file.asText()));
            assertThat(written).isEqualTo(kit(page));
            if (!path.equals(here)) {
                assertThat(kit(new String(Files.readAllBytes(out.resolve(example.file())), UTF_8)))
                        .isEqualTo(kit(browser.get(path + with)));
            }
        }
    }

    @Test
    void analyze() throws Exception {
        writeSheets();
        for (Example example : examples("analyze", ANALYZE, browser.upload("analyze", folder.resolve("lattice.csv")))) {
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
        for (Example example : examples("allocate", ALLOCATE, browser.get("allocate"))) {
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
        return Run.furrow(Season.words("plan " + request + " --seed 1 --json --plans", plans))
                .json()
                .get("id")
                .asText();
    }

    private void writeSheets() throws IOException {
        String lattice = harvest("lattice.csv", "lattice --entries 9 --replicates 3 --sites 2");
        harvest("grid.csv", "augmented-row-column --entries 20 --checks A,B --rows 7 --columns 7");
        harvest("split.csv", "split-plot --main a,b --sub 0,50,100 --replicates 3");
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
