package org.furrow.site.internal.app;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.furrow.site.internal.SiteFile;
import org.furrow.support.text.Accents;

/** An answer, which can wait until the browser comes back for it. */
sealed interface Reply {
    void send(Context response);

    /** A page, or a file that pages use. */
    record Page(HttpStatus status, SiteFile file) implements Reply {
        @Override
        public void send(Context response) {
            response.status(status).contentType(file.contentType()).result(file.bytes());
        }
    }

    /** Sends the browser on to another path. */
    record Redirect(String path) implements Reply {
        @Override
        public void send(Context response) {
            response.redirect(path, HttpStatus.SEE_OTHER);
        }
    }

    /** A file to save. */
    @SuppressWarnings("ArrayRecordComponent")
    record Download(String name, String mediaType, byte[] bytes) implements Reply {
        public Download {
            name = name.replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "-");
        }

        /** RFC 6266: browsers take the name in UTF-8, and older programs the one in ASCII. */
        @Override
        public void send(Context response) {
            String ascii = Accents.removed(name).replaceAll("\\P{ASCII}", "_");
            String utf8 = URLEncoder.encode(name, StandardCharsets.UTF_8);
            response.header("Content-Disposition", "attachment; filename=\"" + ascii + "\"; filename*=UTF-8''" + utf8)
                    .contentType(mediaType)
                    .result(bytes);
        }
    }
}
