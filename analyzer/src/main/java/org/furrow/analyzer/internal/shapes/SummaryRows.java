package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;

/**
 * Leaves out rows of means, totals and statistics. "Max" may be a variety, "Total" a treatment and "SD" a site, so such
 * a word needs evidence: labels that are missing, a place beneath other summaries, or values that are the sum or mean
 * of other rows.
 */
final class SummaryRows {
    private static final String BEFORE =
            "(grand|general|overall|trial|site|block|rep|entry|location|check|treatment|sub)?";

    /** No entry or site is called so. */
    private static final Pattern CERTAIN = Pattern.compile(
            BEFORE
                    + "(means?|averages?|avg|promedio|mittelwert|durchschnitt)|(grand|sub|rep|block|site)totals?|mediag(en)?eral|moyennegenerale"
                    + "|(lsd|dms|ppds|hsd|cd|gd)(at)?p?0{0,2}[15]|lsd|heritability|pvalue|fvalue|ftest|stddev|stderr|standard(error|deviation)");

    private static final Pattern DOUBTFUL = Pattern.compile(BEFORE
            + "(totals?|sum)|overall|media|moyenne|mittel|suma|soma|somme|summe|gesamt|totaux"
            + "|min|max|minimum|maximum|median|range|cv|cd|sd|se|sem|sed|sm|gd|dms|ppds|hsd|mse|n|f|p|significance");

    private static final String SUMS =
            "(total|sum|mean|average|promedio|m[e\u00e9]dia|moyenne|mittel(wert)?|suma|soma|somme|summe)";
    private static final Pattern OF_GROUP = Pattern.compile("(?iu).+ " + SUMS + "|" + SUMS + " .+");

    /** CD1 and CV2 may be entries, but "CD 0.05" and "CV = 8.2" are not. */
    private static final Pattern BEFORE_A_NUMBER =
            Pattern.compile("(?iu)lsd|(cd|dms|hsd|ppds)\\b.*0?[.,]0|" + SUMS + " .* |[^=]{1,20}=");

    private final Table table;
    private final List<Integer> naming;
    private final List<Integer> labels;
    private final List<Integer> values;

    /** The rows that have each word, in each column. */
    private final Map<Word, List<Integer>> words = new LinkedHashMap<>();

    private final BitSet suspects = new BitSet();
    private final BitSet found = new BitSet();

    private record Word(int column, String key) {}

    private SummaryRows(Table table, Shaping shaping) {
        this.table = table;
        naming = shaping.naming(table);
        int first = naming.isEmpty() ? 0 : naming.get(0);
        labels = SheetCells.columns(
                table,
                column -> !shaping.is(table, column, Role.CHECK)
                        && (shaping.isLabel(table, column)
                                || (column <= first
                                        && (column == first ? !naming.isEmpty() : SheetCells.isFilled(table, column)))
                                || (column == 0 && SheetCells.holdsText(table, column))));
        values = SheetCells.columns(table, column -> !labels.contains(column));
        for (int column : labels) {
            Map<String, String> keys = new HashMap<>();
            String cell = "";
            String key = "";
            for (int row = 0; row < table.size(); row++) {
                String own = table.cell(row, column);
                key = own.equals(cell) ? key : keys.computeIfAbsent(own, SummaryRows::word);
                cell = own;
                if (!key.isEmpty()) {
                    words.computeIfAbsent(new Word(column, key), word -> new ArrayList<>())
                            .add(row);
                    suspects.set(row);
                }
            }
        }
        for (int row = 1; row < table.size() && !labels.isEmpty(); row++) {
            if (table.cell(row, labels.get(0)).isEmpty()
                    && String.join("", SheetCells.of(table, row, labels)).isEmpty()) {
                words.computeIfAbsent(new Word(labels.get(0), ""), word -> new ArrayList<>())
                        .add(row);
                suspects.set(row);
            }
        }
    }

    static Table without(Table table, Shaping shaping) {
        SummaryRows rows = new SummaryRows(table, shaping);
        BitSet found = rows.suspects.isEmpty() ? rows.found : rows.find(shaping.column(table, Role.PLOT_ID, Role.PLOT));
        if (found.isEmpty() || found.cardinality() == table.size()) {
            return table;
        }
        shaping.summaries = TableDraft.rowsOf(table, found.stream());
        shaping.note(SheetCells.rows(table, found.stream()) + (found.cardinality() == 1 ? " holds" : " hold")
                + " means, totals or other statistics, and " + (found.cardinality() == 1 ? "was" : "were")
                + " left out.");
        return SheetCells.without(table, found);
    }

    /** Whether a header is that of a column of means, totals or other statistics. */
    static boolean names(String header) {
        String word = word(header);
        return word.length() > 1 || SheetCells.key(header).equals("rank");
    }

    /** The key of a cell that may name a statistic; else empty text. */
    private static String word(String cell) {
        if (cell.isEmpty() || isCode(cell)) {
            return "";
        }
        String key = SheetCells.key(cell.replaceFirst("[=:].*", ""));
        if (key.equals("cv") && cell.contains("%")) {
            return "lsd";
        }
        if (CERTAIN.matcher(key).matches() || DOUBTFUL.matcher(key).matches()) {
            return key;
        }
        return OF_GROUP.matcher(cell).matches() ? "total" : "";
    }

    /** Most names of a large trial are such as G1234, and need no closer look. */
    private static boolean isCode(String cell) {
        return Character.isDigit(cell.charAt(cell.length() - 1))
                && !BEFORE_A_NUMBER.matcher(cell).lookingAt();
    }

    private BitSet find(int plot) {
        List<Integer> filled = labels.stream().filter(this::isAlwaysFilled).toList();
        Sums sums = new Sums(table, labels, values, suspects);
        words.forEach((word, rows) -> {
            // Among numbered entries, "Max" in each replicate is a check.
            boolean amongNumbers = SheetCells.holdsNumbers(table, word.column)
                    && (!naming.contains(word.column) || suspects.nextClearBit(rows.get(0)) >= table.size());
            boolean certain = CERTAIN.matcher(word.key).matches() && !isLevel(word);
            List<Integer> plain = rows.stream()
                    .filter(row -> !word.key.isEmpty()
                            && (amongNumbers
                                    || certain
                                    || SheetCells.of(table, row, filled).contains("")))
                    .toList();
            plain.forEach(found::set);
            if (plain.size() < rows.size()
                    && rows.stream().allMatch(row -> found.get(row) || sums.explain(row, word.column))) {
                rows.forEach(found::set);
            }
        });
        words.forEach((word, rows) -> {
            if (!word.key.isEmpty() && rows.stream().allMatch(this::followsSummary)) {
                rows.forEach(found::set);
            }
        });
        // A row with a plot's number is a plot.
        found.stream()
                .filter(row -> plot != Shaping.NONE && table.cell(row, plot).matches("(\\w+-\\d+-)?\\d+"))
                .boxed()
                .toList()
                .forEach(found::clear);
        return found;
    }

    /** Beside "low" and "high", "average" is a level of a treatment. */
    private boolean isLevel(Word word) {
        return word.key.equals("average")
                && IntStream.range(0, table.size())
                        .anyMatch(row -> table.cell(row, word.column).equalsIgnoreCase("high"));
    }

    private boolean followsSummary(int row) {
        return row > 0
                && found.get(row - 1)
                && (row + 1 == table.size() || suspects.get(row + 1) || !lacksNothing(row));
    }

    private boolean lacksNothing(int row) {
        return !SheetCells.of(table, row, labels).contains("");
    }

    private boolean isAlwaysFilled(int column) {
        return IntStream.range(0, table.size())
                        .allMatch(row -> suspects.get(row)
                                || !table.cell(row, column).isEmpty()
                                || SheetCells.of(table, row, values).stream().allMatch(String::isEmpty))
                && suspects.cardinality() < table.size();
    }
}
