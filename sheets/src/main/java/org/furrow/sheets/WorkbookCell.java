package org.furrow.sheets;

/** A workbook's cell: the text that its user sees, but never rounded for display, and how it is stored. */
record WorkbookCell(String text, StoredAs kind) {
    static final WorkbookCell EMPTY = of("");

    /** How a cell is stored. Dates, truth values and errors count as text. */
    enum StoredAs {
        TEXT,
        /** Its decimal mark is a point, whatever the user's language. */
        NUMBER,
        /** A number whose text is a hundred times what is stored. */
        PERCENT,
        /** A formula that was saved without a result. */
        UNCALCULATED
    }

    static WorkbookCell of(String text) {
        return new WorkbookCell(text, StoredAs.TEXT);
    }

    static WorkbookCell of(boolean truth) {
        return of(truth ? "TRUE" : "FALSE");
    }

    /** Shows the formula, so that the cell is a visible fault and not a lost value. */
    static WorkbookCell uncalculated(String formula) {
        return new WorkbookCell("=" + formula, StoredAs.UNCALCULATED);
    }
}
