package org.furrow.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Uses the app over HTTP, as a browser without JavaScript would. */
record Visitor(WebApp app) {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    /** What came back, and from where, after any redirect. */
    record Seen(int status, URI address, String body, HttpResponse<String> response) {
        /** The body of an answer that must have succeeded. */
        String text() {
            assertThat(status).as(body).isEqualTo(200);
            return body;
        }

        /** The first group of each match. */
        List<String> all(String regex) {
            return Pattern.compile(regex)
                    .matcher(body)
                    .results()
                    .map(match -> match.group(1).replace("&amp;", "&"))
                    .toList();
        }

        boolean atWork() {
            return body.contains("id=\"progress\"");
        }
    }

    Seen get(String path) {
        return awaited(send(request(path)));
    }

    /** Sends a form whose fields are given as names and values in turn. */
    Seen post(String path, String... fields) {
        return upload(path, Map.of(), fields);
    }

    Seen upload(String path, Map<String, String> files, String... fields) {
        return awaited(start(path, files, fields));
    }

    /** As {@link #upload}, without waiting for long work. */
    Seen start(String path, Map<String, String> files, String... fields) {
        StringBuilder body = new StringBuilder();
        String part = "--BOUNDARY\r\nContent-Disposition: form-data; name=\"";
        for (int i = 0; i < fields.length; i += 2) {
            body.append(part + fields[i] + "\"\r\n\r\n" + fields[i + 1] + "\r\n");
        }
        (files.isEmpty() ? Map.of("", "") : files)
                .forEach((name, text) ->
                        body.append(part + "file\"; filename=\"" + name + "\"\r\n\r\n" + text + "\r\n"));
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=BOUNDARY")
                .POST(HttpRequest.BodyPublishers.ofString(body + "--BOUNDARY--\r\n")));
    }

    private Seen awaited(Seen first) {
        Seen seen = first;
        while (seen.atWork()) {
            seen = send(HttpRequest.newBuilder(seen.address()));
        }
        return seen.body().contains("id=\"ready\"") ? get(seen.address().getPath() + "?download=yes") : seen;
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(app.address() + path.substring(1)));
    }

    Seen send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Seen(response.statusCode(), response.uri(), response.body(), response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Makes a plan, and returns its ID. */
    String plan(String... fields) {
        Seen page = post("/plan", fields);
        assertThat(page.text()).contains("id=\"plan-id\"");
        return page.address().getPath().substring("/plans/".length());
    }
}
