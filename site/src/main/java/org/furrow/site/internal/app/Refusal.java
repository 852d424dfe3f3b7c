package org.furrow.site.internal.app;

import io.javalin.http.HttpStatus;

/** A request that gets only a status and a sentence. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal notFound(String message) {
        return new Refusal(HttpStatus.NOT_FOUND, message);
    }

    HttpStatus status() {
        return status;
    }
}
