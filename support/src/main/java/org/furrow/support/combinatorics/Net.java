package org.furrow.support.combinatorics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/**
 * Groupings of the cells of an n x n square, each into n groups of n, such that groups of different groupings share
 * exactly one cell: the rows, the columns, and mutually orthogonal Latin squares.
 *
 * <p>The squares are a x + y over the field of each prime-power factor of n, multiplied together (MacNeish, 1922). With
 * q the smallest such factor, that gives q + 1 groupings. Where q is 2, the sides from 10 to 30 get a fourth from a
 * Latin square that is orthogonal to its own transpose.
 */
public final class Net {
    /** For a side n, the first row of such a square, and then the first symbol of its last row. */
    private static final Map<Integer, List<Integer>> SELF_ORTHOGONAL = Map.of(
            10, List.of(0, 8, 9, 6, 5, 7, 2, 4, 3, 1, 8),
            14, List.of(0, 5, 7, 13, 11, 6, 2, 4, 3, 8, 12, 1, 10, 9, 6),
            18, List.of(0, 4, 11, 14, 8, 17, 2, 5, 15, 10, 16, 6, 9, 12, 7, 3, 1, 13, 8),
            22, List.of(0, 16, 10, 21, 18, 2, 4, 6, 13, 1, 20, 14, 19, 17, 15, 11, 7, 12, 3, 9, 8, 5, 2),
            26,
                    List.of(
                            0, 22, 19, 23, 10, 14, 18, 4, 13, 25, 12, 21, 15, 20, 8, 3, 5, 16, 9, 2, 6, 11, 1, 24, 17,
                            7, 23),
            30,
                    List.of(
                            0, 18, 24, 14, 10, 20, 29, 21, 15, 3, 5, 7, 13, 12, 17, 2, 8, 26, 1, 9, 4, 25, 11, 28, 22,
                            27, 23, 6, 19, 16, 10));

    private Net() {}

    /** All the groupings of side n. Each maps a row and column to a group, all counted from 0. */
    public static List<IntBinaryOperator> groupings(int n) {
        List<Integer> first = SELF_ORTHOGONAL.get(n);
        if (first != null) {
            return List.of(
                    (row, column) -> row,
                    (row, column) -> column,
                    (row, column) -> developed(first, row, column),
                    (row, column) -> developed(first, column, row));
        }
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

    /** Adding 1 to the row and the column adds 1 to the symbol, mod m = n - 1; row, column and symbol m stay fixed. */
    private static int developed(List<Integer> first, int row, int column) {
        int m = first.size() - 2;
        if (row == m) {
            return column == m ? m : (first.get(m + 1) + column) % m;
        }
        int symbol = first.get(column == m ? m : (column - row + m) % m);
        return symbol == m ? m : (symbol + row) % m;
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
