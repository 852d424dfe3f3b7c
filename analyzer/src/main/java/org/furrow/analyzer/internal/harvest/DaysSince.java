package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.analyzer.Environment;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/** Counts a plot's dates from the day that {@code --since} gives: one for all, one for each site, or a column's. */
final class DaysSince {
    /** A date without a year is placed nearest to the middle of a season that begins on its origin. */
    private static final int MID_SEASON = 160;

    private static final int LONGEST_SEASON = 730;

    private final List<String> given;
    private final MatchedPlots trial;
    private final Map<Integer, WrittenDate> ofPlots = new HashMap<>();

    /** By the site's folded name; under empty text, that of all other sites. */
    private final Map<String, WrittenDate> ofSites = new HashMap<>();

    DaysSince(List<Sheet> sheets, MatchedPlots trial) {
        this.trial = trial;
        given = sheets.get(0).since();
        for (String origin : given) {
            List<Series> columns = sheets.stream()
                    .flatMap(sheet -> sheet.series(origin).stream())
                    .toList();
            if (columns.isEmpty()) {
                readDate(origin);
            } else {
                readColumns(origin, columns);
            }
        }
    }

    private void readDate(String origin) {
        int equals = origin.lastIndexOf('=');
        String site = CellText.folded(origin.substring(0, Math.max(0, equals)));
        String text = origin.substring(equals + 1).strip();
        Set<WrittenDate> readings = Stream.of(true, false)
                .flatMap(dayFirst -> WrittenDate.parse(text, dayFirst).stream())
                .collect(Collectors.toSet());
        if (readings.size() != 1) {
            throw new InputException("--since " + CellText.quoted(origin)
                    + (readings.isEmpty()
                            ? " is neither a date nor a column's header."
                            : " may have the day or the month first.")
                    + " Write a date as in 2026-04-15.");
        }
        List<String> sites =
                trial.environments().stream().map(Environment::name).toList();
        if (!site.isEmpty() && sites.stream().map(CellText::folded).noneMatch(site::equals)) {
            throw new InputException("--since " + CellText.quoted(origin) + " names no site of this trial. It has "
                    + CellText.quoted(sites) + ".");
        }
        if (ofSites.put(site, readings.iterator().next()) != null) {
            throw new InputException(
                    "--since gives two dates for the same plots. Give one, or SITE=DATE for each site.");
        }
    }

    /** A site's one date of sowing need be written only once. */
    private void readColumns(String origin, List<Series> columns) {
        SetMultimap<String, WrittenDate> dates = HashMultimap.create();
        for (Series series : columns) {
            for (int i = 0; i < series.numbers().values().length(); i++) {
                int plot = trial.plot(series.sheet(), series.row(i));
                WrittenDate date = series.cells().dates().get(series.text(i));
                if (plot != MatchedPlots.NO_PLOT && date != null) {
                    ofPlots.put(plot, date);
                    dates.put(CellText.folded(trial.plots().get(plot).site()), date);
                } else if (plot != MatchedPlots.NO_PLOT && !CellText.isBlank(series.text(i))) {
                    throw new InputException("--since names the column " + CellText.quoted(origin) + ", but its "
                            + CellText.quoted(series.text(i)) + " for "
                            + series.sheet().plotName(series.row(i))
                            + " is no date. Write it as in 2026-04-15.");
                }
            }
        }
        Multimaps.asMap(dates)
                .forEach((site, own) ->
                        own.stream().filter(date -> own.size() == 1).forEach(date -> ofSites.put(site, date)));
    }

    boolean isGiven() {
        return !given.isEmpty();
    }

    /** The days from a plot's origin to a date, which is 0 on the day itself. */
    long days(int plot, DayCount.Dated dated) {
        WrittenDate origin =
                ofPlots.getOrDefault(plot, ofSites.getOrDefault(CellText.folded(dated.site()), ofSites.get("")));
        if (origin == null) {
            throw new InputException("--since gives no date for plot " + trial.name(plot)
                    + ". Give SITE=DATE for every site, or fill in the column for every plot.");
        }
        LocalDate from = origin.near(
                dated.date().near(LocalDate.of(DateColumn.COMMON_YEAR, 7, 1)).minusDays(MID_SEASON));
        long days = ChronoUnit.DAYS.between(from, dated.date().near(from.plusDays(MID_SEASON)));
        if (days < 0 || days > LONGEST_SEASON) {
            throw new InputException(
                    "The date " + CellText.quoted(dated.cell()) + " of plot " + trial.name(plot) + " is "
                            + (days < 0 ? "before " : "over two years after ") + from
                            + ", which --since counts from. Correct one of them, or choose the traits with --trait.");
        }
        return days;
    }

    /** What the user is told, with the first and last date so that a wrong order of day and month shows. */
    String meaning(String first, long least, String last, long most) {
        return "dates were read as days since " + Words.list(given) + ". They run from " + CellText.quoted(first) + " ("
                + Words.count(least, "day") + ") to " + CellText.quoted(last) + " (" + Words.count(most, "day") + ").";
    }
}
