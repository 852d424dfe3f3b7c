package org.furrow.analyzer.internal.harvest;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Turns the dates of one trait into days. Day 1 is 1 January of the year in which a site's season begins, and the count
 * runs on past New Year. Sites that begin within half a year of each other share their day 1.
 */
final class DayCount {
    private static final int HALF_A_YEAR = 183;
    private static final int LEAP_YEAR = 2004;

    /** A date at a site, with the cell that gave it. */
    record Dated(String site, WrittenDate date, String cell) {}

    private final List<Dated> all;
    /** For each site, a date that places those without a year. */
    private final Map<String, LocalDate> anchors = new HashMap<>();

    private final Map<String, LocalDate> firstDays = new HashMap<>();

    DayCount(List<Dated> all) {
        this.all = all;
        boolean leap = all.stream().anyMatch(each -> each.date.day().equals(MonthDay.of(2, 29)));
        LocalDate middle = LocalDate.of(leap ? LEAP_YEAR : DateColumn.COMMON_YEAR, 7, 1);
        List<Dated> yearsFirst = all.stream()
                .sorted(Comparator.comparing(each -> !each.date.hasYear()))
                .toList();
        Map<String, LocalDate> starts = new HashMap<>();
        for (Dated each : yearsFirst) {
            anchors.computeIfAbsent(
                    each.site, site -> each.date.near(yearsFirst.get(0).date.near(middle)));
            starts.merge(each.site, date(each), (a, b) -> a.isBefore(b) ? a : b);
        }
        starts.forEach((site, start) -> firstDays.put(
                site,
                starts.values().stream()
                        .filter(other -> other.plusDays(HALF_A_YEAR).isAfter(start))
                        .min(Comparator.naturalOrder())
                        .orElseThrow()
                        .withDayOfYear(1)));
    }

    /** The day of one of the dates. */
    long day(Dated dated) {
        LocalDate date = date(dated);
        return ChronoUnit.DAYS.between(firstDays.getOrDefault(dated.site, date), date) + 1;
    }

    private LocalDate date(Dated dated) {
        return dated.date.near(anchors.getOrDefault(dated.site, LocalDate.EPOCH));
    }

    /** The origin, and how the earliest and latest cells were read, so that a wrong order or year shows. */
    String meaning() {
        Comparator<Dated> order = Comparator.comparingLong(this::day);
        return "dates were read as days, with 1 January as day 1. They run from "
                + describe(all.stream().min(order).orElseThrow()) + " to "
                + describe(all.stream().max(order).orElseThrow()) + ".";
    }

    private String describe(Dated dated) {
        String form = dated.date.hasYear() ? "d MMMM yyyy" : "d MMMM";
        return CellText.quoted(dated.cell) + " ("
                + date(dated).format(DateTimeFormatter.ofPattern(form, Locale.ENGLISH)) + ", day " + day(dated) + ")";
    }
}
