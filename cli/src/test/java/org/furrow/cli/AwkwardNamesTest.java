package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.Analyses;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Site;
import org.furrow.sheets.Header;
import org.furrow.sheets.Sheets;
import org.furrow.sheets.Table;
import org.furrow.site.WebApp;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A name means the same in an option, a file, a form and a command that is shown, and comes back from the field book.
 * The test writes its lists by the manual's rule, and uses Furrow only as a user does. {@code -Dnames.seeds=200} tries
 * more names.
 */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class AwkwardNamesTest {
    /** Each trial draws from these, and from pairs of them run together. */
    private static final List<String> AWKWARD = List.of(
            "Smith, J",
            "a,b",
            ",x",
            "y,",
            "6\"",
            "\"7\"",
            "\"open",
            "say \"a, b\"",
            "O'Neil",
            "'q",
            "end\\",
            "a\\,b",
            "\\\"",
            "-herbicide",
            "-h",
            "--seed",
            "-5",
            "=A1",
            "+N",
            "@list",
            "007",
            "7",
            "1e5",
            "1.10",
            "1,5",
            "50%",
            "3-4",
            "MAR1",
            "TRUE",
            "Müller",
            "Łódź",
            "Жито",
            "小麦",
            "a;b",
            "$HOME",
            "${user.home}",
            "`id`",
            "~",
            "#1",
            "a|b",
            "<b>&amp;",
            "x*",
            "(dry)",
            "1/2",
            "two\nlines",
            "tab\tbed",
            "wide  gap",
            "_x000D_",
            "Line");

    @TempDir
    static Path work;

    private static Path plans;
    private static WebApp app;
    private static Browser browser;

    @BeforeAll
    static void serve() {
        plans = work.resolve("Ann's $plans");
        app = WebApp.start(plans, 0, Analyses.onClassPath());
        browser = new Browser(app.address());
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("names.seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void entriesChecksAndSites(int seed) throws Exception {
        Random random = new Random(seed);
        List<String> entries = draw(random, AWKWARD.size() / 2);
        List<String> checks = entries.subList(0, 3);
        List<String> sites = draw(random, 2);
        List<String> rest = List.of("replicates", "2", "seed", "1", "sites", list(sites));
        List<String> checked = with(rest, "checks", list(checks));

        Plan plan = load(typed("rcb", with(checked, "entries", list(entries))));
        assertThat(plan.entries()).extracting(Entry::name).isEqualTo(kept(entries));
        assertThat(plan.entries())
                .filteredOn(Entry::check)
                .extracting(Entry::name)
                .isEqualTo(kept(checks));
        assertThat(plan.sites()).extracting(Site::name).isEqualTo(kept(sites));

        String lines =
                entries.stream().map(AwkwardNamesTest::quoted).collect(Collectors.joining("\r\n", "entry\r\n", ""));
        assertForm(plan, browser.post("plan", form("rcb", with(checked, "entries", lines))));
        assertForm(plan, browser.post("plan", form("rcb", with(checked, "entries", list(kept(entries))))));
        assertFile(plan, Files.writeString(work.resolve("list.txt"), lines), checked);

        List<List<String>> rows = entries.stream()
                .map(name -> List.of(name, checks.contains(name) ? "yes" : "no"))
                .toList();
        String csv = rows.stream()
                .map(row -> quoted(row.get(0)) + "," + row.get(1))
                .collect(Collectors.joining("\n", "entry,check\n", "\n"));
        assertFile(plan, Files.writeString(work.resolve("list.csv"), csv), rest);
        assertFile(
                plan,
                Files.write(work.resolve("list.xlsx"), Sheets.xlsx("List", List.of("entry", "check"), rows)),
                rest);

        assertHarvest(
                plan,
                List.of(
                        "checks",
                        list(checks),
                        "compare",
                        list(entries.subList(3, 6)),
                        "exclude",
                        list(List.of(kept(sites).get(1) + ":101"))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void levels(int seed) throws Exception {
        Random random = new Random(-seed);
        List<String> main = draw(random, 3);
        List<String> sub = draw(random, 5);
        List<String> fields = List.of("replicates", "2", "seed", "1", "main", list(main), "sub", list(sub));
        Plan plan = load(typed("split-plot", fields));
        assertThat(plan.entries().stream().map(Entry::main).distinct()).isEqualTo(kept(main));
        assertThat(plan.entries().stream().map(Entry::sub).distinct()).isEqualTo(kept(sub));
        assertForm(plan, browser.post("plan", form("split-plot", fields)));
        assertHarvest(plan, List.of());
    }

    @Test
    void aLineBreakInACellIsASpace() throws Exception {
        List<List<String>> rows = Stream.of("Atlas", "Boone", "Cedar\n(new seed)", "Dixie", "Elgin")
                .map(List::of)
                .toList();
        Path file = Files.write(work.resolve("break.xlsx"), Sheets.xlsx("List", List.of("entry"), rows));
        assertThat(load(planId(browser.upload("plan", file, "design", "rcb", "replicates", "2")))
                        .entries())
                .extracting(Entry::name)
                .containsExactly("Atlas", "Boone", "Cedar (new seed)", "Dixie", "Elgin");
    }

    private static void assertFile(Plan plan, Path file, List<String> fields) throws Exception {
        assertThat(typed("rcb", with(fields, "entries", file.toString())))
                .as("%s", file)
                .isEqualTo(plan.id());
        assertForm(
                plan, browser.upload("plan", file, with(fields, "design", "rcb").toArray(String[]::new)));
    }

    /** The form made this plan, and so does the command that it shows. An ID is a digest of all the names. */
    private static void assertForm(Plan plan, String page) throws IOException {
        assertThat(planId(page)).isEqualTo(plan.id());
        String command = Browser.command(page, 0);
        assertThat(run(Shell.words(command)).get("id").asText()).as(command).isEqualTo(plan.id());
        assertThat(load(plan.id()).entries()).isEqualTo(plan.entries());
        // The app keeps only the first command that made a plan.
        Files.delete(plans.resolve(plan.id()).resolve("command.txt"));
    }

    /** Both field books give each name its own yield, with the plan and without, and in the browser. */
    private static void assertHarvest(Plan plan, List<String> fields) throws Exception {
        Path folder = plans.resolve(plan.id());
        run(List.of("print", folder.toString(), "--only", "fieldbook.xlsx"));
        List<String> asked = with(fields, "method", "reml", "scope", "site");
        Path csv = filledCsv(plan, folder.resolve("fieldbook.csv"));
        for (Path sheet : List.of(csv, filledWorkbook(plan, folder.resolve("fieldbook.xlsx")))) {
            for (Path store : List.of(plans, work.resolve("no plans"))) {
                assertMeans(
                        plan,
                        run(options(List.of("analyze", sheet.toString()), with(asked, "plans", store.toString()))));
            }
        }
        String upload = Browser.found(browser.upload("analyze", csv), "name=\"upload\" value=\"(\\w+)")
                .get(0);
        String query = "?" + Browser.fields(with(asked, "upload", upload).toArray(String[]::new));
        JsonNode results = new ObjectMapper().readTree(browser.get("results/results.json" + query));
        assertMeans(plan, results);
        List<String> shown = Shell.words(Browser.command(browser.get("results" + query), 0));
        assertThat(run(shown.subList(0, shown.indexOf("--out")))).isEqualTo(results);
    }

    private static void assertMeans(Plan plan, JsonNode analysis) {
        assertThat(analysis.get("id").asText()).isEqualTo(plan.id());
        assertThat(analysis.get("results"))
                .extracting(result -> result.get("site").asText())
                .containsExactlyInAnyOrderElementsOf(Lists.transform(plan.sites(), Site::name));
        for (JsonNode result : analysis.get("results")) {
            Map<String, Double> means = new LinkedHashMap<>();
            result.get("means")
                    .forEach(mean -> means.put(
                            mean.get("entry").asText(), mean.get("mean").asDouble()));
            assertThat(means).containsOnlyKeys(Lists.transform(plan.entries(), Entry::name));
            plan.entries()
                    .forEach(
                            entry -> assertThat(means.get(entry.name())).isCloseTo(100 * entry.number(), within(10.0)));
        }
    }

    /** A hundred times the entry's number, and a little error. */
    private static List<String> yields(Plan plan) {
        Random error = new Random(1);
        return plan.fieldBook().stream()
                .map(row -> Integer.toString(100 * row.entry().number() + error.nextInt(5)))
                .toList();
    }

    private static Path filledCsv(Plan plan, Path book) throws IOException {
        List<String> lines = Files.readAllLines(book);
        List<String> column = with(List.of("yield"), yields(plan).toArray(String[]::new));
        return Files.write(
                work.resolve("harvest.csv"),
                IntStream.range(0, lines.size())
                        .mapToObj(i -> lines.get(i) + "," + column.get(i))
                        .toList());
    }

    private static Path filledWorkbook(Plan plan, Path book) throws IOException {
        Table table = Sheets.read(book);
        List<String> yields = yields(plan);
        List<List<String>> rows = IntStream.range(0, table.size())
                .mapToObj(row -> with(table.row(row), yields.get(row)))
                .toList();
        return Files.write(
                work.resolve("harvest.xlsx"),
                Sheets.xlsx("Harvest", with(Lists.transform(table.headers(), Header::text), "yield"), rows));
    }

    /** Names that differ by more than case, spacing and punctuation, so that none is taken for a slip. */
    private static List<String> draw(Random random, int count) {
        List<String> order = new ArrayList<>(AWKWARD);
        Collections.shuffle(order, random);
        Map<String, String> names = new LinkedHashMap<>();
        for (int i = 0; names.size() < count; i++) {
            String name = order.get(i) + (random.nextInt(4) == 0 ? order.get(random.nextInt(order.size())) : "");
            names.putIfAbsent(name.replaceAll("[\\s\\p{Punct}]", "").toLowerCase(Locale.ROOT), name);
        }
        return List.copyOf(names.values());
    }

    private static List<String> kept(List<String> names) {
        return names.stream().map(name -> name.replaceAll("\\s+", " ")).toList();
    }

    private static String list(List<String> names) {
        return names.stream().map(AwkwardNamesTest::quoted).collect(Collectors.joining(","));
    }

    /** Quotation marks go round a name that has a sign of the list's or the file's own. */
    private static String quoted(String name) {
        return name.matches("[^,\"\n]*") ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    private static List<String> with(List<String> list, String... more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }

    private static List<String> options(List<String> command, List<String> fields) {
        return with(
                command,
                Lists.partition(fields, 2).stream()
                        .map(field -> "--" + field.get(0) + "=" + field.get(1))
                        .toArray(String[]::new));
    }

    private static String form(String design, List<String> fields) {
        return Browser.fields(with(fields, "design", design).toArray(String[]::new));
    }

    private static String typed(String design, List<String> fields) {
        return run(options(List.of("plan", design), with(fields, "plans", plans.toString())))
                .get("id")
                .asText();
    }

    private static JsonNode run(List<String> words) {
        return Run.furrow(with(words, "--json").toArray()).json();
    }

    private static String planId(String page) {
        return Browser.found(page, "id=\"plan-id\">([^<]+)").get(0);
    }

    private static Plan load(String id) {
        return PlanStore.at(plans).load(id);
    }
}
