package org.furrow.support;

/** Any fault of the user's input. The message names the cause and the cure, and is fit to show as it is. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
