package org.furrow.sheets;

import org.furrow.support.BadInputException;

/** A file cannot be read as a table. The message names the cause and the cure, and is fit to show as it is. */
public final class SheetException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public SheetException(String message) {
        super(message);
    }

    public SheetException(String message, Throwable cause) {
        super(message, cause);
    }
}
