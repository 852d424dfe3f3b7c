package org.furrow.catalogue;

import org.furrow.support.BadInputException;

/** The user's input cannot be used. The message names the cause and the cure, and is fit to show as it is. */
public class InputException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
