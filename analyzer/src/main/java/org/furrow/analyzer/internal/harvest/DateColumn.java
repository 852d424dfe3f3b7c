package org.furrow.analyzer.internal.harvest;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.furrow.sheets.Header;

/**
 * Decides whether a column holds dates. Dates with their years in full speak for themselves. Cells such as 28/6 need a
 * date's header, and cells that are numbers too, such as 28.06, must also fall in one season.
 */
final class DateColumn {
    /** Stands in for a year that is not given. Neither it nor its neighbours are leap years. */
    static final int COMMON_YEAR = 2002;

    private static final int LONGEST_SEASON = 120;
    private static final int NEAR = 60;
    private static final int FEWEST_TO_SUSPECT = 6;
    private static final Pattern DATE_WORD = Pattern.compile("(?!candid|up|valid).*(dates?|datum)|fecha|дата");
    private static final Set<String> MEASURES =
            Set.of("yield", "weight", "height", "length", "score", "count", "moisture", "days", "dap", "das");
    private static final Pattern IN_FULL = Pattern.compile(".*(\\d{4}|\\?{4}).*");
    private static final Pattern DAY_DOT_MONTH = Pattern.compile("\\d\\d?[.,]\\d\\d?");
    private static final Pattern DATE_LIKE = Pattern.compile("\\d\\d?[.,]\\d\\d|\\d{8}|4\\d{4}");

    private DateColumn() {}

    /** The date of each cell that has one, by the cell's text; empty if the column is not of dates. */
    static Map<String, WrittenDate> read(Header header, List<String> cells) {
        boolean headed = namesDate(header);
        List<String> candidates = cells.stream()
                .filter(cell -> headed
                        || (CellText.whole(cell) < 0 && IN_FULL.matcher(cell).matches()))
                .toList();
        Map<String, WrittenDate> dates = likeliest(candidates);
        long found = cells.stream().filter(dates::containsKey).count();
        boolean numbers = dates.keySet().stream()
                .allMatch(cell ->
                        CellText.whole(cell) > 0 || DAY_DOT_MONTH.matcher(cell).matches());
        if (found == 0 || (2 * found <= cells.size() && (numbers || !headed))) {
            return Map.of();
        }
        if (numbers && !areDatesRatherThanNumbers(dates, cells)) {
            return Map.of();
        }
        addDaysOfTheYear(dates, cells);
        return dates;
    }

    /** Whether a column that is analysed as numbers may be of dates after all. */
    static boolean isSuspect(Header header, List<String> cells) {
        if (namesDate(header)) {
            return cells.stream()
                    .anyMatch(cell -> CellText.whole(cell) > 366
                            || DAY_DOT_MONTH.matcher(cell).matches());
        }
        if (cells.size() < FEWEST_TO_SUSPECT || !cells.stream().allMatch(DateColumn::isDateLike)) {
            return false;
        }
        Map<String, WrittenDate> dates = likeliest(cells);
        return dates.keySet().containsAll(cells)
                && dates.values().stream()
                                .map(date -> date.day().getDayOfMonth())
                                .distinct()
                                .count()
                        > 2
                && areDatesRatherThanNumbers(dates, cells)
                && (!cells.get(0).matches("\\d{5}") || span(dates) <= LONGEST_SEASON);
    }

    static boolean isDateLike(String number) {
        return DATE_LIKE.matcher(number).matches();
    }

    static boolean namesDate(Header header) {
        List<String> words = List.of(header.text().toLowerCase(Locale.ROOT).split("\\P{L}+", -1));
        return words.stream().anyMatch(DATE_WORD.asMatchPredicate())
                && words.stream().noneMatch(MEASURES::contains);
    }

    /** Of day first and month first, the order that reads more cells, or else gives the shorter season. */
    private static Map<String, WrittenDate> likeliest(List<String> cells) {
        boolean october = isOctober(cells);
        Map<String, WrittenDate> dayFirst = new TreeMap<>();
        Map<String, WrittenDate> monthFirst = new TreeMap<>();
        for (String cell : Set.copyOf(cells)) {
            boolean number = DAY_DOT_MONTH.matcher(cell).matches();
            String whole = number && october && cell.matches(".*[.,]1") ? cell + "0" : cell;
            WrittenDate.parse(whole, true).ifPresent(date -> dayFirst.put(cell, date));
            if (!number) {
                WrittenDate.parse(cell, false).ifPresent(date -> monthFirst.put(cell, date));
            }
        }
        Comparator<Map<String, WrittenDate>> better =
                Comparator.<Map<String, WrittenDate>>comparingInt(Map::size).thenComparingLong(dates -> -span(dates));
        return better.compare(monthFirst, dayFirst) > 0 ? monthFirst : dayFirst;
    }

    /** A spreadsheet saves 5.10 as 5.1, so that is October beside autumn months, or where January would be 5.01. */
    private static boolean isOctober(List<String> cells) {
        boolean autumn = cells.stream().anyMatch(cell -> cell.matches("\\d+[.,](8|9|11)"));
        boolean winter = cells.stream().anyMatch(cell -> cell.matches("\\d+[.,](12|2)"));
        return (autumn && !winter) || cells.stream().anyMatch(cell -> cell.matches("\\d+[.,]0\\d"));
    }

    /** Measurements such as 28.5 and 29.3 would scatter over the year, or have cells such as 30 among them. */
    private static boolean areDatesRatherThanNumbers(Map<String, WrittenDate> dates, List<String> cells) {
        if (dates.values().stream().allMatch(WrittenDate::hasYear)) {
            return true;
        }
        boolean padded = dates.keySet().stream().anyMatch(cell -> cell.matches("\\d+[.,]0\\d"));
        return span(dates) <= LONGEST_SEASON && (padded || dates.keySet().containsAll(cells));
    }

    private static long span(Map<String, WrittenDate> dates) {
        if (dates.isEmpty()) {
            return 0;
        }
        LocalDate first = dates.values().iterator().next().near(LocalDate.of(COMMON_YEAR, 7, 1));
        LongSummaryStatistics days = dates.values().stream()
                .mapToLong(date -> date.near(first).toEpochDay())
                .summaryStatistics();
        return days.getMax() - days.getMin();
    }

    /** The Field Book app writes the day of the year for values that were taken while it was set to. */
    private static void addDaysOfTheYear(Map<String, WrittenDate> dates, List<String> cells) {
        List<LocalDate> known = dates.values().stream()
                .map(date -> date.near(LocalDate.of(COMMON_YEAR, 7, 1)))
                .toList();
        for (String cell : Set.copyOf(cells)) {
            int day = CellText.whole(cell);
            known.stream()
                    .filter(date -> day >= 1 && day <= date.lengthOfYear())
                    .filter(date -> Math.abs(date.getDayOfYear() - day) <= NEAR)
                    .findFirst()
                    .map(date -> MonthDay.from(Year.from(date).atDay(day)))
                    .ifPresent(found -> dates.put(cell, new WrittenDate(WrittenDate.NO_YEAR, found)));
        }
    }
}
