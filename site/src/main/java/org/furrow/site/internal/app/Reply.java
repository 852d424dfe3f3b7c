package org.furrow.site.internal.app;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.furrow.site.internal.SiteFile;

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
    final class Download implements Reply {
        private final String name;
        private final String mediaType;
        private final byte[] bytes;

        Download(String name, String mediaType, byte[] bytes) {
            this.name = name.replaceAll("[^A-Za-z0-9._-]+", "-");
            this.mediaType = mediaType;
            this.bytes = bytes;
        }

        String name() {
            return name;
        }

        @Override
        public void send(Context response) {
            response.header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                    .contentType(mediaType)
                    .result(bytes);
        }
    }
}
