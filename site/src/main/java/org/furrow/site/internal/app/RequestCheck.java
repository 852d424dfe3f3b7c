package org.furrow.site.internal.app;

import com.google.common.io.ByteStreams;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps other web sites, open in the same browser, away from the app; and caps what a request may carry. */
public final class RequestCheck {
    /** The most bytes in one request. */
    public static final int MOST_BYTES = 50_000_000;

    /** Any port is allowed, since a tunnel may change it. It is the name that a rebound DNS record cannot forge. */
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?");

    /** Maps and charts are styled inline. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline';"
            + " img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private static final long MOST_DISCARDED = 20L * MOST_BYTES;

    private RequestCheck() {}

    static void check(Context request) throws IOException {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "private, no-cache");
        String host = Objects.requireNonNullElse(request.header("Host"), "");
        if (!OWN_HOST.matcher(host).matches()) {
            throw new Refusal(HttpStatus.FORBIDDEN, "Furrow answers only at 127.0.0.1 and localhost.");
        }
        String origin = request.header("Origin");
        if ((origin != null && !origin.equalsIgnoreCase("http://" + host)) || madeByAnotherSite(request)) {
            throw new Refusal(HttpStatus.FORBIDDEN, "Furrow takes no requests from the pages of other sites.");
        }
        if (request.header("Transfer-Encoding") != null) {
            throw new Refusal(HttpStatus.LENGTH_REQUIRED, "A request must state its length.");
        }
        if (request.req().getContentLengthLong() > MOST_BYTES) {
            // A browser shows no answer until it has sent everything.
            ByteStreams.exhaust(ByteStreams.limit(request.req().getInputStream(), MOST_DISCARDED));
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "An upload may hold " + MOST_BYTES / 1_000_000 + " MB at most. Save only the table that is needed,"
                            + " or use the command line, which takes larger files.");
        }
    }

    /** Following a link from elsewhere is harmless. Browsers send no Origin with an image or a frame. */
    private static boolean madeByAnotherSite(Context request) {
        String site = Objects.requireNonNullElse(request.header("Sec-Fetch-Site"), "none");
        boolean link = request.method().equals(HandlerType.GET) && "document".equals(request.header("Sec-Fetch-Dest"));
        return !link && !Set.of("none", "same-origin").contains(site);
    }
}
