package org.furrow.analyzer;

import com.google.common.collect.ImmutableList;
import java.io.Serializable;
import java.util.List;
import org.furrow.catalogue.InputException;

/** Harvest sheets have problems. The message lists them, and {@link #problems} places each beside its row. */
public final class HarvestException extends InputException {
    private static final long serialVersionUID = 1L;

    private final ImmutableList<Problem> problems;

    /**
     * One thing to correct.
     *
     * @param file the file's name, followed by the worksheet's in brackets if worksheets were named
     * @param row the row as a spreadsheet numbers it; 0 if the problem concerns no single row
     * @param column the column's letters, as in a spreadsheet; empty if the problem concerns no single column
     * @param message the cause and the cure
     */
    public record Problem(String file, int row, String column, String message) implements Serializable {}

    public HarvestException(String message, List<Problem> problems) {
        super(message);
        this.problems = ImmutableList.copyOf(problems);
    }

    /** The problems, by file, row and column. */
    public List<Problem> problems() {
        return problems;
    }
}
