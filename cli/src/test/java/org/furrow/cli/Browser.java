package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Uses the web app over HTTP. If strict, every answer must be a success. Fields are given as names and values in turn. */
record Browser(URI app, boolean strict) {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    Browser(URI app) {
        this(app, true);
    }

    String get(String path) throws IOException, InterruptedException {
        return send(request(path));
    }

    String post(String path, String form) throws IOException, InterruptedException {
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
    }

    String upload(String path, Path file, String... fields) throws IOException, InterruptedException {
        String part = "--BOUNDARY\r\nContent-Disposition: form-data; name=\"";
        StringBuilder head = new StringBuilder();
        for (int i = 0; i < fields.length; i += 2) {
            head.append(part + fields[i] + "\"\r\n\r\n" + fields[i + 1] + "\r\n");
        }
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=BOUNDARY")
                .POST(BodyPublishers.concat(
                        BodyPublishers.ofString(
                                head + part + "file\"; filename=\"" + file.getFileName() + "\"\r\n\r\n"),
                        BodyPublishers.ofFile(file),
                        BodyPublishers.ofString("\r\n--BOUNDARY--\r\n"))));
    }

    static String fields(String... namesAndValues) {
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.add(namesAndValues[i] + "=" + URLEncoder.encode(namesAndValues[i + 1], StandardCharsets.UTF_8));
        }
        return String.join("&", fields);
    }

    /** The first group of each match, of which there must be one. */
    static List<String> found(String page, String regex) {
        List<String> found = Pattern.compile(regex)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(found).as(page).isNotEmpty();
        return found;
    }

    /** One of the commands that a page shows. */
    static String command(String page, int index) {
        return found(page, "<pre>([^<]+)")
                .get(index)
                .replace("&#39;", "'")
                .replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(app + path));
    }

    /** The answer, once any long work has ended. */
    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        while (answer.body().contains("id=\"progress\"") || answer.body().contains("id=\"ready\"")) {
            answer = CLIENT.send(
                    HttpRequest.newBuilder(answer.uri().resolve(answer.uri().getPath() + "?download=yes"))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        }
        assertThat(answer.statusCode()).as(answer.body()).isIn(200, strict ? 200 : 422);
        return answer.body();
    }
}
