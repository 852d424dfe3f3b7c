package org.furrow.support.combinatorics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntFunction;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * The incidence N of a design, with treatments and blocks counted from 0. A design and its dual share their canonical
 * efficiency factors, apart from factors equal to 1, so the work is done on whichever has the smaller matrix.
 */
public final class Incidence {
    /** For each block, its treatments. */
    private final int[][] blocks;
    /** For each treatment, its blocks. */
    private final int[][] holders;

    private Incidence(int[][] blocks, int treatments) {
        this.blocks = blocks;
        this.holders = transpose(blocks, treatments);
    }

    /** The incidence of these blocks, which it keeps and never changes. */
    public static Incidence of(int[][] blocks, int treatments) {
        return new Incidence(blocks, treatments);
    }

    public int treatments() {
        return holders.length;
    }

    public int blocks() {
        return blocks.length;
    }

    /** The treatments of a block, one per plot. The caller must not change them. */
    public int[] treatmentsIn(int block) {
        return blocks[block];
    }

    /** The blocks of a treatment, one per plot. The caller must not change them. */
    public int[] blocksOf(int treatment) {
        return holders[treatment];
    }

    /** How often a treatment meets each treatment in a block: its row of N N'. */
    public int[] meetings(int treatment) {
        int[] meetings = new int[holders.length];
        for (int block : holders[treatment]) {
            for (int other : blocks[block]) {
                meetings[other]++;
            }
        }
        return meetings;
    }

    /** For each treatment, the first treatment that blocks link it with. */
    public int[] firstOfGroup() {
        int[] first = new int[holders.length];
        Arrays.fill(first, -1);
        Deque<Integer> waiting = new ArrayDeque<>();
        boolean[] seen = new boolean[blocks.length];
        for (int start = 0; start < first.length; start++) {
            waiting.push(start);
            while (!waiting.isEmpty()) {
                int treatment = waiting.pop();
                first[treatment] = first[treatment] < 0 ? start : first[treatment];
                for (int block : holders[treatment]) {
                    if (!seen[block]) {
                        seen[block] = true;
                        Arrays.stream(blocks[block]).forEach(waiting::push);
                    }
                }
            }
        }
        return first;
    }

    /** The efficiency factor, or 0 if the design is disconnected. */
    public double efficiency() {
        return inverse().efficiency();
    }

    /** A generalized inverse of the information matrix. */
    public Inverse inverse() {
        int[][] members = dual() ? blocks : holders;
        int m = members.length;
        double plots = Arrays.stream(members).mapToInt(member -> member.length).sum();
        // Adding the projector on the null vector turns the zero eigenvalue into 1.
        SymmetricMatrix matrix = new SymmetricMatrix(m);
        for (int i = 0; i < m; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.add(i, j, (i == j ? 1 : 0) + scale(members, i, j) / plots);
            }
        }
        for (int[] group : dual() ? holders : blocks) {
            for (int i : group) {
                for (int j : group) {
                    if (j <= i) {
                        matrix.add(i, j, -1 / (group.length * scale(members, i, j)));
                    }
                }
            }
        }
        double[] smallest = new double[m];
        Arrays.fill(smallest, 1e-9);
        return new Inverse(matrix, 1 + matrix.invert(smallest).dependent().size());
    }

    /**
     * A generalized inverse G of C. From the dual's information matrix D = K - N' R^-1 N it is R^-1 + R^-1 N D^- N'
     * R^-1.
     */
    public final class Inverse {
        /** The inverse for the smaller side, scaled on both sides by the square roots of its members' sizes. */
        private final SymmetricMatrix scaled;

        private final int groups;

        private Inverse(SymmetricMatrix scaled, int groups) {
            this.scaled = scaled;
            this.groups = groups;
        }

        /** How many groups the treatments fall into, with no block between groups. */
        public int groups() {
            return groups;
        }

        public double efficiency() {
            if (groups > 1) {
                return 0;
            }
            double trace = 0;
            for (int i = 0; i < scaled.size(); i++) {
                trace += scaled.get(i, i);
            }
            return (treatments() - 1) / (trace - 1 + treatments() - scaled.size());
        }

        /** One row of G. */
        public double[] row(int treatment) {
            return dual()
                    ? rowFromDual(treatment, block -> unscaledRow(blocks, block), 1)
                    : unscaledRow(holders, treatment);
        }

        private double[] unscaledRow(int[][] members, int i) {
            double[] row = scaled.row(i);
            for (int j = 0; j < row.length; j++) {
                row[j] /= scale(members, i, j);
            }
            return row;
        }
    }

    /**
     * A row of R^-1 + R^-1 N D^- N' R^-1.
     *
     * @param dual the rows of D^-
     * @param blocksPerPlot how many blocks hold each plot: 2 where rows and columns are both counted
     */
    public double[] rowFromDual(int treatment, IntFunction<double[]> dual, double blocksPerPlot) {
        double[] byBlock = new double[blocks.length];
        for (int block : holders[treatment]) {
            Vectors.addMultiple(byBlock, blocksPerPlot / holders[treatment].length, dual.apply(block));
        }
        double[] row = new double[holders.length];
        for (int j = 0; j < row.length; j++) {
            double sum = j == treatment ? 1 : 0;
            for (int block : holders[j]) {
                sum += byBlock[block];
            }
            row[j] = sum / (holders[j].length / blocksPerPlot);
        }
        return row;
    }

    private boolean dual() {
        return blocks.length < holders.length;
    }

    private static double scale(int[][] members, int i, int j) {
        return Math.sqrt((double) members[i].length * members[j].length);
    }

    private static int[][] transpose(int[][] groups, int members) {
        int[] left = new int[members];
        for (int[] group : groups) {
            for (int member : group) {
                left[member]++;
            }
        }
        int[][] holders = new int[members][];
        Arrays.setAll(holders, member -> new int[left[member]]);
        for (int g = groups.length - 1; g >= 0; g--) {
            for (int member : groups[g]) {
                holders[member][--left[member]] = g;
            }
        }
        return holders;
    }
}
