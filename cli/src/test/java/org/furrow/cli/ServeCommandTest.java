package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furrow.cli.Browser.command;
import static org.furrow.cli.Browser.fields;
import static org.furrow.cli.Browser.found;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code furrow serve}, and passes the commands that its pages show through a real shell. */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class ServeCommandTest {
    @TempDir
    Path folder;

    private Path plans;
    private Thread server;
    private JsonNode serving;
    private Browser browser;

    @BeforeEach
    void serve() throws IOException {
        plans = folder.resolve("Ann's $plans");
        PipedReader printed = new PipedReader();
        PrintWriter out = new PrintWriter(new PipedWriter(printed));
        server = new Thread(() -> Furrow.run(
                out,
                new PrintWriter(Writer.nullWriter()),
                "serve",
                "--port",
                "0",
                "--plans",
                plans.toString(),
                "--json"));
        server.start();
        serving = new ObjectMapper().readTree(new BufferedReader(printed).readLine());
        browser = new Browser(URI.create(serving.path("url").asText()));
    }

    @AfterEach
    void stop() throws InterruptedException {
        server.interrupt();
        server.join();
    }

    @Test
    void itPrintsItsAddressAndRefusesAPortThatCannotBeHad() {
        int port = serving.path("port").asInt();
        assertThat(serving.path("url").asText()).isEqualTo("http://127.0.0.1:" + port + "/");
        assertThat(Run.furrow("serve", "--port", port).refusal()).contains("Port " + port + " is in use");
        assertThat(Run.furrow("serve", "--port", 70000).refusal()).contains("from 0 to 65535");
    }

    @Test
    void thePlansCommandMakesTheSamePlan() throws Exception {
        List<String> forms = List.of(
                fields(
                        "design",
                        "rcb",
                        "entries",
                        "O'Neil, J\n$HOME;x\n\"7\"\n007\nentry\n=1",
                        "replicates",
                        "2",
                        "checks",
                        "\"7\", 007",
                        "sites",
                        "Ames (dry), -x"),
                fields(
                        "design",
                        "rcb",
                        "entries",
                        "101\n102\n103",
                        "replicates",
                        "2",
                        "sites",
                        "2",
                        "row-by-row",
                        "on"),
                fields(
                        "chosen",
                        "lattice",
                        "entries",
                        "A,B,C,D,E,F,G,H,I j",
                        "replicates",
                        "2",
                        "start",
                        "bottom-right",
                        "plot-size",
                        "1,5 x 6",
                        "border",
                        "1",
                        "first-plot",
                        "1",
                        "side-by-side",
                        "on",
                        "seed",
                        "-4"),
                fields("chosen", "augmented", "entries", "23", "checks", "A,B,C", "replicates", "1", "blocks", "4"),
                fields("design", "split-plot", "main", "dry, very wet", "sub", "-5, 0, 5%", "replicates", "3"));
        for (String form : forms) {
            String page = browser.post("plan", form);
            String id = found(page, "id=\"plan-id\">([^<]+)").get(0);
            String record = Files.readString(plans.resolve(id).resolve("plan.json"));
            Files.delete(plans.resolve(id).resolve("plan.json"));
            assertThat(repeat(page, 0).path("id").asText()).isEqualTo(id);
            assertThat(plans.resolve(id).resolve("plan.json")).hasContent(record);
        }
    }

    @Test
    void theKitsCommandWritesTheSameFile() throws Exception {
        String made = browser.post("plan", fields("design", "rcb", "entries", "4", "replicates", "2"));
        String id = found(made, "id=\"plan-id\">([^<]+)").get(0);
        String options = "?" + fields("trait", "yield, height (cm)", "sow-along", "columns");
        repeat(browser.get("plans/" + id + options), 1, "--only", "plan.html,sowing-order.csv");
        for (String file : List.of("plan.html", "sowing-order.csv")) {
            assertThat(plans.resolve(id).resolve(file)).hasContent(browser.get("plans/" + id + "/" + file + options));
        }
    }

    @Test
    void theReportsCommandGivesTheSameResults() throws Exception {
        String upload =
                found(browser.post("example", ""), "means.csv\\?(upload=\\w+)").get(0);
        String query = "?" + upload + "&"
                + fields(
                        "trait",
                        "simulated yield",
                        "lower-is-better",
                        "simulated yield",
                        "exclude",
                        "Example west:101",
                        "residual",
                        "common",
                        "missing",
                        "-9",
                        "compare",
                        "G01, Check A",
                        "adjust",
                        "holm");
        List<String> words = Shell.words(command(browser.get("results" + query), 0));
        words.set(words.indexOf("--out") + 1, folder.resolve("report").toString());
        Run.furrow(words.toArray()).text();
        for (String file : List.of("means.csv", "results.json", "report.html")) {
            assertThat(folder.resolve("report").resolve(file)).hasContent(browser.get("results/" + file + query));
        }
        assertThat(browser.get("results/means.csv" + query)).isNotEqualTo(browser.get("results/means.csv?" + upload));
    }

    @Test
    void theAllocationsCommandGivesTheSameBest() throws Exception {
        String page = browser.get("allocate?"
                + fields(
                        "plots",
                        "600",
                        "entry-variance",
                        "10",
                        "interaction-variance",
                        "5",
                        "error-variance",
                        "1e1",
                        "select",
                        "5",
                        "max-sites",
                        "3"));
        JsonNode best = repeat(page, 0).path("options").get(0);
        assertThat(found(page, "<td class=\"num\">([^<]+)"))
                .startsWith(
                        best.path("entries").asText(),
                        best.path("replicates").asText(),
                        best.path("sites").asText());
    }

    private static JsonNode repeat(String page, int command, String... more) throws IOException {
        List<String> words = Shell.words(command(page, command));
        words.addAll(List.of(more));
        words.add("--json");
        return Run.furrow(words.toArray()).json();
    }
}
