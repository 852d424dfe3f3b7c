package org.furrow.analyzer.internal.harvest;

import com.google.common.primitives.ImmutableDoubleArray;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Repeats;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.slips.LostCodes;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.sheets.NumberColumn;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Gathers a variate from all the sheets, with one value for each plot. */
final class Measurements {
    private static final String REPEATS = "Keep one, or give --repeats mean, first or last.";

    /** One value of a series. */
    private record Reading(Series series, int index, int plot, double value) {
        int row() {
            return series.row(index);
        }

        String text() {
            return CellText.quoted(series.text(index));
        }
    }

    private final List<Sheet> sheets;
    private final MatchedPlots trial;
    private final BitSet excluded;
    private final @Nullable Repeats rule;
    private final Remarks remarks;
    private final DaysSince since;
    private final Set<Sheet> subsampled = new HashSet<>();
    private final Map<String, ImmutableDoubleArray> read = new HashMap<>();

    Measurements(List<Sheet> sheets, MatchedPlots trial, BitSet excluded, @Nullable Repeats rule, Remarks remarks) {
        this.sheets = sheets;
        this.trial = trial;
        this.excluded = excluded;
        this.rule = rule;
        this.remarks = remarks;
        since = new DaysSince(sheets, trial);
        if (since.isGiven()
                && sheets.stream()
                        .flatMap(sheet -> sheet.series().stream())
                        .noneMatch(series ->
                                series.mayBeTrait() && !series.cells().dates().isEmpty())) {
            remarks.warn("--since changes nothing, because no trait is written as dates.");
        }
    }

    /** Refuses a plot that has two rows in a table, unless there is a rule for repeats or they are subsamples. */
    void refuseDoubledPlots() {
        for (Sheet sheet : sheets) {
            if (rule != null || sheet.roles().isObservations() || !trial.repeatsPlots(sheet)) {
                continue;
            }
            Collection<List<Integer>> rowsOfPlots = IntStream.range(0, sheet.size())
                    .boxed()
                    .filter(row -> trial.plot(sheet, row) != MatchedPlots.NO_PLOT)
                    .collect(Collectors.groupingBy(row -> trial.plot(sheet, row)))
                    .values();
            if (trial.structure().isTableOfMeans()) {
                refuseDoubledMeans(sheet, rowsOfPlots);
                continue;
            }
            if (Subsamples.areIn(sheet, rowsOfPlots)) {
                subsampled.add(sheet);
                remarks.warnOfModel(Subsamples.warning(sheet, rowsOfPlots));
                continue;
            }
            Optional<String> otherCure = Subsamples.apart(sheet, rowsOfPlots).map(Subsamples::cure);
            int[] firstRows = new int[trial.plots().size()];
            for (int row = 0; row < sheet.size(); row++) {
                int plot = trial.plot(sheet, row);
                if (plot != MatchedPlots.NO_PLOT && firstRows[plot] == 0) {
                    firstRows[plot] = sheet.table().rowNumber(row);
                } else if (plot != MatchedPlots.NO_PLOT) {
                    Role role = sheet.has(Role.PLOT_ID) ? Role.PLOT_ID : Role.PLOT;
                    String cause = sheet.plotName(row) + " is given twice: also in row " + firstRows[plot] + ".";
                    String sites = " If the rows are of different sites, add --column site=HEADER.";
                    boolean placed = sheet.has(Role.SITE) || sheet.has(Role.PLOT_ID);
                    remarks.problem(sheet, row, role, cause, otherCure.orElse(placed ? REPEATS : REPEATS + sites));
                }
            }
        }
    }

    private void refuseDoubledMeans(Sheet sheet, Collection<List<Integer>> rowsOfCells) {
        for (List<Integer> rows : rowsOfCells) {
            HarvestPlot cell = trial.plots().get(trial.plot(sheet, rows.get(0)));
            rows.stream()
                    .skip(1)
                    .forEach(
                            row -> remarks.problem(
                                    sheet,
                                    row,
                                    Role.ENTRY,
                                    CellText.quoted(cell.entry())
                                            + " has a second mean in the same environment: the first is in row "
                                            + sheet.table().rowNumber(rows.get(0)) + ".",
                                    "Name the column that tells them apart with --column site=HEADER, year=HEADER or trial=HEADER. If the rows are plots, give another --design."));
        }
    }

    /** The values of the variate with this name, NaN for the plots that have none or are excluded. */
    ImmutableDoubleArray values(String name) {
        return read.computeIfAbsent(name, this::gather);
    }

    private ImmutableDoubleArray gather(String name) {
        Reading[] first = new Reading[trial.plots().size()];
        Map<Integer, List<Reading>> repeated = new TreeMap<>();
        for (Reading reading : readings(name)) {
            int plot = reading.plot;
            if (first[plot] == null) {
                first[plot] = reading;
            } else if (!reading.series.isRepeatedOnEveryRow() || first[plot].value != reading.value) {
                repeated.computeIfAbsent(plot, key -> new ArrayList<>(List.of(first[key])))
                        .add(reading);
            }
        }
        double[] values = new double[first.length];
        Arrays.setAll(values, plot -> first[plot] == null ? Double.NaN : first[plot].value());
        repeated.forEach((plot, readings) -> values[plot] = combine(name, readings));
        if (rule != null && !repeated.isEmpty()) {
            remarks.warn(Words.count(repeated.size(), "plot has", "plots have") + " several values of " + name
                    + ", of which the " + CellText.folded(rule.name()) + " was taken.");
        }
        return ImmutableDoubleArray.copyOf(values);
    }

    private List<Reading> readings(String name) {
        List<Reading> readings = new ArrayList<>();
        Map<Integer, DayCount.Dated> dated = new TreeMap<>();
        for (Series series : find(name)) {
            report(series);
            ImmutableDoubleArray numbers = series.numbers().values();
            Map<String, WrittenDate> dates = series.cells().dates();
            for (int i = 0; i < numbers.length(); i++) {
                int plot = trial.plot(series.sheet(), series.row(i));
                if (plot == MatchedPlots.NO_PLOT || excluded.get(plot) || Double.isNaN(numbers.get(i))) {
                    continue;
                }
                WrittenDate date = dates.isEmpty() ? null : dates.get(series.text(i));
                if (date != null) {
                    dated.put(
                            readings.size(),
                            new DayCount.Dated(trial.plots().get(plot).site(), date, series.text(i)));
                }
                readings.add(new Reading(series, i, plot, numbers.get(i)));
            }
        }
        if (dated.isEmpty()) {
            warnOfCodes(name, readings);
        } else if (since.isGiven()) {
            countSince(name, readings, dated);
        } else {
            DayCount days = new DayCount(List.copyOf(dated.values()));
            dated.forEach((place, date) -> {
                Reading reading = readings.get(place);
                readings.set(place, new Reading(reading.series, reading.index, reading.plot, days.day(date)));
            });
            remarks.warn(CellText.quoted(name) + ": " + days.meaning());
        }
        return readings;
    }

    private void countSince(String name, List<Reading> readings, Map<Integer, DayCount.Dated> dated) {
        dated.forEach((place, date) -> {
            Reading reading = readings.get(place);
            readings.set(
                    place, new Reading(reading.series, reading.index, reading.plot, since.days(reading.plot, date)));
        });
        Reading first = Collections.min(readings, Comparator.comparingDouble(Reading::value));
        Reading last = Collections.max(readings, Comparator.comparingDouble(Reading::value));
        remarks.warn(CellText.quoted(name) + ": "
                + since.meaning(first.series.text(first.index), (long) first.value, last.series.text(last.index), (long)
                        last.value));
    }

    private void warnOfCodes(String name, List<Reading> readings) {
        double[] values = readings.stream().mapToDouble(Reading::value).toArray();
        for (double code : LostCodes.among(
                values, i -> trial.plots().get(readings.get(i).plot).entry())) {
            List<String> plots = readings.stream()
                    .filter(reading -> reading.value == code)
                    .map(reading -> trial.name(reading.plot))
                    .distinct()
                    .toList();
            String text = BigDecimal.valueOf(code).stripTrailingZeros().toPlainString();
            remarks.warnOfModel(
                    CellText.quoted(name) + " is " + text + " in " + Words.count(plots.size(), "plot") + " ("
                            + Words.list(plots) + "), which is unlike its other values, and was analysed as it stands."
                            + " If it stands for no value, add --missing " + text + ".");
        }
    }

    private List<Series> find(String name) {
        List<Series> all = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Series> found = sheet.series(name);
            List<String> headers =
                    found.stream().map(series -> series.header().text()).toList();
            if (found.size() > 1 && (rule == null || headers.stream().distinct().count() > 1)) {
                remarks.problem(
                        sheet,
                        RoleColumns.NONE,
                        found.get(1).column(),
                        CellText.quoted(name) + " could mean " + CellText.quoted(headers) + ".",
                        "Give each column a header of its own, and name it in full.");
                found = found.subList(0, 1);
            }
            all.addAll(found);
        }
        if (all.isEmpty()) {
            throw new InputException(sheets.get(0).name() + " has no column " + CellText.quoted(name) + ". It has "
                    + CellText.quoted(sheets.get(0).series().stream()
                            .sorted(Comparator.comparing(series -> !series.mayBeTrait()))
                            .map(series -> series.header().text())
                            .filter(text -> !text.isEmpty())
                            .toList())
                    + ".");
        }
        List<Header> withUnits =
                all.stream().map(Series::header).filter(Headers::hasUnits).toList();
        if (withUnits.stream().map(Header::keyWithUnits).distinct().count() > 1) {
            throw new InputException("The sheets give " + name + " in different units: "
                    + CellText.quoted(
                            withUnits.stream().map(Header::text).distinct().toList())
                    + ". Convert them to one unit, under one header.");
        }
        return all;
    }

    private void report(Series series) {
        Sheet sheet = series.sheet();
        for (NumberColumn.Fault fault : series.numbers().faults()) {
            int row = series.row(fault.index());
            int plot = trial.plot(sheet, row);
            if (plot == MatchedPlots.NO_PLOT || !excluded.get(plot)) {
                int cure = fault.reason().indexOf(". ") + 1;
                remarks.problem(
                        sheet,
                        row,
                        series.column(),
                        CellText.quoted(series.text(fault.index())) + " for " + sheet.plotName(row) + " "
                                + fault.reason().substring(0, cure),
                        fault.reason().substring(cure).strip() + ".");
            }
        }
        if (!series.cells().meaning().isEmpty()) {
            remarks.warn(CellText.quoted(series.header().text()) + ": "
                    + series.cells().meaning());
        }
        if (!series.numbers().assumption().isEmpty()) {
            remarks.warn(sheet.name() + ", " + series.header() + ": "
                    + series.numbers().assumption());
        }
    }

    private double combine(String name, List<Reading> readings) {
        Sheet first = readings.get(0).series.sheet();
        boolean samples = subsampled.contains(first)
                && readings.stream().allMatch(reading -> reading.series.sheet().equals(first));
        if (rule == null && !samples) {
            refuseRepeats(name, readings);
            return Double.NaN;
        }
        if (samples || rule == Repeats.MEAN) {
            return readings.stream().mapToDouble(Reading::value).average().orElseThrow();
        }
        if (areNumbered(readings)) {
            readings.sort(Comparator.comparingInt(Measurements::number));
        } else if (readings.stream().allMatch(reading -> time(reading).isPresent())) {
            readings.sort(Comparator.comparing(reading -> time(reading).orElseThrow()));
        }
        return readings.get(rule == Repeats.FIRST ? 0 : readings.size() - 1).value();
    }

    private void refuseRepeats(String name, List<Reading> readings) {
        Reading first = readings.get(0);
        Sheet other = first.series.sheet();
        for (Reading again : readings.subList(1, readings.size())) {
            Sheet sheet = again.series.sheet();
            // Two rows of one table are refused already, whatever they hold.
            if (sheet.index() != other.index() || sheet.roles().isObservations()) {
                String cause = sheet.plotName(again.row()) + " has " + name + " twice: " + again.text() + " here, and "
                        + first.text() + " in row " + other.table().rowNumber(first.row())
                        + (sheet.index() == other.index() ? "." : " of " + other.name() + ".");
                String dates = " For a trait of each day, give --trait-by timestamp.";
                boolean timed = time(again).isPresent();
                remarks.problem(sheet, again.row(), again.series.column(), cause, timed ? REPEATS + dates : REPEATS);
            }
        }
    }

    /**
     * Whether one export of the Field Book app numbers the readings. The app rewrites the time of a value that is
     * corrected, but not its number. Each device numbers its own.
     */
    private static boolean areNumbered(List<Reading> readings) {
        Set<Integer> numbers = new HashSet<>();
        Series series = readings.get(0).series;
        return readings.stream()
                .allMatch(reading ->
                        reading.series.equals(series) && number(reading) >= 0 && numbers.add(number(reading)));
    }

    private static int number(Reading reading) {
        Sheet sheet = reading.series.sheet();
        int column = sheet.roles().ofObservation("number");
        return sheet.roles().isDatabaseExport() && column != RoleColumns.NONE
                ? CellText.whole(sheet.table().cell(reading.row(), column))
                : CellText.NOT_A_NUMBER;
    }

    /** The Field Book app writes times such as 2026-08-05 11:52:45.379-05:00, or with the offset as -0500. */
    private static Optional<Instant> time(Reading reading) {
        Sheet sheet = reading.series.sheet();
        int column = sheet.roles().ofObservation("timestamp");
        if (column == RoleColumns.NONE) {
            return Optional.empty();
        }
        String text = sheet.table()
                .cell(reading.row(), column)
                .replace(' ', 'T')
                .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
        try {
            return Optional.of(
                    text.matches(".*T.*[-+Z].*")
                            ? OffsetDateTime.parse(text).toInstant()
                            : LocalDateTime.parse(text).toInstant(ZoneOffset.UTC));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
