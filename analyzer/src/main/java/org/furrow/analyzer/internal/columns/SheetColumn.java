package org.furrow.analyzer.internal.columns;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.support.text.NaturalOrder;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/** One column of a sheet: how it divides the rows, and what its labels look like. */
public final class SheetColumn {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)[ _.-]*(\\d{1,9})");
    private static final Pattern DATE = Pattern.compile("20\\d\\d-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./](20)?\\d\\d");
    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x");
    private static final int MOST_RATES = 60;
    private static final int MOST_LEVELS = 12;
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2100;

    private final int index;
    private final String header;
    private final Grouping grouping;
    private final List<String> labels = new ArrayList<>();
    private final double[] numbers;
    private final boolean numeric;
    private final int blanks;
    private final Hint ofHeader;
    private @Nullable Numbering numbering;

    /**
     * The numbers in labels that differ only by them.
     *
     * @param places one for each label; empty if the labels are not of that form
     */
    private record Numbering(String prefix, List<Integer> places) {}

    /** {@code cell} gives a row's text, which is empty if it is blank and alike for equal numbers. */
    public SheetColumn(int index, String header, int rows, IntFunction<String> cell) {
        this.index = index;
        this.header = header;
        grouping = Grouping.of(rows, cell);
        numbers = new double[grouping.classes()];
        int blank = 0;
        int numbered = 0;
        for (int level = 0; level < numbers.length; level++) {
            String label = cell.apply(grouping.firstRow(level));
            labels.add(label);
            numbers[level] = number(label);
            blank += label.isEmpty() ? grouping.size(level) : 0;
            numbered += Double.isNaN(numbers[level]) ? 0 : grouping.size(level);
        }
        blanks = blank;
        numeric = numbered > 0 && numbered >= 0.9 * (rows - blank);
        ofHeader = Hint.ofHeader(header);
    }

    /** Whether a header is that of some trait. */
    public static boolean namesMeasurement(String header) {
        return Hint.ofHeader(header) == Hint.MEASURE;
    }

    /** Whether the first rows hold so many different fractions that the rest need not be read. */
    public static boolean looksMeasured(int rows, IntFunction<String> cell) {
        Set<String> fractions = new HashSet<>();
        for (int row = 0; row < Math.min(rows, 2 * MOST_RATES); row++) {
            if (number(cell.apply(row)) % 1 > 0) {
                fractions.add(cell.apply(row));
            }
        }
        return fractions.size() > MOST_RATES;
    }

    private static double number(String label) {
        int digits = 0;
        int marks = 0;
        for (int i = label.startsWith("-") ? 1 : 0; i < label.length(); i++) {
            char c = label.charAt(i);
            digits += c >= '0' && c <= '9' ? 1 : 0;
            marks += c >= '0' && c <= '9' ? 0 : c == '.' || c == ',' ? 1 : 2;
        }
        return digits > 0 && marks < 2 ? Double.parseDouble(label.replace(',', '.')) : Double.NaN;
    }

    /** Its place in the sheet, from 0. */
    public int index() {
        return index;
    }

    public String header() {
        return header;
    }

    String quoted() {
        return "'" + Words.tidy(header) + "'";
    }

    Grouping grouping() {
        return grouping;
    }

    int levels() {
        return grouping.classes();
    }

    List<String> labels() {
        return labels;
    }

    boolean isNumeric() {
        return numeric;
    }

    /** A row's number, or NaN. */
    double number(int row) {
        return numbers[grouping.classOf(row)];
    }

    /** Whether nearly every row has a value, as in a column of the design. */
    boolean isFilled() {
        return blanks <= grouping.rows() / 20;
    }

    boolean isWhole() {
        for (double number : numbers) {
            if (!Double.isNaN(number) && number != Math.rint(number)) {
                return false;
            }
        }
        return numeric;
    }

    /** Whether it could be a column of the design: it has several labels, most of them on several rows. */
    boolean mayBeLabels() {
        return hasFewLabels() && !isMeasured() && ofHeader != Hint.KEY;
    }

    /** Whether it could hold the levels of a treatment such as a cutting height, despite a measurement's header. */
    boolean mayBeLevels() {
        return isMeasured()
                && hasFewLabels()
                && levels() <= MOST_LEVELS
                && grouping.chanceOfEqualParts(Grouping.whole(grouping.rows())) < 1;
    }

    private boolean hasFewLabels() {
        return isFilled() && levels() > 1 && 2 * levels() <= grouping.rows() + 1;
    }

    boolean isMeasured() {
        return ofHeader == Hint.MEASURE;
    }

    /** That of its header, or else of its labels. */
    Hint hint() {
        if (ofHeader != Hint.NONE || !mayBeLabels()) {
            return ofHeader;
        }
        return numeric
                ? holdsYears() ? Hint.YEAR : Hint.NONE
                : Hint.ofPrefix(numbering().prefix());
    }

    /** How many whole numbers lie from its least to its greatest. */
    double span() {
        DoubleSummaryStatistics all =
                Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
        return all.getMax() - all.getMin() + 1;
    }

    boolean holdsDates() {
        return labels.stream()
                .allMatch(label -> label.isEmpty() || DATE.matcher(label).matches());
    }

    boolean holdsYears() {
        return isWhole() && Arrays.stream(numbers).noneMatch(year -> year < FIRST_YEAR || year > LAST_YEAR);
    }

    /** Whether its labels only count, as 1, 2, 3 or R1, R2 or I, II or A, B do. */
    boolean isSerial() {
        List<Integer> places = numbering().places();
        return !places.isEmpty() && Collections.min(places) == 1 && Collections.max(places) == places.size();
    }

    /** Whether its numbers look like rates: from zero, with fractions, or in equal steps of more than one. */
    boolean isAmounts() {
        double[] sorted =
                Arrays.stream(numbers).filter(Double::isFinite).sorted().toArray();
        if (!numeric || sorted.length < 2 || hint() == Hint.YEAR) {
            return false;
        }
        double step = sorted[1] - sorted[0];
        return !isWhole() || (step > 1 && sorted[0] % step == 0);
    }

    /** Whether they can hardly be anything but rates. Sites may be numbered 10, 20, 30, but not from zero or in fractions. */
    boolean isRates() {
        return isAmounts() && (!isWhole() || labels.contains("0"));
    }

    /** Each row's place along a side of the field, from 0 and without gaps. */
    int[] places() {
        List<Integer> known = numbering().places();
        boolean counted = known.size() == levels();
        Integer[] order = new Integer[levels()];
        Arrays.setAll(order, level -> level);
        Arrays.sort(
                order,
                counted ? Comparator.comparing(known::get) : Comparator.comparing(labels::get, NaturalOrder.OF_TEXT));
        int[] rank = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            rank[order[place]] = place;
        }
        int[] places = new int[grouping.rows()];
        Arrays.setAll(places, row -> rank[grouping.classOf(row)]);
        return places;
    }

    private Numbering numbering() {
        if (numbering == null) {
            List<String> lower = labels.stream()
                    .filter(label -> !label.isEmpty())
                    .map(label -> label.toLowerCase(Locale.ROOT))
                    .toList();
            numbering = ROMAN.containsAll(lower)
                    ? new Numbering("rep", Lists.transform(lower, label -> ROMAN.indexOf(label) + 1))
                    : numbered(lower);
        }
        return numbering;
    }

    private static Numbering numbered(List<String> labels) {
        Set<String> prefixes = new HashSet<>();
        List<Integer> places = new ArrayList<>();
        for (String label : labels) {
            Matcher parts = NUMBERED.matcher(label);
            boolean letter = label.length() == 1 && Character.isLetter(label.charAt(0));
            if (!letter && !parts.matches()) {
                return new Numbering("", List.of());
            }
            prefixes.add(letter ? "" : parts.group(1));
            places.add(letter ? label.charAt(0) - 'a' + 1 : Integer.parseInt(parts.group(2)));
        }
        return prefixes.size() == 1 ? new Numbering(prefixes.iterator().next(), places) : new Numbering("", List.of());
    }
}
