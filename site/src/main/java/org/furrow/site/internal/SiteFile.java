package org.furrow.site.internal;

import com.google.common.io.Files;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/**
 * One page or download.
 *
 * @param path its place below the root of the site, such as {@code designs/balanced-7.html}
 */
public record SiteFile(String path, String text) {
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "html", "text/html",
            "css", "text/css",
            "js", "text/javascript",
            "csv", "text/csv",
            "json", "application/json",
            "svg", "image/svg+xml");

    public byte[] bytes() {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** The value of its Content-Type header. */
    public String contentType() {
        return Objects.requireNonNull(MEDIA_TYPES.get(Files.getFileExtension(path))) + "; charset=utf-8";
    }
}
