package org.furrow.catalogue.internal;

import java.util.Arrays;
import org.furrow.catalogue.Design;

/**
 * The incidence N of a design, seen from its smaller side. A design and its dual share their canonical efficiency
 * factors, apart from factors equal to 1, so the work is done on whichever has the smaller matrix.
 */
public final class Incidence {
    private final int treatments;
    private final int plots;
    /** For each member of the larger side, the members of the smaller side that it meets. */
    private final int[][] groups;
    /** The plots of each member of the smaller side. */
    private final int[] sizes;

    private Incidence(int treatments, int plots, int[][] groups, int members) {
        this.treatments = treatments;
        this.plots = plots;
        this.groups = groups;
        this.sizes = counts(groups, members);
    }

    /** The incidence of a design. */
    public static Incidence of(Design design) {
        int[][] blocks = design.blocks().stream()
                .map(block -> block.treatments().stream().mapToInt(t -> t - 1).toArray())
                .toArray(int[][]::new);
        int v = design.treatments();
        return v <= blocks.length
                ? new Incidence(v, design.plots(), blocks, v)
                : new Incidence(v, design.plots(), transpose(blocks, v), blocks.length);
    }

    /** The efficiency factor, or 0 if the design is disconnected. */
    public double efficiency() {
        int m = sizes.length;
        // Adding the projector on the null vector turns the zero eigenvalue into 1.
        SymmetricMatrix matrix = new SymmetricMatrix(m);
        for (int i = 0; i < m; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.add(i, j, (i == j ? 1 : 0) + Math.sqrt((double) sizes[i] * sizes[j]) / plots);
            }
        }
        for (int[] group : groups) {
            for (int i : group) {
                for (int j : group) {
                    if (j <= i) {
                        matrix.add(i, j, -1 / (group.length * Math.sqrt((double) sizes[i] * sizes[j])));
                    }
                }
            }
        }
        double[] smallest = new double[m];
        Arrays.fill(smallest, 1e-9);
        if (!matrix.invert(smallest).dependent().isEmpty()) {
            return 0;
        }
        double trace = 0;
        for (int i = 0; i < m; i++) {
            trace += matrix.get(i, i);
        }
        return (treatments - 1) / (trace - 1 + treatments - m);
    }

    private static int[] counts(int[][] groups, int members) {
        int[] counts = new int[members];
        for (int[] group : groups) {
            for (int member : group) {
                counts[member]++;
            }
        }
        return counts;
    }

    private static int[][] transpose(int[][] groups, int members) {
        int[] left = counts(groups, members);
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
