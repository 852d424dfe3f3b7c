package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;

/** Brings a plot's rows together where it has one for each trait, or one for each date on which it was measured. */
final class TraitRows {
    private static final Set<String> TRAIT = Cells.words(
            "trait traitname traits variable variablename observationvariablename"
                    + " parameter character characteristic attribute measure measurement caracter variavel caractere merkmal rasgo");
    private static final Set<String> VALUE = Cells.words(
            "value values traitvalue result reading observation measurement phenotype valor valeur wert messwert resultado");
    private static final Pattern DATE =
            Pattern.compile("(?!.*(sow|plant|seed|siembra|plantio|semis|saat)).*(date|fecha|datum).*|data");
    private static final Pattern TIMESTAMP = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d.*");

    private TraitRows() {}

    static Table asColumns(Table table, Shaping shaping) {
        Optional<String> given = shaping.request().traitBy();
        int named = find(table, header -> given.isPresent() && Shaping.names(given.get(), header));
        if (given.isPresent() && named == Shaping.NONE) {
            throw shaping.refusal("no column is headed " + Cells.quoted(given.get()) + ". The headers are "
                    + Cells.quoted(Cells.headers(table)) + ". Give --trait-by the header of one column.");
        }
        int trait = traitColumn(table, shaping);
        int value = find(table, header -> VALUE.contains(Cells.key(header)));
        int date = named != Shaping.NONE || shaping.request().repeats().isPresent()
                ? named
                : find(
                        table,
                        header -> DATE.matcher(Cells.key(header)).matches()
                                && !shaping.isTrait(header)
                                && shaping.role(header).isEmpty()
                                && !shaping.isFactor(header));
        if (trait == Shaping.NONE || value == Shaping.NONE || trait == value || !Cells.holdsText(table, trait)) {
            return date == Shaping.NONE ? table : byOccasion(table, date, given.isPresent(), shaping);
        }
        return byTrait(table, trait, value, date == trait ? Shaping.NONE : date, shaping);
    }

    /** R's pivot_longer writes "name" and "value". A column of the entries' own names goes with their numbers. */
    private static int traitColumn(Table table, Shaping shaping) {
        List<String> headers = Cells.headers(table);
        int name = headers.indexOf("name");
        int entry = shaping.column(table, Role.ENTRY);
        boolean longer = name >= 0
                && name + 1 == headers.indexOf("value")
                && entry != Shaping.NONE
                && table.size() > 1
                && table.cell(0, entry).equals(table.cell(1, entry))
                && !table.cell(0, name).equals(table.cell(1, name));
        return longer ? name : find(table, header -> TRAIT.contains(Cells.key(header)));
    }

    /** The last column with such a header, as the Field Book app adds its own after those that it imported. */
    private static int find(Table table, Predicate<String> header) {
        return Cells.columns(table, column -> header.test(Cells.header(table, column))).stream()
                .max(Integer::compare)
                .orElse(Shaping.NONE);
    }

    private static Table byTrait(Table table, int trait, int value, int date, Shaping shaping) {
        boolean given = shaping.request().traitBy().isPresent();
        boolean app = find(table, header -> Cells.key(header).matches("timestamp|person")) != Shaping.NONE;
        int position = app ? find(table, header -> header.equals("location")) : Shaping.NONE;
        List<Integer> plot = Cells.columns(
                table,
                c -> !Set.copyOf(List.of(trait, value, date, position)).contains(c)
                        && isOfPlot(table, c, trait, shaping));
        List<Integer> once = new ArrayList<>(plot);
        once.add(trait);
        boolean dated = date != Shaping.NONE && !Cells.tellApart(table, once);
        // The reader takes a list under these very headers as it is, with the app's order of repeated measures.
        boolean list = Cells.key(Cells.header(table, trait)).equals("trait")
                && Cells.key(Cells.header(table, value)).equals("value");
        if (list && !given && (app || !dated)) {
            return table;
        }
        Pivot pivot = new Pivot(table, plot, row -> table.cell(row, trait));
        if (dated) {
            pivot = new Pivot(table, plot, row -> table.cell(row, trait), row -> day(table.cell(row, date)));
        }
        Table wide = pivot.of(List.of(value), (column, name) -> name);
        shaping.note("a plot has a row for each trait in " + Cells.quoted(Cells.header(table, trait))
                + (dated ? " and each " + Cells.quoted(Cells.header(table, date)) : "") + ", which gave "
                + Cells.quoted(
                        Cells.headers(wide).subList(plot.size(), wide.headers().size())) + ".");
        return wide;
    }

    /** A column that goes with the trait, as its unit does, or that numbers the rows, says nothing of the plot. */
    private static boolean isOfPlot(Table table, int column, int trait, Shaping shaping) {
        if (shaping.isLabel(table, column)) {
            return true;
        }
        Map<String, String> ofTraits = new HashMap<>();
        return shaping.mayBeMeasured(Cells.header(table, column))
                && !Cells.tellApart(table, List.of(column))
                && IntStream.range(0, table.size())
                        .anyMatch(
                                row -> !ofTraits.computeIfAbsent(table.cell(row, trait), key -> table.cell(row, column))
                                        .equals(table.cell(row, column)));
    }

    private static Table byOccasion(Table table, int date, boolean given, Shaping shaping) {
        List<Integer> labels =
                shaping.labels(table).stream().filter(column -> column != date).toList();
        int last = labels.stream().max(Integer::compare).orElse(0);
        List<Integer> plot = Cells.columns(
                table,
                c -> labels.contains(c)
                        || (c != date
                                && (c < last || (c < date && Cells.holdsText(table, c)))
                                && isOfPlot(table, c, date, shaping)));
        Pivot pivot = new Pivot(table, plot, row -> "", row -> day(table.cell(row, date)));
        if (!given
                && !(shaping.has(table, Role.PLOT_ID, Role.PLOT, Role.ROW, Role.REP, Role.BLOCK)
                        && pivot.isRepeatedInTime())) {
            return table;
        }
        List<Integer> values = Cells.columns(
                table,
                c -> c != date
                        && !plot.contains(c)
                        && (isOfPlot(table, c, date, shaping) || isMeasure(table, c, shaping)));
        Table wide = pivot.of(
                values,
                (column, name) -> (values.size() == 1 && VALUE.contains(Cells.key(Cells.header(table, column)))
                                ? name
                                : Cells.header(table, column) + name)
                        .strip());
        shaping.note("a plot has a row for each " + Cells.quoted(Cells.header(table, date))
                + ", and each gave a trait of its own: "
                + Cells.quoted(
                        Cells.headers(wide).subList(plot.size(), wide.headers().size())) + ".");
        return wide;
    }

    private static boolean isMeasure(Table table, int column, Shaping shaping) {
        return shaping.mayBeMeasured(Cells.header(table, column)) && Cells.tellApart(table, List.of(column));
    }

    private static String day(String cell) {
        return TIMESTAMP.matcher(cell).matches() ? cell.substring(0, "2026-06-30".length()) : cell;
    }
}
