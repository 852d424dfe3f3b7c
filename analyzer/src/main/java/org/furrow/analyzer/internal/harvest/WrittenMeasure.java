package org.furrow.analyzer.internal.harvest;

import com.google.common.base.Splitter;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A way to write a measurement that is not a plain number, as the Field Book app has several.
 *
 * @param value a cell's value, or NaN if it is not written in this way
 * @param meaning what the user is told
 */
record WrittenMeasure(ToDoubleFunction<String> value, String meaning) {
    /** A comma before three digits may set off thousands. */
    private static final String NUMBER = "-?(?:\\d{1,15}(?:\\.\\d{0,15}|,(?!\\d{3}(?!\\d))\\d{1,15})?|\\.\\d{1,15})";

    private static final Pattern READING = Pattern.compile(NUMBER);
    private static final Pattern POSITION = Pattern.compile("-?\\d+\\.\\d{5,};-?\\d+\\.\\d{5,}.*");

    /** A workbook has a duration as a time on its day zero. */
    private static final Pattern DURATION =
            Pattern.compile("(?:1899-12-3[01]T)?(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(\\.\\d{1,9})?))?");

    /** The notation of some of these cells, none of which is a number, given the numbers in their column. */
    static Optional<WrittenMeasure> of(List<String> cells, ImmutableDoubleArray numbers) {
        boolean binary = numbers.stream().allMatch(number -> Double.isNaN(number) || number == 0 || number == 1);
        boolean positions = cells.stream().anyMatch(POSITION.asMatchPredicate());
        for (String cell : cells) {
            Matcher duration = DURATION.matcher(cell);
            if (binary && !Double.isNaN(truth(cell))) {
                return Optional.of(new WrittenMeasure(WrittenMeasure::truth, "TRUE was read as 1 and FALSE as 0."));
            } else if (!positions && !Double.isNaN(mean(cell))) {
                return Optional.of(new WrittenMeasure(
                        WrittenMeasure::mean,
                        "a cell with several readings between semicolons was read as their mean."));
            } else if (duration.matches() && duration.group(4) != null) {
                return Optional.of(
                        new WrittenMeasure(WrittenMeasure::seconds, "the stopwatch's times were read in seconds."));
            }
        }
        return Optional.empty();
    }

    private static double truth(String cell) {
        if (cell.equalsIgnoreCase("true")) {
            return 1;
        }
        return cell.equalsIgnoreCase("false") ? 0 : Double.NaN;
    }

    /** Readings have no spaces between them, as a GPS position has. -9 or less beside a positive one may mean lost. */
    private static double mean(String cell) {
        List<String> readings = Splitter.on(';').omitEmptyStrings().splitToList(cell);
        if (!cell.contains(";") || readings.isEmpty() || !readings.stream().allMatch(READING.asMatchPredicate())) {
            return Double.NaN;
        }
        double[] values = readings.stream().mapToDouble(WrittenMeasure::number).toArray();
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return all.getMin() <= -9 && all.getMax() >= 0 ? Double.NaN : all.getAverage();
    }

    private static double seconds(String cell) {
        Matcher time = DURATION.matcher(cell);
        if (!time.matches() || (time.group(3) == null && !cell.contains("T"))) {
            return Double.NaN;
        }
        return 3600 * number(time.group(1))
                + 60 * number(time.group(2))
                + (time.group(3) == null ? 0 : number(time.group(3)));
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
