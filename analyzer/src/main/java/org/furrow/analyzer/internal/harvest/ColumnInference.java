package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.ReadingQuestion;
import org.furrow.analyzer.ReadingQuestion.Answer;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.columns.ColumnReading;
import org.furrow.analyzer.internal.columns.ColumnReading.Choice;
import org.furrow.analyzer.internal.columns.ColumnReading.Circumstance;
import org.furrow.analyzer.internal.columns.Readings;
import org.furrow.analyzer.internal.columns.SheetColumn;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the design of sheets that have no plan from their columns, and gives each column its part. */
record ColumnInference(HarvestRequest request, List<Sheet> sheets, Remarks remarks) {
    /**
     * The request with the design and factors that the sheets show.
     *
     * @throws ReadingQuestion if they can be read in several ways
     */
    HarvestRequest complete() {
        List<ColumnReading> readings = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<ColumnReading> ways = Readings.of(start(sheet));
            if (ways.size() > 1) {
                throw question(sheet, ways);
            }
            readings.add(ways.get(0));
            ways.get(0)
                    .choices()
                    .forEach(choice -> remarks.note("It was taken that " + choice.taken()
                            + ": every other reading leaves rows or columns unexplained."));
        }
        TrialKind kind = commonKind(readings);
        Map<Role, Integer> given = new EnumMap<>(Role.class);
        request.columns()
                .keySet()
                .forEach(role -> given.put(role, sheets.get(0).roles().of(role)));
        for (Sheet sheet : sheets) {
            ColumnReading reading = readings.get(sheet.index());
            sheet.roles().adopt(reading);
            // With a design ID, the design and not --design decides what is used.
            reading.warnings().stream()
                    .filter(warning -> request.id().isEmpty() || !warning.contains("--design"))
                    .forEach(remarks::warnOfModel);
            reading.notes().forEach(remarks::note);
        }
        ColumnReading first = readings.get(0);
        Map<Role, String> columns = new EnumMap<>(Role.class);
        columns.putAll(request.columns());
        // A column that the user gave a role may have become one of several factors.
        columns.keySet()
                .removeIf(role -> !first.roles().containsKey(role)
                        && first.factors().keySet().stream()
                                .anyMatch(factor -> factor.index() == given.getOrDefault(role, RoleColumns.NONE)));
        return request.withDesign(kind)
                .withColumns(columns)
                .withFactors(factors(first))
                .withChecks(request.checks().stream()
                        .map(check -> named(check, readings))
                        .toList());
    }

    private ColumnReading start(Sheet sheet) {
        int[] rows = rowsOfPlots(sheet);
        RoleColumns roles = sheet.roles();
        Set<Integer> measured = new HashSet<>();
        Stream.concat(request.traits().stream(), request.covariates().stream().map(Covariates::ownColumn))
                .forEach(name -> sheet.series(name).forEach(series -> measured.add(series.column())));
        Map<Integer, SheetColumn> columns = new TreeMap<>();
        for (Series series : sheet.series()) {
            int index = series.column();
            boolean free = !roles.isTaken(index);
            IntFunction<String> cell = index == roles.of(Role.ENTRY) && !free
                    ? row -> CellText.tidy(sheet.table().cell(rows[row], index))
                    : row -> CellText.level(sheet.table().cell(rows[row], index));
            if (free
                    && (measured.contains(index)
                            || isObserved(series)
                            || SheetColumn.looksMeasured(rows.length, cell))) {
                measured.add(index);
            } else if (roles.hasPart(index) || (free && !series.header().text().isEmpty() && roles.isFilled(index))) {
                columns.put(index, new SheetColumn(index, series.header().text(), rows.length, cell));
            }
        }
        ColumnReading start = new ColumnReading(
                rows.length, List.copyOf(columns.values()), request.design().orElse(null));
        if (!measured.isEmpty()) {
            start.add(Circumstance.MEASURED_ELSEWHERE);
        }
        describe(start, sheet, columns);
        return start;
    }

    /** Whether a column of a list of observations is of the observation, and not of the plot. */
    private static boolean isObserved(Series series) {
        return series.sheet().roles().isObservations()
                && !(series.isRepeatedOnEveryRow() && Headers.mayBeMeasured(series.header()));
    }

    /** Tells a reading what the user and the headers say. */
    private void describe(ColumnReading start, Sheet sheet, Map<Integer, SheetColumn> columns) {
        request.columns().keySet().forEach(start::settle);
        for (Role role : Role.values()) {
            SheetColumn column = columns.get(sheet.roles().of(role));
            if (column != null && !(role == Role.ENTRY && !request.factors().isEmpty() && !start.isSettled(role))) {
                start.give(role, column, "");
            }
        }
        for (FactorColumn factor : FactorColumn.allOf(request)) {
            Optional.ofNullable(columns.get(sheet.roles().ofFactor(factor.header())))
                    .ifPresent(column -> start.allot(column, Role.of(factor.replaces())));
        }
        boolean inEntry =
                request.design().filter(kind -> kind.structure().isSplit()).isPresent()
                        && sheet.cell(0, Role.ENTRY).contains(":");
        if (inEntry || !request.factors().isEmpty() || request.id().isPresent()) {
            start.add(Circumstance.TREATMENTS_SETTLED);
        }
        if (request.repeats().isPresent() || sheet.roles().isObservations()) {
            start.add(Circumstance.REPEATS_ALLOWED);
        }
        List<Series> numeric = numeric(sheet);
        if (numeric.size() == 1
                && !SheetColumn.namesMeasurement(numeric.get(0).header().text())) {
            start.add(Circumstance.TRAIT_UNNAMED);
        }
        if (sheets.size() > 1) {
            start.add(Circumstance.ONE_OF_SEVERAL);
        }
    }

    /** Notes and fillers are passed over, and of a list of observations those of the first trait suffice. */
    private static int[] rowsOfPlots(Sheet sheet) {
        int trait = sheet.roles().isObservations() ? sheet.roles().ofObservation("trait") : RoleColumns.NONE;
        BitSet fillers = fillers(sheet);
        return IntStream.range(0, sheet.size())
                .filter(row -> (trait == RoleColumns.NONE
                                || sheet.table()
                                        .cell(row, trait)
                                        .equals(sheet.table().cell(0, trait)))
                        && !(sheet.has(Role.ENTRY)
                                && sheet.cell(row, Role.ENTRY).isEmpty())
                        && !sheet.isNote(row)
                        && !fillers.get(row))
                .toArray();
    }

    /**
     * The rows without a replicate, block or value. Whole numbers in every row may be places under unknown headers, so
     * they count as no values in a few rows that lack several other cells.
     */
    private static BitSet fillers(Sheet sheet) {
        List<Integer> numeric =
                numeric(sheet).stream().map(Series::column).distinct().toList();
        BitSet empty = new BitSet();
        BitSet bare = new BitSet();
        for (int row = 0; row < sheet.size() && !numeric.isEmpty(); row++) {
            if (CellText.isBlank(sheet.cell(row, Role.REP)) && CellText.isBlank(sheet.cell(row, Role.BLOCK))) {
                int at = row;
                List<String> values =
                        Lists.transform(numeric, column -> sheet.table().cell(at, column));
                if (values.stream().anyMatch(CellText::isBlank)) {
                    empty.set(row, values.stream().allMatch(CellText::isBlank));
                    bare.set(row, isBare(sheet, row, values));
                }
            }
        }
        if (4 * bare.cardinality() <= sheet.size()) {
            empty.or(bare);
        }
        return empty;
    }

    private static List<Series> numeric(Sheet sheet) {
        return sheet.series().stream()
                .filter(series -> series.mayBeTrait() && series.numbers().isMostlyNumbers())
                .toList();
    }

    private static boolean isBare(Sheet sheet, int row, List<String> values) {
        return values.stream().allMatch(cell -> CellText.isBlank(cell) || CellText.whole(cell) != CellText.NOT_A_NUMBER)
                && sheet.table().row(row).stream().filter(CellText::isBlank).count() > 1;
    }

    private TrialKind commonKind(List<ColumnReading> readings) {
        Set<TrialKind> kinds = new LinkedHashSet<>();
        for (Sheet sheet : sheets) {
            kinds.add(
                    readings.get(sheet.index())
                            .kind()
                            .orElseThrow(
                                    () -> new InputException(
                                            sheet.name()
                                                    + " names no plan, and no column with several entries was found among "
                                                    + sheet.headerList()
                                                    + ". Put the plan ID before it, or name the column with --column entry=HEADER and the kind of trial with --design.")));
        }
        List<TrialKind> common = Readings.common(kinds);
        if (common.size() > 1) {
            throw new ReadingQuestion(
                    "The sheets show different designs, and are analysed as one.",
                    common.stream()
                            .map(kind ->
                                    new Answer("All are " + kind.label() + ".", options(readings.get(0), kind, null)))
                            .toList());
        }
        return common.get(0);
    }

    private ReadingQuestion question(Sheet sheet, List<ColumnReading> ways) {
        Set<String> doubts = new LinkedHashSet<>();
        ways.get(0).choices().forEach(choice -> doubts.add(choice.doubt()));
        List<Answer> answers = new ArrayList<>();
        Set<Set<Map.Entry<String, String>>> commands = new HashSet<>();
        for (ColumnReading way : ways) {
            ImmutableListMultimap<String, String> options =
                    options(way, way.kind().orElse(null), sheet);
            if (commands.add(Set.copyOf(options.entries()))) {
                answers.add(new Answer(
                        Words.capital(String.join("; ", Lists.transform(way.choices(), Choice::taken))) + ".",
                        options));
            }
        }
        return new ReadingQuestion(
                sheet.name() + " can be read in " + answers.size() + " ways. " + String.join(" ", doubts), answers);
    }

    /** The user's own, and what a reading adds to the headers of a sheet. Without a sheet, only the design is added. */
    private ImmutableListMultimap<String, String> options(
            ColumnReading way, @Nullable TrialKind kind, @Nullable Sheet sheet) {
        ImmutableListMultimap.Builder<String, String> options = ImmutableListMultimap.builder();
        if (kind != null && request.id().isEmpty()) {
            options.put("design", kind.label());
        }
        if (sheet == null) {
            request.columns().forEach((role, header) -> options.put("column", role.label() + "=" + header));
            return options.putAll("factor", request.factors()).build();
        }
        for (Role role : Role.values()) {
            SheetColumn column = way.roles().get(role);
            if (way.isSettled(role)
                    || (column != null && column.index() != sheet.roles().of(role))) {
                options.put("column", role.label() + "=" + (column == null ? "" : column.header()));
            }
        }
        options.putAll("factor", factors(way));
        way.occasions().ifPresent(column -> options.put("trait-by", column.header()));
        return options.build();
    }

    /** As {@code --factor} takes them. Those of the user stay as they were typed, unless the reading adds to them. */
    private List<String> factors(ColumnReading reading) {
        List<FactorColumn> given = FactorColumn.allOf(request);
        boolean allotted = reading.factors().containsValue(Role.MAIN)
                && given.stream().noneMatch(factor -> factor.replaces().equals(Role.MAIN.label()));
        if (reading.factors().size() <= given.size() && !allotted) {
            return request.factors();
        }
        return reading.factors().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(factor -> (factor.getValue() == Role.ENTRY
                                ? ""
                                : factor.getValue().label() + "=")
                        + factor.getKey().header())
                .toList();
    }

    /** A check may be given by its number, although its name is shown. */
    private String named(String check, List<ColumnReading> readings) {
        Set<String> names = new HashSet<>();
        for (Sheet sheet : sheets) {
            readings.get(sheet.index()).entryNumbers().ifPresent(numbers -> {
                for (int row = 0; row < sheet.size(); row++) {
                    if (CellText.tidy(sheet.table().cell(row, numbers.index())).equals(CellText.tidy(check))
                            || CellText.tidy(sheet.cell(row, Role.ENTRY)).equals(CellText.tidy(check))) {
                        names.add(sheet.cell(row, Role.ENTRY));
                    }
                }
            });
        }
        return names.size() == 1 ? names.iterator().next() : check;
    }
}
