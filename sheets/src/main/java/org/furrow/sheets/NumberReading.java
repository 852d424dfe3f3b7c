package org.furrow.sheets;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.sheets.NumberColumn.Fault;

/**
 * Reads one column as numbers. A cell such as 1,234 or 1.234 has two readings. The user's option settles it, or else
 * the column's other cells, or else the table's other columns, or else the way that the file was saved.
 */
final class NumberReading {
    private static final String OPTION = "--decimal point or --decimal comma";
    private static final String AMBIGUOUS = "is ambiguous: its mark may stand before decimals or between thousands. Say"
            + " which is the decimal mark with " + OPTION;
    private static final String NO_NUMBER =
            "is not a number. Correct it, or name it with --missing if it stands for no value";
    /** A value this many times all others is likelier a slip of the decimal mark than a thousand. */
    private static final int IMPLAUSIBLE = 50;
    /** Thousands that start within this many times the hundreds of their column may well carry on from them. */
    private static final int NEAR = 2;

    private static final Set<String> ERRORS =
            Set.of("#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!");

    private final Table table;
    private final List<FileRow> lines;
    private final int column;
    private final ReadOptions options;
    private final MissingCodes missing;
    private final double[] values;
    /** Each cell's value with a decimal point, and with a decimal comma; NaN if it is then no number. */
    private final double[] withPoint;

    private final double[] withComma;
    private final MarkEvidence evidence = new MarkEvidence();
    private boolean percentages;

    private final List<Fault> faults = new ArrayList<>();
    /** The cells with two readings, by whether their mark was taken for the decimal one. */
    private final List<Integer> readAsDecimals = new ArrayList<>();

    private final List<Integer> readAsThousands = new ArrayList<>();
    private double largestCertain = Double.NaN;

    NumberReading(Table table, List<FileRow> lines, int column, ReadOptions options) {
        this.table = table;
        this.lines = lines;
        this.column = column;
        this.options = options;
        this.missing = new MissingCodes(options.values.missing);
        this.values = new double[lines.size()];
        withPoint = new double[values.length];
        withComma = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            parse(i);
        }
    }

    private void parse(int i) {
        FileRow line = lines.get(i);
        String text = line.cell(column);
        withPoint[i] = NumberText.parse(text, DecimalMark.POINT);
        withComma[i] = isMarked(i) ? NumberText.parse(text, DecimalMark.COMMA) : withPoint[i];
        evidence.add(!Double.isNaN(withPoint[i]), !Double.isNaN(withComma[i]));
        percentages |= text.endsWith("%") || line.kind(column) == WorkbookCell.StoredAs.PERCENT;
    }

    /** Whether the decimal mark bears on a cell. */
    private boolean isMarked(int i) {
        FileRow line = lines.get(i);
        String text = line.cell(column);
        return (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) && !line.isStoredAsNumber(column);
    }

    /** What its cells show of the decimal mark. */
    MarkEvidence evidence() {
        return evidence;
    }

    NumberColumn read() {
        DecimalMark given = options.values.decimalMark;
        String assumption = "";
        if (given != null) {
            readWith(given);
        } else {
            readWith(evidence.majority().orElse(DecimalMark.POINT));
            if (evidence.majority().isPresent()) {
                doubtImplausibleThousands();
            } else if (!readAsDecimals.isEmpty() || !readAsThousands.isEmpty()) {
                assumption = settleFromOutside();
            }
        }
        faults.sort(Comparator.comparingInt(Fault::index));
        Stream<String> notes =
                Stream.of(assumption, partlyPercent(), table.shortRows().warning(lines));
        String assumptions = notes.filter(text -> !text.isEmpty()).collect(Collectors.joining(" Also, "));
        return new NumberColumn(ImmutableDoubleArray.copyOf(values), faults, assumptions);
    }

    /** Whether this is what a spreadsheet shows for a formula that failed. LibreOffice also numbers its errors. */
    static boolean isError(String text) {
        return ERRORS.contains(text) || (text.startsWith("Err:") && text.length() == "Err:502".length());
    }

    /** A spreadsheet stores 13% as 0.13, so a cell that has lost its format is a hundredth of its neighbours. */
    private String partlyPercent() {
        int percent = -1;
        int plain = -1;
        int plainCells = 0;
        for (int i = values.length - 1; i >= 0 && percentages; i--) {
            if (Math.abs(values[i]) > 0) {
                if (lines.get(i).kind(column) == WorkbookCell.StoredAs.PERCENT || text(i).endsWith("%")) {
                    percent = i;
                } else {
                    plain = i;
                    plainCells++;
                }
            }
        }
        if (percent < 0 || plain < 0) {
            return "";
        }
        String bare = text(percent).replace("%", "").strip();
        return "only some cells are percentages. " + bare + "% in row "
                + lines.get(percent).number()
                + " was read as " + bare + ", and " + text(plain) + " in row "
                + lines.get(plain).number()
                + (plainCells > 1 ? ", the first of " + plainCells + " without a percent sign," : "") + " as "
                + text(plain) + ". They may stand 100 times apart: give the whole column one format.";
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
        double value = (mark == DecimalMark.POINT ? withPoint : withComma)[i];
        boolean otherwise = !Double.isNaN((mark == DecimalMark.POINT ? withComma : withPoint)[i]);
        if (lines.get(i).kind(column) == WorkbookCell.StoredAs.UNCALCULATED) {
            faults.add(new Fault(i, false, NumberColumn.UNCALCULATED));
        } else if (Double.isNaN(value) && isError(text)) {
            faults.add(new Fault(i, false, NumberColumn.ERROR));
        } else if (Double.isNaN(value) && otherwise) {
            String reason = "is not a number with a decimal " + mark.name().toLowerCase(Locale.ROOT)
                    + ", which this column is read with. Write all of its numbers in one way";
            faults.add(new Fault(i, true, reason));
        } else if (Double.isNaN(value)) {
            faults.add(new Fault(i, false, NO_NUMBER));
        } else if (missing.includes(value)) {
            return Double.NaN;
        } else if (otherwise && isMarked(i)) {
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
        boolean semicolons = table.form() == Table.SavedAs.SEMICOLON_TEXT;
        // Beside 987, the value 1.234 may well be a thousand.
        boolean amongHundreds =
                !Double.isNaN(largestCertain) && largestCertain > IMPLAUSIBLE * largest(readAsDecimals, 0) / 2;
        doubt(readAsThousands);
        if (amongHundreds && !commas && showsDecimalPoints(elsewhere.isPresent())) {
            return "numbers such as " + text(readAsDecimals.get(0)) + " were read with a decimal point, though far"
                    + " larger ones stand among them. Name those with --missing if they stand for no value, or give"
                    + " --decimal comma if the point sets off thousands.";
        }
        if (amongHundreds || (elsewhere.isEmpty() && commas && !semicolons)) {
            doubt(readAsDecimals);
            return "";
        }
        return elsewhere.isEmpty() && semicolons ? assumed(text(readAsDecimals.get(0)), "decimals") : "";
    }

    /** Commas between the cells speak for decimal points, unless 1.050 carries on from 987 and nothing else tells. */
    private boolean showsDecimalPoints(boolean pointsElsewhere) {
        return table.form() == Table.SavedAs.COMMA_TEXT
                && (pointsElsewhere
                        || readAsDecimals.stream().allMatch(i -> 1000 * Math.abs(values[i]) > NEAR * largestCertain));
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
            faults.add(new Fault(i, true, AMBIGUOUS));
        }
    }

    private static String assumed(String example, String reading) {
        return "the mark in numbers such as " + example + " is ambiguous, and was taken to set off " + reading + ". "
                + OPTION + " settles it.";
    }

    private String text(int i) {
        return lines.get(i).cell(column);
    }
}
