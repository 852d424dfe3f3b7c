package org.furrow.analyzer.internal.shapes;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;

/** Turns the rows of each plot into columns: one for each trait, and one for each occasion where those differ. */
final class Pivot {
    private final Table table;
    private final List<Integer> plot;
    private final IntFunction<String> trait;
    private final IntFunction<String> occasion;
    private final Collection<List<Integer>> rowsOfPlots;

    private record Target(int column, String name) {}

    Pivot(Table table, List<Integer> plot, IntFunction<String> trait) {
        this(table, plot, trait, row -> "");
    }

    /** The columns {@code plot} say which plot a row is of, and the functions give its trait and occasion. */
    Pivot(Table table, List<Integer> plot, IntFunction<String> trait, IntFunction<String> occasion) {
        this.table = table;
        this.plot = plot;
        this.trait = trait;
        this.occasion = occasion;
        rowsOfPlots = IntStream.range(0, table.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> SheetCells.of(table, row, plot), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Whether most plots have several occasions, which they share with other plots. */
    boolean isRepeatedInTime() {
        long several = rowsOfPlots.stream()
                .filter(rows -> rows.stream()
                                .map(occasion::apply)
                                .filter(text -> !text.isEmpty())
                                .distinct()
                                .count()
                        > 1)
                .count();
        long occasions =
                IntStream.range(0, table.size()).mapToObj(occasion).distinct().count();
        long most = rowsOfPlots.stream().mapToInt(List::size).max().orElse(0);
        // Dates of flowering differ from plot to plot, and are a trait themselves.
        return 2 * several > rowsOfPlots.size() && occasions <= Math.max(most, table.size() / 4) && sharesOccasions();
    }

    private boolean sharesOccasions() {
        long kinds = rowsOfPlots.stream()
                .map(rows -> rows.stream().map(occasion::apply).collect(Collectors.toSet()))
                .distinct()
                .count();
        return kinds <= Math.max(1, rowsOfPlots.size() / 3);
    }

    /** The new table, in which {@code naming} gives the header for a column of values and a trait with its occasion. */
    Table of(List<Integer> values, BiFunction<Integer, String, String> naming) {
        Set<Target> varying = varying(values);
        Map<Target, Integer> places = new LinkedHashMap<>();
        for (int column : values) {
            for (int row = 0; row < table.size(); row++) {
                if (!SheetCells.isBlank(table.cell(row, column))) {
                    places.putIfAbsent(target(row, column, varying), places.size());
                }
            }
        }
        List<String> headers = new ArrayList<>(SheetCells.headers(table, plot));
        places.keySet().forEach(target -> headers.add(naming.apply(target.column, target.name)));
        List<Target> targets = List.copyOf(places.keySet());
        TableDraft draft = new TableDraft(table, headers);
        for (List<Integer> rows : rowsOfPlots) {
            ListMultimap<Target, Integer> cells = ArrayListMultimap.create();
            for (int column : values) {
                rows.stream()
                        .filter(row -> !SheetCells.isBlank(table.cell(row, column)))
                        .forEach(row -> gather(cells, row, column, varying));
            }
            write(draft, rows, targets, cells);
        }
        return draft.table();
    }

    /** A value that is only written again on each occasion counts once. */
    private void gather(ListMultimap<Target, Integer> cells, int row, int column, Set<Target> varying) {
        Target target = target(row, column, varying);
        List<Integer> earlier = cells.get(target);
        if (earlier.isEmpty() || occasion.apply(earlier.get(0)).equals(occasion.apply(row))) {
            earlier.add(row);
        }
    }

    /** A plot with several values of one trait keeps several rows, for the reader to take as samples or refuse. */
    private void write(
            TableDraft draft, List<Integer> rows, List<Target> targets, ListMultimap<Target, Integer> cells) {
        List<Integer> longest = Multimaps.asMap(cells).values().stream()
                .filter(own -> own.size() > 1)
                .max(Comparator.comparingInt(List::size))
                .orElse(rows.subList(0, 1));
        for (int i = 0; i < longest.size(); i++) {
            int row = longest.get(i);
            plot.forEach(column -> draft.copy(row, column));
            for (Target target : targets) {
                List<Integer> own = cells.get(target);
                if (i < own.size()) {
                    draft.copy(own.get(i), target.column);
                } else {
                    draft.write("");
                }
            }
            draft.endRow(row);
        }
    }

    private Target target(int row, int column, Set<Target> varying) {
        Target plain = new Target(column, trait.apply(row));
        return varying.contains(plain) ? new Target(column, plain.name + " " + occasion.apply(row)) : plain;
    }

    /** The traits that some plot has different values of on different occasions. */
    private Set<Target> varying(List<Integer> values) {
        Set<Target> varying = new HashSet<>();
        for (List<Integer> rows : rowsOfPlots) {
            Map<Target, Integer> first = new HashMap<>();
            for (int row : rows) {
                for (int column : values) {
                    Target target = new Target(column, trait.apply(row));
                    Integer other = SheetCells.isBlank(table.cell(row, column)) ? null : first.putIfAbsent(target, row);
                    if (other != null
                            && !occasion.apply(other).equals(occasion.apply(row))
                            && !table.cell(other, column).equals(table.cell(row, column))) {
                        varying.add(target);
                    }
                }
            }
        }
        return varying;
    }
}
