package org.furrow.analyzer.internal.analysis.table;

import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.spatial.FixedEntries;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.NaturalOrder;
import org.furrow.support.text.Words;

/** The table of entries by environments, with the error variance of each cell as far as it is known. */
final class MeansTable {
    /** Three methods start from the table, and it is made once for them. */
    private static final ConcurrentMap<Observations, MeansTable> MADE = CacheBuilder.newBuilder()
            .weakKeys()
            .<Observations, MeansTable>build()
            .asMap();

    final List<Column> columns;

    /** In the order of their names. */
    final List<Row> rows;

    private final boolean given;

    /** Where a column's means come from. */
    enum Origin {
        SHEET,
        DESIGN,
        SPATIAL,
        PLAIN
    }

    /** A mean, with a plot that stands for it. An error variance that is not known is zero. */
    record Cell(HarvestPlot plot, int plots, double mean, double error) {}

    /** An environment's means, and the degrees of freedom of their error variances. */
    record Column(Environment environment, Origin origin, List<Cell> cells, double errorDf) {
        boolean hasErrors() {
            return cells.get(0).error() > 0;
        }
    }

    /** An entry's cells, and the column of each. */
    record Row(String entry, boolean check, List<Integer> columns, List<Cell> cells) {}

    private MeansTable(List<Column> columns) {
        this.columns = columns;
        given = columns.get(0).origin() == Origin.SHEET;
        Map<String, Row> byEntry = new HashMap<>();
        for (int j = 0; j < columns.size(); j++) {
            for (Cell cell : columns.get(j).cells()) {
                Row row = byEntry.computeIfAbsent(
                        cell.plot().entry(),
                        entry -> new Row(entry, cell.plot().check(), new ArrayList<>(), new ArrayList<>()));
                row.columns().add(j);
                row.cells().add(cell);
            }
        }
        rows = byEntry.values().stream()
                .sorted(Comparator.comparing(Row::entry, NaturalOrder.OF_TEXT))
                .toList();
    }

    static MeansTable of(Observations observations) {
        MeansTable table = MADE.get(observations);
        if (table == null) {
            table = new MeansTable(observations.sites().parallelStream()
                    .map(MeansTable::column)
                    .toList());
            MADE.put(observations, table);
        }
        return table;
    }

    private static Column column(Observations site) {
        boolean given = site.structure().isTableOfMeans();
        Optional<FixedEntries> fixed = given ? Optional.empty() : FixedEntries.of(site);
        Factor entries = fixed.map(FixedEntries::entries).orElseGet(() -> Factor.of(site.plots(), HarvestPlot::entry));
        double[] means = fixed.map(FixedEntries::means).orElseGet(() -> entries.means(site.values()));
        double[] errors = fixed.map(each ->
                        Arrays.stream(each.weights()).map(weight -> 1 / weight).toArray())
                .or(() -> site.standardErrors().map(se -> entries.means(Vectors.times(se, se))))
                .orElse(new double[means.length]);
        return new Column(
                site.environments().get(0),
                fixed.map(each -> each.isSpatial() ? Origin.SPATIAL : Origin.DESIGN)
                        .orElse(given ? Origin.SHEET : Origin.PLAIN),
                IntStream.range(0, means.length)
                        .mapToObj(e ->
                                new Cell(site.plots().get(entries.firstPlot(e)), entries.count(e), means[e], errors[e]))
                        .toList(),
                fixed.map(each -> (double) each.errorDf()).orElse(Double.POSITIVE_INFINITY));
    }

    /** The table without some of its columns, and without the entries that only they have. */
    MeansTable without(List<Column> dropped) {
        return dropped.isEmpty()
                ? this
                : new MeansTable(
                        columns.stream().filter(each -> !dropped.contains(each)).toList());
    }

    List<Environment> environments() {
        return columns.stream().map(Column::environment).toList();
    }

    List<String> names() {
        return columns.stream().map(column -> column.environment().name()).toList();
    }

    String noun() {
        return Environment.noun(environments());
    }

    /** "at" a site, or "in" an environment. */
    String at() {
        return Environment.shareSites(environments()) ? "in" : "at";
    }

    boolean isGiven() {
        return given;
    }

    /** Whether every cell's error variance is known. */
    boolean hasErrors() {
        return columns.stream().allMatch(Column::hasErrors);
    }

    /** By entry and environment; NaN in a gap. */
    double[][] means() {
        double[][] means = new double[rows.size()][columns.size()];
        for (int i = 0; i < means.length; i++) {
            Arrays.fill(means[i], Double.NaN);
            Row row = rows.get(i);
            for (int c = 0; c < row.cells().size(); c++) {
                means[i][row.columns().get(c)] = row.cells().get(c).mean();
            }
        }
        return means;
    }

    /** A table with a column for each environment, for the caller to give its rows. */
    TableBuilder byEnvironment(String key, String title, String rowHeader, Format format) {
        TableBuilder table = new TableBuilder(key, title, rowHeader);
        names().forEach(name -> table.column(name, name, format));
        return table;
    }

    /** Says where means that were made from plots come from. */
    void addNotes(Result.Builder result) {
        if (given) {
            return;
        }
        List<String> spatial = named(Origin.SPATIAL);
        List<String> plain = named(Origin.PLAIN);
        if (plain.size() < columns.size()) {
            result.note("It starts from each " + noun() + "'s own means, with entries fixed"
                    + (spatial.isEmpty()
                            ? "."
                            : spatial.size() == columns.size()
                                    ? ", by the spatial model."
                                    : ", by the spatial model " + at() + " " + Words.list(spatial) + "."));
        }
        if (!plain.isEmpty()) {
            result.note(Words.list(plain) + " could not be analysed alone. There the means are plain, adjusted for"
                    + " nothing, and their error counts as part of the interaction.");
        }
    }

    private List<String> named(Origin origin) {
        return columns.stream()
                .filter(column -> column.origin() == origin)
                .map(column -> column.environment().name())
                .toList();
    }
}
