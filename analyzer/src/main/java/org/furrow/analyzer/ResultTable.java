package org.furrow.analyzer;

import java.util.List;

/**
 * A further table of a result. Each row has a label and then numbers.
 *
 * @param key its name in JSON
 * @param title its title on a page
 * @param note how to read it, or empty
 * @param rowHeader the heading above the rows' labels
 * @param columns the columns of numbers
 * @param rows the rows
 */
public record ResultTable(
        String key, String title, String note, String rowHeader, List<Column> columns, List<Row> rows) {
    /** The key of the table of means with a row for each entry and a column for each site. */
    public static final String ENTRY_BY_SITE = "entryBySite";

    /** The key of the table of means with a row for each main-plot level and a column for each subplot level. */
    public static final String MAIN_BY_SUB = "mainBySub";

    /** The key of the table of semivariances with a row for each distance and a column for each direction. */
    public static final String VARIOGRAM = "variogram";

    /** The key of the table of predictions with a row for each entry and a column for each environment. */
    public static final String PREDICTIONS = "predictions";

    /** The key of the table with a row and a column for each environment. */
    public static final String GENETIC_CORRELATIONS = "geneticCorrelations";

    /** The key of the table that begins with each entry's overall performance and its instability. */
    public static final String PERFORMANCE = "performance";

    /** The key of AMMI's or GGE's table that begins with each entry's mean and its scores on the first two axes. */
    public static final String ENTRY_SCORES = "entryScores";

    /** The same for the environments. */
    public static final String ENVIRONMENT_SCORES = "environmentScores";

    /** The key of GGE's table of the winner in each environment. */
    public static final String WHICH_WON_WHERE = "whichWonWhere";

    public ResultTable {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** What a column holds, which decides how it is written. */
    public enum Format {
        /** A whole number. */
        COUNT,
        /** A mean, difference or standard error in the trait's unit, written like the result's means. */
        MEAN,
        /** Any other number. */
        NUMBER,
        /** A p value. */
        PROBABILITY,
        /** A number in a column of unlike sizes, so that each gets its own decimals. */
        COEFFICIENT
    }

    /** A column, with its name in JSON and its heading on a page. */
    public record Column(String key, String label, Format format) {}

    /**
     * A row of a table.
     *
     * @param label what it is about
     * @param values one for each column; NaN stands for an empty cell
     * @param letters its letter groups, or empty: rows that share a letter do not differ
     */
    public record Row(String label, List<Double> values, String letters) {
        public Row {
            values = List.copyOf(values);
        }

        /** A row without letters. */
        public Row(String label, List<Double> values) {
            this(label, values, "");
        }
    }
}
