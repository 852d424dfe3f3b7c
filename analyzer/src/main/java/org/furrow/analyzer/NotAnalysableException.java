package org.furrow.analyzer;

/** An {@link Analysis} cannot be used on these observations. The message says why, and the other analyses go on. */
public final class NotAnalysableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotAnalysableException(String reason) {
        super(reason);
    }
}
