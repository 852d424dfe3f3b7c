package org.furrow.catalogue.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * Groupings of the cells of an n x n square, each into n groups of n, such that groups of different groupings share
 * exactly one cell: the rows, the columns, and mutually orthogonal Latin squares.
 *
 * <p>The squares are a x + y over the field of each prime-power factor of n, multiplied together (MacNeish, 1922). With
 * q the smallest such factor, that gives q + 1 groupings.
 */
final class Net {
    private Net() {}

    /** All the groupings of side n. Each maps a row and column to a group, all counted from 0. */
    static List<IntBinaryOperator> groupings(int n) {
        List<FiniteField> fields = fields(n);
        int smallest = fields.stream().mapToInt(FiniteField::order).min().orElseThrow();
        List<IntBinaryOperator> groupings = new ArrayList<>();
        groupings.add((row, column) -> row);
        for (int a = 0; a < smallest; a++) {
            int slope = a;
            groupings.add((row, column) -> line(fields, slope, row, column));
        }
        return groupings;
    }

    /**
     * A Latin square of even side n, at least 4, whose diagonal holds every symbol. It prolongs the cyclic square of
     * side n - 1 along the transversal next to the diagonal.
     */
    static IntBinaryOperator squareWithTransversalDiagonal(int n) {
        int m = n - 1;
        return (row, column) -> {
            if (row == m) {
                return column == m ? m : (2 * column + m - 1) % m;
            }
            if (column == m) {
                return (2 * row + 1) % m;
            }
            return column == (row + 1) % m ? m : (row + column) % m;
        };
    }

    private static int line(List<FiniteField> fields, int slope, int row, int column) {
        int group = 0;
        int place = 1;
        for (FiniteField field : fields) {
            int q = field.order();
            group += place * field.plus(field.times(slope, row / place % q), column / place % q);
            place *= q;
        }
        return group;
    }

    private static List<FiniteField> fields(int n) {
        List<FiniteField> fields = new ArrayList<>();
        int rest = n;
        for (int prime = 2; rest > 1; prime++) {
            int power = 1;
            while (rest % prime == 0) {
                rest /= prime;
                power *= prime;
            }
            if (power > 1) {
                fields.add(new FiniteField(prime, power));
            }
        }
        return fields;
    }
}
