package org.furrow.analyzer.internal.harvest;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A date as a cell gives it.
 *
 * @param year its year, or {@link #NO_YEAR}
 * @param day its month and day
 */
record WrittenDate(int year, MonthDay day) {
    static final int NO_YEAR = 0;
    /** A spreadsheet counts its days from this one. */
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2099;
    private static final Pattern SERIAL = Pattern.compile("3[6-9]\\d{3}|[4-6]\\d{4}");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    /** The Field Book app stores a date in JSON, and writes ???? for a year that it does not know. */
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(?:\\{.*\"formatteddate\":\")?(\\d{4}|\\?{4})[-./](\\d\\d?)[-./](\\d\\d?)(?:[t ]\\d\\d?:.*|\".*})?");

    private static final Pattern YEAR_LAST = Pattern.compile(
            "(\\d\\d?|\\p{L}{3,9})[-./, ]{1,2}(\\d\\d?|\\p{L}{3,9})(?:[-./, ]{1,2}(\\d{4}|\\d\\d))?\\.?(?: \\d\\d?:.*)?");

    /** The months, each with its short forms in English, German, French, Spanish, Portuguese and Dutch. */
    private static final List<String> MONTHS = List.of(
            " january jan janv ene ",
            " february feb févr fev ",
            " march mar mär mrz mars mrt ",
            " april apr avr abr ",
            " may mai mei ",
            " june jun juin ",
            " july jul juil ",
            " august aug août ago ",
            " september sep sept set ",
            " october oct okt out ",
            " november nov ",
            " december dec dez déc dic ");

    /** The date that a cell can be read as. {@code dayFirst} settles 2/7. */
    static Optional<WrittenDate> parse(String cell, boolean dayFirst) {
        String text = cell.toLowerCase(Locale.ROOT);
        if (SERIAL.matcher(text).matches()) {
            LocalDate date = DAY_ZERO.plusDays(Integer.parseInt(text));
            return Optional.of(new WrittenDate(date.getYear(), MonthDay.from(date)));
        }
        Matcher parts = (CellText.whole(text) > 0 ? COMPACT : YEAR_FIRST).matcher(text);
        if (parts.matches()) {
            int year = parts.group(1).equals("????") ? NO_YEAR : Integer.parseInt(parts.group(1));
            return of(year, Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
        }
        parts = YEAR_LAST.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int year = parts.group(3) == null ? NO_YEAR : Integer.parseInt(parts.group(3));
        if (parts.group(3) != null && year < 100) {
            year += year < 70 ? 2000 : 1900;
        }
        boolean monthFirst = month(parts.group(1)) > 0 || (!dayFirst && month(parts.group(2)) < 0);
        String month = parts.group(monthFirst ? 1 : 2);
        return of(year, Math.max(month(month), CellText.whole(month)), CellText.whole(parts.group(monthFirst ? 2 : 1)));
    }

    private static Optional<WrittenDate> of(int year, int month, int day) {
        boolean valid = (year == NO_YEAR || (year >= FIRST_YEAR && year <= LAST_YEAR))
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return valid ? Optional.of(new WrittenDate(year, MonthDay.of(month, day))) : Optional.empty();
    }

    /** The number of the month with this lower-case name, or -1. */
    static int month(String word) {
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> MONTHS.get(month - 1).contains(" " + word + " "))
                .findFirst()
                .orElse(-1);
    }

    boolean hasYear() {
        return year != NO_YEAR;
    }

    /** The date; if it has no year, in the one that brings it nearest to another date. */
    LocalDate near(LocalDate other) {
        return hasYear()
                ? day.atYear(year)
                : IntStream.of(0, -1, 1)
                        .mapToObj(years -> day.atYear(other.getYear() + years))
                        .min(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(other, date))))
                        .orElseThrow();
    }
}
