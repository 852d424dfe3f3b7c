package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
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
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    @TempDir
    Path folder;

    private Path plans;
    private Thread server;
    private JsonNode serving;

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
            String page = post("plan", form);
            String id = found(page, "id=\"plan-id\">([^<]+)").get(0);
            String record = Files.readString(plans.resolve(id).resolve("plan.json"));
            Files.delete(plans.resolve(id).resolve("plan.json"));
            assertThat(repeat(page, 0).path("id").asText()).isEqualTo(id);
            assertThat(plans.resolve(id).resolve("plan.json")).hasContent(record);
        }
    }

    @Test
    void theKitsCommandWritesTheSameFile() throws Exception {
        String made = post("plan", fields("design", "rcb", "entries", "4", "replicates", "2"));
        String id = found(made, "id=\"plan-id\">([^<]+)").get(0);
        String options = "?" + fields("trait", "yield, height (cm)", "sow-along", "columns");
        repeat(get("plans/" + id + options), 1, "--only", "plan.html,sowing-order.csv");
        for (String file : List.of("plan.html", "sowing-order.csv")) {
            assertThat(plans.resolve(id).resolve(file)).hasContent(get("plans/" + id + "/" + file + options));
        }
    }

    @Test
    void theReportsCommandGivesTheSameResults() throws Exception {
        String upload = found(post("example", ""), "means.csv\\?(upload=\\w+)").get(0);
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
        List<String> words = words(get("results" + query), 0);
        words.set(words.indexOf("--out") + 1, folder.resolve("report").toString());
        Run.furrow(words.toArray()).text();
        for (String file : List.of("means.csv", "results.json", "report.html")) {
            assertThat(folder.resolve("report").resolve(file)).hasContent(get("results/" + file + query));
        }
        assertThat(get("results/means.csv" + query)).isNotEqualTo(get("results/means.csv?" + upload));
    }

    @Test
    void theAllocationsCommandGivesTheSameBest() throws Exception {
        String page = get("allocate?"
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
        List<String> words = words(page, command);
        words.addAll(List.of(more));
        words.add("--json");
        return Run.furrow(words.toArray()).json();
    }

    /** The arguments that the shell makes of one of a page's commands. */
    private static List<String> words(String page, int command) throws IOException {
        String line = found(page, "<pre>([^<]+)")
                .get(command)
                .replace("&#39;", "'")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
        Process shell = new ProcessBuilder("sh", "-c", "furrow() { printf '%s\\n' \"$@\"; }; " + line).start();
        return new ArrayList<>(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList());
    }

    private static List<String> found(String page, String regex) {
        List<String> found = Pattern.compile(regex)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(found).as(page).isNotEmpty();
        return found;
    }

    private static String fields(String... namesAndValues) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.add(namesAndValues[i] + "=" + URLEncoder.encode(namesAndValues[i + 1], StandardCharsets.UTF_8));
        }
        return String.join("&", fields);
    }

    private String get(String path) throws IOException, InterruptedException {
        return send(request(path));
    }

    private String post(String path, String form) throws IOException, InterruptedException {
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(serving.path("url").asText() + path));
    }

    /** The answer, once any long work has ended. */
    private static String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        while (answer.body().contains("id=\"progress\"") || answer.body().contains("id=\"ready\"")) {
            answer = CLIENT.send(
                    HttpRequest.newBuilder(answer.uri().resolve(answer.uri().getPath() + "?download=yes"))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        }
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return answer.body();
    }
}
