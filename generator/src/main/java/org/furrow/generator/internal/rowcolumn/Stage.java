package org.furrow.generator.internal.rowcolumn;

/**
 * What a stage of the search attends to. The short lines of an oblong replicate cost the most information. If all is
 * searched at once, the need to cross the long lines evenly fixes them before they are good, so they are settled first.
 */
enum Stage {
    /** The short lines are judged as blocks, and the long lines are ignored. */
    SHORT_LINES,

    /** Rows and columns are judged together, but an entry stays in its short line. */
    LONG_LINES,

    /** Rows and columns are judged together, and an entry may move anywhere in its replicate. */
    BOTH;

    /** The rows that are told apart. */
    int rows(RowColumnSize size) {
        return this == SHORT_LINES && size.isWide() ? 1 : size.rows();
    }

    /** The columns that are told apart. */
    int columns(RowColumnSize size) {
        return this == SHORT_LINES && !size.isWide() ? 1 : size.columns();
    }

    /** Whether an entry may move between two places of a replicate, which are numbered row by row. */
    boolean allows(RowColumnSize size, int from, int to) {
        int width = size.columns();
        return this != LONG_LINES || (size.isWide() ? from % width == to % width : from / width == to / width);
    }
}
