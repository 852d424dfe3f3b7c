package org.furrow.sheets;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;

/**
 * Cells read as numbers.
 *
 * @param values one value for each cell; NaN where it is missing or at fault
 * @param faults the cells that are neither a number nor missing
 * @param assumption what had to be assumed about the decimal mark, percentages or short rows, and how to settle it;
 *     usually empty
 */
public record NumberColumn(ImmutableDoubleArray values, List<Fault> faults, String assumption) {
    static final String UNCALCULATED = "is a formula that was saved without its result. Open the workbook in a"
            + " spreadsheet, recalculate it, and save it";
    static final String ERROR =
            "is the error of a formula. Correct the formula, or name the error with --missing if it stands for no value";

    public NumberColumn {
        faults = List.copyOf(faults);
    }

    /**
     * A cell that cannot be read.
     *
     * @param index its place among the values
     * @param ambiguous whether it is a number that can be read in two ways
     * @param reason the cause and the cure, worded to follow the cell's text
     */
    public record Fault(int index, boolean ambiguous, String reason) {
        private boolean standsForNumber() {
            return ambiguous || reason.equals(UNCALCULATED) || reason.equals(ERROR);
        }
    }

    /** Whether every cell is missing. */
    public boolean isEmpty() {
        return faults.isEmpty() && numbers() == 0;
    }

    /** Whether there are numbers, and no more text than numbers. A formula that gave no value counts as one. */
    public boolean isMostlyNumbers() {
        long unread = faults.stream().filter(Fault::standsForNumber).count();
        long numbers = numbers() + unread;
        return numbers > 0 && numbers >= faults.size() - unread;
    }

    /** How many cells were read as numbers. */
    public int numbers() {
        return (int) values.stream().filter(value -> !Double.isNaN(value)).count();
    }
}
