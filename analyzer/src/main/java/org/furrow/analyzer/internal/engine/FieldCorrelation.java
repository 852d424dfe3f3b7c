package org.furrow.analyzer.internal.engine;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;

/**
 * The cells of some fields, with the correlation &rho;<sub>row</sub><sup>|r - r'|</sup>
 * &rho;<sub>column</sub><sup>|c - c'|</sup> within a field and none between fields. A field has a cell wherever a row
 * with a plot crosses a column with one. Its precision is the Kronecker product of those of its rows and its columns.
 */
public final class FieldCorrelation implements Correlation {
    /** The parameter from one row to the next. */
    public static final String ROW = "row";

    /** The parameter from one column to the next. */
    public static final String COLUMN = "column";

    /** Nearer to 1, the field cannot be told from effects of whole rows or columns. */
    private static final double STRONGEST = 0.98;

    private final List<Grid> grids = new ArrayList<>();
    private final List<Range> parameters = new ArrayList<>();
    private final int[] cells;
    private final Links links;
    private int size;

    /** A plot's field, and its position there. */
    public record Place(String field, int row, int column) {}

    /** One field. Its cells are numbered across its shorter side first, which keeps its precision a narrow band. */
    private static final class Grid {
        final int first;
        final int[] rows;
        final int[] columns;
        final int rowStride;
        final int columnStride;

        Grid(int first, List<Place> places) {
            this.first = first;
            rows = places.stream().mapToInt(Place::row).distinct().sorted().toArray();
            columns =
                    places.stream().mapToInt(Place::column).distinct().sorted().toArray();
            rowStride = rows.length >= columns.length ? columns.length : 1;
            columnStride = rows.length >= columns.length ? 1 : rows.length;
        }

        int cell(int row, int column) {
            return first + row * rowStride + column * columnStride;
        }

        /** Visits each cell with itself, and with the neighbours in its row and the row before, each pair once. */
        void forEachPair(PairVisitor visitor) {
            for (int r = 0; r < rows.length; r++) {
                for (int c = 0; c < columns.length; c++) {
                    for (int otherRow = Math.max(0, r - 1); otherRow <= r; otherRow++) {
                        int last = otherRow == r ? c : Math.min(c + 1, columns.length - 1);
                        for (int otherColumn = Math.max(0, c - 1); otherColumn <= last; otherColumn++) {
                            visitor.visit(r, c, otherRow, otherColumn);
                        }
                    }
                }
            }
        }
    }

    private interface PairVisitor {
        void visit(int row, int column, int otherRow, int otherColumn);
    }

    /** For the plots of a model; those without a place are in no cell. */
    public FieldCorrelation(List<Optional<Place>> plots) {
        Map<String, Grid> byName = new HashMap<>();
        plots.stream()
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(Place::field, TreeMap::new, Collectors.toList()))
                .forEach((name, places) -> {
                    Grid grid = new Grid(size, places);
                    size = Math.addExact(size, Math.multiplyExact(grid.rows.length, grid.columns.length));
                    grids.add(grid);
                    byName.put(name, grid);
                });
        cells = plots.stream()
                .mapToInt(plot -> plot.map(place -> {
                            Grid grid = Objects.requireNonNull(byName.get(place.field()));
                            return grid.cell(
                                    Arrays.binarySearch(grid.rows, place.row()),
                                    Arrays.binarySearch(grid.columns, place.column()));
                        })
                        .orElse(-1))
                .toArray();
        if (grids.stream().anyMatch(grid -> grid.rows.length > 1)) {
            parameters.add(new Range(ROW, -STRONGEST, STRONGEST));
        }
        if (grids.stream().anyMatch(grid -> grid.columns.length > 1)) {
            parameters.add(new Range(COLUMN, -STRONGEST, STRONGEST));
        }
        IntStream.Builder higher = IntStream.builder();
        IntStream.Builder lower = IntStream.builder();
        grids.forEach(grid -> grid.forEachPair((r, c, otherRow, otherColumn) -> {
            if (r != otherRow || c != otherColumn) {
                higher.add(Math.max(grid.cell(r, c), grid.cell(otherRow, otherColumn)));
                lower.add(Math.min(grid.cell(r, c), grid.cell(otherRow, otherColumn)));
            }
        }));
        links = new Links(higher.build().toArray(), lower.build().toArray());
    }

    /** Each plot's cell, or -1. */
    int[] cells() {
        return cells;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public List<Range> parameters() {
        return parameters;
    }

    @Override
    public Links links() {
        return links;
    }

    private boolean isOfRows(int parameter) {
        return parameters.get(parameter).name().equals(ROW);
    }

    /** A field of one row has no use for its value. */
    private static Autoregression down(Grid grid, double[] values) {
        return new Autoregression(grid.rows, values[0]);
    }

    private static Autoregression across(Grid grid, double[] values) {
        return new Autoregression(grid.columns, values[values.length - 1]);
    }

    @Override
    public SparseMatrix precision(double[] values) {
        return product(values, false, false);
    }

    @Override
    public SparseMatrix derivative(double[] values, int parameter) {
        return product(values, isOfRows(parameter), !isOfRows(parameter));
    }

    private SparseMatrix product(double[] values, boolean byRows, boolean byColumns) {
        double[] diagonal = new double[size];
        double[] linked = new double[links.count()];
        int[] next = {0};
        for (Grid grid : grids) {
            Autoregression down = down(grid, values);
            Autoregression across = across(grid, values);
            grid.forEachPair((r, c, otherRow, otherColumn) -> {
                double element = down.precision(r, otherRow, byRows) * across.precision(c, otherColumn, byColumns);
                if (r == otherRow && c == otherColumn) {
                    diagonal[grid.cell(r, c)] = element;
                } else {
                    linked[next[0]++] = element;
                }
            });
        }
        return new SparseMatrix(diagonal, links, linked);
    }

    @Override
    public double logDeterminant(double[] values) {
        return logDeterminant(values, true, false) + logDeterminant(values, false, false);
    }

    @Override
    public double logDeterminantDerivative(double[] values, int parameter) {
        return logDeterminant(values, isOfRows(parameter), true);
    }

    private double logDeterminant(double[] values, boolean ofRows, boolean derivative) {
        return grids.stream()
                .mapToDouble(grid -> ofRows
                        ? grid.columns.length * down(grid, values).logDeterminant(derivative)
                        : grid.rows.length * across(grid, values).logDeterminant(derivative))
                .sum();
    }

    @Override
    public double[] times(double[] values, double[] x) {
        double[] product = x.clone();
        for (Grid grid : grids) {
            Autoregression down = down(grid, values);
            Autoregression across = across(grid, values);
            IntStream.range(0, grid.columns.length)
                    .forEach(c -> down.multiply(product, grid.cell(0, c), grid.rowStride));
            IntStream.range(0, grid.rows.length)
                    .forEach(r -> across.multiply(product, grid.cell(r, 0), grid.columnStride));
        }
        return product;
    }
}
