package org.furrow.analyzer;

import java.util.List;

/**
 * How the sheets of a harvest were read.
 *
 * @param design the design and its size, in one line; empty for a harvest that was not read from sheets
 * @param planned whether a plan or a field book gave the design
 * @param columns what became of each column, from left to right
 * @param warnings those of the harvest's warnings that bear on the model
 * @param notes what was concluded from the values, reshaped or left out
 */
public record SheetReading(
        String design, boolean planned, List<ColumnPart> columns, List<String> warnings, List<String> notes) {
    static final SheetReading NONE = new SheetReading("", false, List.of(), List.of(), List.of());

    public SheetReading {
        columns = List.copyOf(columns);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
    }

    /**
     * What became of one column.
     *
     * @param header its header, or its letters if it has none
     * @param part the {@link Role#label} of its role, or "factor", "trait" or "covariate"; empty if it was not used
     * @param reason why it was not used, or what showed its part; empty where its header or an option did
     */
    public record ColumnPart(String header, String part, String reason) {}
}
