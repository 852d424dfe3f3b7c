package org.furrow.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.PlanStore;
import org.furrow.site.Visitor.Seen;
import org.furrow.site.internal.app.RequestCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class RequestCheckTest extends ServedTest {
    private static final String PRIVATE = "not for the browser";
    private static final String[] SMALL_PLAN = {"design", "rcb", "entries", "6", "replicates", "3", "seed", "1"};

    /** The answer to a request as it is written, which an HTTP client would tidy or refuse to send. */
    private String raw(String path, String host) throws IOException {
        try (Socket socket = new Socket(app.address().getHost(), app.address().getPort())) {
            String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void aForeignHostIsRefused() throws IOException {
        int port = app.address().getPort();
        for (String host : List.of("example.test", "localhost.example.test", "127.0.0.1.example.test")) {
            assertThat(raw("/plans", host + ":" + port))
                    .startsWith("HTTP/1.1 403")
                    .doesNotContain(plans.toString());
        }
        assertThat(raw("/plans", "localhost:" + port)).startsWith("HTTP/1.1 200");
    }

    @Test
    void aForeignOriginIsRefusedAndSavesNothing() {
        for (String origin : List.of("http://example.test", "null", "http://127.0.0.1:1")) {
            assertThat(postExample("Origin", origin)).isEqualTo(403);
        }
        assertThat(postExample("Sec-Fetch-Site", "cross-site")).isEqualTo(403);
        assertThat(plans).doesNotExist();
        assertThat(postExample("Origin", "http://" + app.address().getAuthority()))
                .isEqualTo(200);
    }

    private int postExample(String header, String value) {
        return visitor.send(visitor.request("/example").header(header, value).POST(BodyPublishers.noBody()))
                .status();
    }

    @Test
    void anotherSiteMayLinkToAPageButNotLoadIt() {
        Map.of("document", 200, "image", 403, "iframe", 403)
                .forEach((use, status) -> assertThat(visitor.send(visitor.request("/plans")
                                        .headers("Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", use))
                                .status())
                        .isEqualTo(status));
    }

    @Test
    void everyAnswerHasThePolicy() {
        for (String path : List.of("/", "/plan", "/terms.html", "/app.js", "/no/such/page", "/allocate?plots=x")) {
            assertThat(visitor.get(path)
                            .response()
                            .headers()
                            .firstValue("Content-Security-Policy")
                            .orElseThrow())
                    .contains("default-src 'none';", "script-src 'self';", "frame-ancestors 'none'");
        }
    }

    @Test
    void anUploadIsCapped() {
        Seen large = visitor.upload("/analyze", Map.of("large.csv", "x".repeat(RequestCheck.MOST_BYTES)));
        assertThat(large.status()).isEqualTo(413);
        assertThat(large.body()).contains("50 MB at most");
        Seen unmeasured = visitor.send(visitor.request("/analyze")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[1]))));
        assertThat(unmeasured.status()).isEqualTo(411);
        assertThat(plans).doesNotExist();
    }

    @Test
    void aFormThatIsCutShortIsRefused() {
        Seen seen = visitor.send(visitor.request("/analyze")
                .header("Content-Type", "multipart/form-data; boundary=x")
                .POST(BodyPublishers.ofString("--x\r\nContent-Dis")));
        assertThat(seen.status()).isEqualTo(400);
    }

    @Test
    void noPathLeadsOutOfThePlansFolder() throws IOException {
        String id = visitor.plan(SMALL_PLAN);
        Files.writeString(folder.resolve("private.csv"), PRIVATE + ",b\n1,2\n");
        for (String path : List.of(
                "/plans/" + id + "/../../private.csv",
                "/plans/" + id + "/..%2F..%2Fprivate.csv",
                "/plans/%2E%2E/private.csv",
                "/..%2Fprivate.csv",
                "/designs/..%2F..%2Fprivate.csv",
                "/analyze?upload=../..",
                "/analyze?upload=" + folder.toUri().getRawPath(),
                "/results/means.csv?upload=../..")) {
            assertThat(raw(path, "localhost"))
                    .as(path)
                    .matches("(?s)HTTP/1.1 (40[04]|303).*")
                    .doesNotContain(PRIVATE);
        }
    }

    @Test
    void anUploadsNameDoesNotChooseItsFolder() throws IOException {
        visitor.upload("/analyze", Map.of("../../../up.csv", "entry,yield\nA,1\n"))
                .text();
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> folder.relativize(file).toString()))
                    .singleElement()
                    .asString()
                    .matches("plans.uploads.\\w{16}.up\\.csv");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkOutOfThePlansFolderIsNotFollowed() throws IOException {
        String id = visitor.plan(SMALL_PLAN);
        Path command = plans.resolve(id).resolve("command.txt");
        Files.delete(command);
        Files.createSymbolicLink(command, Files.writeString(folder.resolve("private.txt"), PRIVATE));
        assertThat(visitor.get("/plans/" + id).text()).doesNotContain(PRIVATE);

        Files.createSymbolicLink(plans.resolve(id), Files.move(plans.resolve(id), folder.resolve("elsewhere")));
        assertThat(visitor.get("/plans/" + id + "/plan.json").status()).isEqualTo(404);
    }

    @Test
    void requestsAtOnceLeaveOneWholePlanAndKeepItsData() throws IOException {
        List<String> ids = atOnce();
        assertThat(PlanStore.at(plans).ids()).containsExactly(ids.get(0));
        assertThat(ids).containsOnly(ids.get(0));
        Path saved = plans.resolve(ids.get(0));
        assertThat(PlanStore.at(plans).load(ids.get(0)).fieldBook()).hasSize(18);
        assertThat(Files.readAllLines(saved.resolve("fieldbook.csv"))).hasSize(19);

        String record = Files.readString(saved.resolve("plan.json"));
        String filled = Files.readString(saved.resolve("fieldbook.csv")).replaceAll("(?m)(.)$", "$1,7");
        Files.writeString(saved.resolve("fieldbook.csv"), filled);
        atOnce();
        assertThat(saved.resolve("plan.json")).hasContent(record);
        assertThat(saved.resolve("fieldbook.csv")).hasContent(filled);
        assertThat(saved.toFile().list())
                .containsExactlyInAnyOrder("plan.json", "plan.html", "fieldbook.csv", "command.txt", ".furrow.sha256");
    }

    private List<String> atOnce() {
        List<CompletableFuture<String>> requests = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            requests.add(
                    CompletableFuture.supplyAsync(() -> visitor.plan(SMALL_PLAN), task -> new Thread(task).start()));
        }
        return requests.stream().map(CompletableFuture::join).toList();
    }

    @Test
    void itListensOnLoopbackAndSaysWhenThePortIsBusy() {
        assertThat(app.address().getHost()).isEqualTo("127.0.0.1");
        int port = app.address().getPort();
        assertThatThrownBy(() -> WebApp.start(plans, port, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Port " + port + " is in use", "--port");
    }
}
