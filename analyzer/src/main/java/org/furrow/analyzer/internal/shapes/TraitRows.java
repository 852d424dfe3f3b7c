package org.furrow.analyzer.internal.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;

/** Brings a plot's rows together where it has one for each trait, or one for each date on which it was measured. */
record TraitRows(Table table, Shaping shaping) {
    private static final Set<String> TRAIT = SheetCells.words("trait traitname traits variable variablename"
            + " observationvariablename parameter character characteristic attribute measure measurement caracter"
            + " caracteristica variavel parametro caractere parametre merkmal rasgo");
    private static final Set<String> VALUE =
            SheetCells.words("value values traitvalue result reading observation amount"
                    + " measurement phenotype valor valeur wert messwert resultado resultat ergebnis");
    private static final Set<String> UNIT = SheetCells.words("unit units unidad unidade unite einheit");
    private static final Pattern DATE =
            Pattern.compile("(?!.*(sow|plant|seed|siembra|plantio|semis|saat)).*(date|fecha|datum).*|data");
    private static final Pattern OBSERVED = Pattern.compile("obs|scor|measur|assess|rating|eval|bonitur");
    private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d.*");
    private static final int NONE = Shaping.NONE;

    Table asColumns() {
        int date = date();
        int trait = headedAsTraits();
        int value = last(column -> VALUE.contains(key(column)) && hasNumber(column));
        if (trait == NONE && value != NONE) {
            trait = last(this::namesTraits);
        } else if (trait != NONE && value == NONE) {
            value = onlyNumbersAfter(trait);
        }
        if (trait == NONE || value == NONE || trait == value) {
            return date == NONE ? table : byOccasion(date);
        }
        return byTrait(trait, value, date == trait ? NONE : date);
    }

    private boolean isGiven() {
        return shaping.request().traitBy().isPresent();
    }

    private int date() {
        Optional<String> given = shaping.request().traitBy();
        if (given.isPresent()) {
            int named = headed(header -> Shaping.names(given.get(), header));
            if (named == NONE) {
                throw shaping.refusal("no column is headed " + SheetCells.quoted(given.get()) + ". The headers are "
                        + SheetCells.quoted(SheetCells.headers(table)) + ". Give --trait-by the header of one column.");
            }
            return named;
        }
        return shaping.request().repeats().isPresent()
                ? NONE
                : last(column -> DATE.matcher(key(column)).matches()
                        && !shaping.isTrait(SheetCells.header(table, column))
                        && !shaping.isLabel(table, column));
    }

    /** R's pivot_longer writes "name" and "value". A column of the entries' own names goes with their numbers. */
    private int headedAsTraits() {
        List<String> headers = SheetCells.headers(table);
        int name = headers.indexOf("name");
        int entry = shaping.column(table, Role.ENTRY);
        boolean longer = name >= 0
                && name + 1 == headers.indexOf("value")
                && entry != NONE
                && !PlotColumns.goesWith(table, name, List.of(entry));
        return longer ? name : last(column -> TRAIT.contains(key(column)) && isFreeText(column));
    }

    private boolean isFreeText(int column) {
        return !shaping.isLabel(table, column) && SheetCells.holdsText(table, column);
    }

    private boolean namesTraits(int column) {
        return isFreeText(column)
                && cells(column).noneMatch(String::isEmpty)
                && TraitWords.differ(cells(column)
                        .distinct()
                        .filter(name -> !TraitWords.in(name).isEmpty())
                        .toList());
    }

    /** The one column of measurements, if its header names no trait. */
    private int onlyNumbersAfter(int trait) {
        List<Integer> numbers = SheetCells.columns(
                table,
                column -> !shaping.isLabel(table, column)
                        && shaping.mayBeMeasured(SheetCells.header(table, column))
                        && SheetCells.holdsNumbers(table, column));
        return numbers.size() == 1
                        && TraitWords.in(SheetCells.header(table, numbers.get(0)))
                                .isEmpty()
                        && namesTraits(trait)
                ? numbers.get(0)
                : NONE;
    }

    private boolean hasNumber(int column) {
        return cells(column).anyMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1)))
                || SheetCells.holdsNumbers(table, column);
    }

    private Stream<String> cells(int column) {
        return IntStream.range(0, table.size()).mapToObj(row -> table.cell(row, column));
    }

    private String key(int column) {
        return SheetCells.key(SheetCells.header(table, column));
    }

    private int headed(Predicate<String> header) {
        return last(column -> header.test(SheetCells.header(table, column)));
    }

    /** The last such column, as the Field Book app adds its own after those that it imported. */
    private int last(IntPredicate wanted) {
        return SheetCells.columns(table, wanted).stream().max(Integer::compare).orElse(NONE);
    }

    private Table byTrait(int trait, int value, int date) {
        refuseMixedUnits(trait);
        boolean app = last(column -> key(column).matches("timestamp|person")) != NONE;
        // The reader takes the app's own list as it is, with its order of repeated measures.
        if (key(trait).equals("trait")
                && key(value).equals("value")
                && (app || headed("number"::equals) != NONE)
                && !isGiven()) {
            return table;
        }
        List<Integer> plot = plotColumns(trait, List.of(trait, value, date), app);
        if (PlotColumns.count(table, plot) == table.size()
                && !key(trait).equals("trait")
                && cells(trait).distinct().count() > 1) {
            return table;
        }
        boolean dated = date != NONE
                && !SheetCells.tellApart(
                        table, Stream.concat(plot.stream(), Stream.of(trait)).toList());
        Table wide = new Pivot(table, plot, row -> table.cell(row, trait), row -> dated ? day(row, date) : "")
                .of(List.of(value), (column, name) -> name);
        shaping.note("a plot has a row for each trait in " + SheetCells.quoted(SheetCells.header(table, trait))
                + (dated ? " and each " + SheetCells.quoted(SheetCells.header(table, date)) : "") + ", which gave "
                + made(wide, plot) + "."
                + unused(c -> c != trait && c != value && !(dated && c == date) && !plot.contains(c)));
        return wide;
    }

    /** The app's "location" is where the tablet was, and its other books say nothing of the plot either. */
    private List<Integer> plotColumns(int trait, List<Integer> taken, boolean app) {
        Map<Boolean, List<Integer>> labels = SheetCells.columns(
                        table,
                        c -> !taken.contains(c)
                                && !(app && SheetCells.header(table, c).equals("location")))
                .stream()
                .filter(c -> !app || shaping.isLabel(table, c) || shaping.mayBeMeasured(SheetCells.header(table, c)))
                .collect(Collectors.partitioningBy(c -> shaping.isLabel(table, c)));
        return PlotColumns.of(
                table, labels.getOrDefault(true, List.of()), labels.getOrDefault(false, List.of()), List.of(trait));
    }

    private void refuseMixedUnits(int trait) {
        int unit = last(column -> UNIT.contains(key(column)));
        Map<String, String> units = new HashMap<>();
        for (int row = 0; unit != NONE && row < table.size(); row++) {
            String own = table.cell(row, unit);
            String usual = Units.isUnit(own) ? units.putIfAbsent(table.cell(row, trait), own) : null;
            if (usual != null && !usual.equalsIgnoreCase(own)) {
                throw shaping.refusal(SheetCells.quoted(table.cell(row, trait)) + " is in " + own + " in row "
                        + table.rowNumber(row) + ", but in " + usual + " above. Write each trait in one unit.");
            }
        }
    }

    private Table byOccasion(int date) {
        List<Integer> labels =
                shaping.labels(table).stream().filter(column -> column != date).toList();
        if (!isGiven() && !mayRepeatPlots(labels, date)) {
            return table;
        }
        int last = labels.stream().max(Integer::compare).orElse(0);
        List<Integer> others = SheetCells.columns(
                table, c -> c != date && !labels.contains(c) && (c < last || SheetCells.holdsText(table, c)));
        List<Integer> plot = PlotColumns.of(table, labels, others, List.of(date));
        Pivot pivot = new Pivot(table, plot, row -> "", row -> day(row, date));
        if (!isGiven() && !pivot.isRepeatedInTime()) {
            return table;
        }
        List<Integer> ofDates = SheetCells.columns(
                table, c -> c != date && !plot.contains(c) && PlotColumns.goesWith(table, c, List.of(date)));

        List<Integer> values = SheetCells.columns(
                table,
                c -> c != date
                        && !plot.contains(c)
                        && !ofDates.contains(c)
                        && shaping.mayBeMeasured(SheetCells.header(table, c)));
        Table wide = pivot.of(
                values,
                (column, name) -> (values.size() == 1 && VALUE.contains(key(column))
                                ? name
                                : SheetCells.header(table, column) + name)
                        .strip());
        shaping.note("a plot has a row for each " + SheetCells.quoted(SheetCells.header(table, date))
                + ", and each gave a trait of its own: " + made(wide, plot) + "."
                + unused(c -> c != date && !plot.contains(c) && !values.contains(c)));
        return wide;
    }

    /** Where plots have no numbers, a plain "date" may be that of sowing or of a site's harvest, so the reader asks. */
    private boolean mayRepeatPlots(List<Integer> labels, int date) {
        boolean observed = OBSERVED.matcher(key(date)).find() && shaping.has(table, Role.REP, Role.BLOCK);
        return (observed || shaping.has(table, Role.PLOT_ID, Role.PLOT, Role.ROW))
                && !SheetCells.tellApart(table, labels);
    }

    private static String made(Table wide, List<Integer> plot) {
        return SheetCells.quoted(
                SheetCells.headers(wide).subList(plot.size(), wide.headers().size()));
    }

    private String unused(IntPredicate dropped) {
        List<Integer> unused = SheetCells.columns(table, dropped.and(column -> SheetCells.isFilled(table, column)));
        return unused.isEmpty() ? "" : " Not used: " + SheetCells.quoted(SheetCells.headers(table, unused)) + ".";
    }

    private String day(int row, int date) {
        String cell = table.cell(row, date);
        return TIMESTAMP.matcher(cell).matches() ? cell.substring(0, "2026-06-30".length()) : cell;
    }
}
