package org.furrow.sheets;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.furrow.sheets.NumberColumn.Fault;

/**
 * Reads one column as numbers. A cell such as 1,234 or 1.234 has two readings. The user's option settles it, or else
 * the column's other cells, or else the table's other columns, or else the way that the file was saved.
 */
final class NumberReading {
    private static final String OPTION = "--decimal point or --decimal comma";
    /** A value this many times all others is likelier a slip of the decimal mark than a thousand. */
    private static final int IMPLAUSIBLE = 50;

    private final Table table;
    private final List<Line> lines;
    private final int column;
    private final ReadOptions options;
    private final MissingCodes missing;
    private final double[] values;
    private final List<Fault> faults = new ArrayList<>();
    /** The cells with two readings, by whether their mark was taken for the decimal one. */
    private final List<Integer> readAsDecimals = new ArrayList<>();

    private final List<Integer> readAsThousands = new ArrayList<>();
    private double largestCertain = Double.NaN;

    NumberReading(Table table, List<Line> lines, int column, ReadOptions options) {
        this.table = table;
        this.lines = lines;
        this.column = column;
        this.options = options;
        this.missing = new MissingCodes(options.missing());
        this.values = new double[lines.size()];
    }

    NumberColumn read() {
        DecimalMark given = options.decimalMark();
        String assumption = "";
        if (given != null) {
            readWith(given);
        } else {
            MarkEvidence evidence = new MarkEvidence();
            evidence.add(lines, column);
            readWith(evidence.majority().orElse(DecimalMark.POINT));
            if (evidence.majority().isPresent()) {
                doubtImplausibleThousands();
            } else if (!readAsDecimals.isEmpty() || !readAsThousands.isEmpty()) {
                assumption = settleFromOutside();
            }
        }
        faults.sort(Comparator.comparingInt(Fault::index));
        return new NumberColumn(ImmutableDoubleArray.copyOf(values), faults, assumption);
    }

    private void readWith(DecimalMark mark) {
        faults.clear();
        readAsDecimals.clear();
        readAsThousands.clear();
        largestCertain = Double.NaN;
        for (int i = 0; i < values.length; i++) {
            values[i] = missing.includes(text(i)) ? Double.NaN : readCell(i, mark);
        }
    }

    private double readCell(int i, DecimalMark mark) {
        String text = text(i);
        boolean stored = lines.get(i).isStoredAsNumber(column);
        DecimalMark other = mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
        double value = NumberText.parse(text, stored ? DecimalMark.POINT : mark);
        if (Double.isNaN(value)) {
            boolean otherMark = !Double.isNaN(NumberText.parse(text, other));
            faults.add(new Fault(
                    i,
                    otherMark,
                    otherMark
                            ? "is not a number with a decimal " + name(mark) + ", which this column is read with."
                                    + " Write all of its numbers in one way"
                            : "is not a number. Correct it, or name it with --missing if it stands for no value"));
        } else if (missing.includes(value)) {
            return Double.NaN;
        } else if (!stored && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) && NumberText.isNumber(text, other)) {
            (text.indexOf(mark == DecimalMark.POINT ? '.' : ',') >= 0 ? readAsDecimals : readAsThousands).add(i);
        } else if (Double.isNaN(largestCertain) || Math.abs(value) > largestCertain) {
            largestCertain = Math.abs(value);
        }
        return value;
    }

    /** No cell of the column shows its mark. Returns what was assumed, if the user should know. */
    private String settleFromOutside() {
        boolean commas = readAsThousands.size() > readAsDecimals.size();
        DecimalMark written = commas ? DecimalMark.COMMA : DecimalMark.POINT;
        Optional<DecimalMark> elsewhere = table.decimalMark();
        DecimalMark mark = elsewhere.orElse(written);
        if (mark == DecimalMark.COMMA) {
            readWith(mark);
        }
        if (mark != written) {
            String example = text(readAsThousands.get(0));
            doubt(readAsDecimals);
            doubtImplausibleThousands();
            return assumed(example, "thousands");
        }
        boolean semicolons = table.form() == Table.Form.SEMICOLON_TEXT;
        // Beside 987, the value 1.234 may well be a thousand.
        boolean amongHundreds = largestCertain > IMPLAUSIBLE * largest(readAsDecimals, 0) / 2;
        doubt(readAsThousands);
        if (amongHundreds || (elsewhere.isEmpty() && commas && !semicolons)) {
            doubt(readAsDecimals);
            return "";
        }
        return elsewhere.isEmpty() && semicolons ? assumed(text(readAsDecimals.get(0)), "decimals") : "";
    }

    private void doubtImplausibleThousands() {
        double largest = largest(readAsDecimals, Double.isNaN(largestCertain) ? 0 : largestCertain);
        doubt(readAsThousands.stream()
                .filter(i -> largest > 0 && Math.abs(values[i]) > IMPLAUSIBLE * largest)
                .toList());
    }

    private double largest(List<Integer> cells, double atLeast) {
        double largest = atLeast;
        for (int i : cells) {
            largest = Math.abs(values[i]) > largest ? Math.abs(values[i]) : largest;
        }
        return largest;
    }

    private void doubt(List<Integer> cells) {
        for (int i : cells) {
            values[i] = Double.NaN;
            faults.add(new Fault(
                    i,
                    true,
                    "is ambiguous: its mark may stand before decimals or between thousands. Say which is the decimal"
                            + " mark with " + OPTION));
        }
    }

    private static String assumed(String example, String reading) {
        return "the mark in numbers such as " + example + " is ambiguous, and was taken to set off " + reading + ". "
                + OPTION + " settles it.";
    }

    private String text(int i) {
        return lines.get(i).cell(column);
    }

    private static String name(DecimalMark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }
}
