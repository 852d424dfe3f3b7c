package org.furrow.generator.internal.rowcolumn;

import static org.furrow.generator.internal.Counts.divideUp;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/** The shapes that a row-column design for so many entries can take. */
record ReplicateShapes(int entries, boolean latinized) {
    /** The search keeps matrices whose order is the rows and columns of all replicates together. */
    private static final int MOST_LINES = Limit.ROW_COLUMN_LINES.most();

    /** So many replicates, each of so many rows and columns. */
    record Shape(int replicates, int rows, int columns) {
        String describe() {
            return replicates + " replicates of " + rows + " x " + columns;
        }
    }

    /** Why a shape has no design. */
    private enum Fault {
        TOO_SMALL,
        TOO_LARGE,
        CONFOUNDED,
        TOO_MANY_LINES,
        TOO_NARROW
    }

    /** The shortest side that holds the entries, given the other. */
    int otherSide(int side) {
        return Math.max(2, divideUp(entries, side));
    }

    /** The shape to use when none is asked for. If no shape is possible, a square one, which will be refused. */
    Shape usual(int replicates) {
        int root = IntMath.sqrt(entries, RoundingMode.HALF_UP);
        return possible(replicates)
                .filter(shape -> shape.rows() <= shape.columns())
                .min(Comparator.<Shape>comparingInt(shape -> Math.max(0, shape.columns() - 2 * shape.rows()))
                        .thenComparingInt(this::fillers)
                        .thenComparingInt(Shape::columns))
                .orElse(new Shape(replicates, root, otherSide(root)));
    }

    /** Refuses a shape that has no design, and names the nearest that have. */
    void require(Shape shape) {
        Optional<Fault> fault = fault(shape);
        if (fault.isPresent()) {
            List<String> nearest = nearest(shape).stream().map(Shape::describe).toList();
            // Every number of entries has some shape, unless it must be latinized.
            String cure = nearest.isEmpty()
                    ? " Leave out --latinize."
                    : " Use " + String.join(", or ", nearest) + " (rows x columns)."
                            + (fault.get() == Fault.TOO_NARROW ? " Or leave out --latinize." : "");
            throw new InputException(cause(fault.get(), shape) + cure);
        }
    }

    private Optional<Fault> fault(Shape shape) {
        int lines = shape.rows() + shape.columns();
        if (fillers(shape) < 0) {
            return Optional.of(Fault.TOO_SMALL);
        }
        if (fillers(shape) >= Math.max(shape.rows(), shape.columns())) {
            return Optional.of(Fault.TOO_LARGE);
        }
        // A replicate has entries - 1 degrees of freedom, of which its rows and columns take lines - 2.
        if (shape.replicates() * (entries - lines + 1) < entries - 1) {
            return Optional.of(Fault.CONFOUNDED);
        }
        if (shape.replicates() * lines > MOST_LINES) {
            return Optional.of(Fault.TOO_MANY_LINES);
        }
        return latinized && shape.replicates() > shape.columns() ? Optional.of(Fault.TOO_NARROW) : Optional.empty();
    }

    private String cause(Fault fault, Shape shape) {
        String counted = Words.count(entries, "entry", "entries");
        return switch (fault) {
            case TOO_SMALL, TOO_LARGE ->
                "A replicate of " + shape.rows() + " rows and " + shape.columns() + " columns has "
                        + Words.count((long) shape.rows() * shape.columns(), "place") + ", too "
                        + (fault == Fault.TOO_SMALL ? "few" : "many") + " for " + counted + ".";
            case CONFOUNDED -> shape.describe() + " cannot separate " + counted + " from the rows and columns.";
            case TOO_MANY_LINES ->
                shape.describe() + " have more than " + Words.count(MOST_LINES, "row") + " and columns in all.";
            case TOO_NARROW ->
                "With " + shape.columns() + " columns, an entry in " + shape.replicates()
                        + " replicates must stand twice in one.";
        };
    }

    /** The two nearest shapes with the nearest number of replicates that has any, and the same shape with another. */
    private List<Shape> nearest(Shape asked) {
        List<Integer> replicates = IntStream.rangeClosed(2, Limit.REPLICATES.most())
                .boxed()
                .sorted(Comparator.comparingInt(r -> Math.abs(r - asked.replicates())))
                .toList();
        Comparator<Shape> distance = Comparator.<Shape>comparingInt(
                        shape -> Math.abs(shape.rows() - asked.rows()) + Math.abs(shape.columns() - asked.columns()))
                .thenComparingInt(this::fillers);
        Stream<Shape> reshaped = replicates.stream()
                .filter(r -> possible(r).findAny().isPresent())
                .limit(1)
                .flatMap(r -> possible(r).sorted(distance).limit(2));
        Stream<Shape> recounted = replicates.stream()
                .map(r -> new Shape(r, asked.rows(), asked.columns()))
                .filter(shape -> fault(shape).isEmpty())
                .limit(1);
        return Stream.concat(reshaped, recounted).distinct().toList();
    }

    /** The shapes without a fault in which one side is just long enough for the other. */
    private Stream<Shape> possible(int replicates) {
        return IntStream.rangeClosed(2, entries)
                .boxed()
                .flatMap(side -> Stream.of(
                        new Shape(replicates, side, otherSide(side)), new Shape(replicates, otherSide(side), side)))
                .filter(shape -> shape.rows() <= Limit.ROWS.most() && shape.columns() <= Limit.COLUMNS.most())
                .filter(shape -> fault(shape).isEmpty())
                .distinct();
    }

    private int fillers(Shape shape) {
        return shape.rows() * shape.columns() - entries;
    }
}
