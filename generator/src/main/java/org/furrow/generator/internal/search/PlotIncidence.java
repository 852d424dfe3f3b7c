package org.furrow.generator.internal.search;

import java.util.Arrays;

/**
 * The plots of a design, each joining a point to a group. Points index the information matrix: they are the treatments
 * and the groups are the blocks, or in the dual the other way round. Either way an interchange swaps the points of two
 * plots of one class, and the matrix is M = W - sum over groups of n n' / s, for the points' numbers of plots W, a
 * group's incidence vector n and its size s.
 */
final class PlotIncidence {
    final DesignSize sizes;
    /** For each plot, its point. This is all that a search changes. */
    final int[] point;
    /** For each plot, its group. */
    final int[] group;
    /** Group g has the plots from first[g] up to first[g + 1]. */
    final int[] first;
    /** For each plot, the next of its group, round in a ring. Short counted loops are slow to start; this is not. */
    final int[] next;
    /** For each group, 1 / s. */
    final double[] share;
    /** For each point, W. */
    final int[] weight;
    /** For each plot, the plots of its class. */
    final int[][] partners;

    PlotIncidence(DesignSize sizes, int[][] blocks) {
        this.sizes = sizes;
        int groups = sizes.dual() ? sizes.treatments() : sizes.blocks();
        point = new int[sizes.plots()];
        group = new int[point.length];
        next = new int[point.length];
        first = new int[groups + 1];
        share = new double[groups];
        weight = new int[sizes.order()];
        partners = new int[point.length][];
        for (int g = 0; g < groups; g++) {
            int size = sizes.dual() ? sizes.replicates() : blocks[g].length;
            first[g + 1] = first[g] + size;
            share[g] = 1.0 / size;
        }
        int[] free = first.clone();
        for (int c = 0; c < sizes.classes(); c++) {
            int[] members = new int[point.length / sizes.classes()];
            int filled = 0;
            for (int b = c * sizes.blocksPerClass(); b < (c + 1) * sizes.blocksPerClass(); b++) {
                for (int treatment : blocks[b]) {
                    int g = sizes.dual() ? treatment : b;
                    int plot = free[g]++;
                    next[plot] = free[g] < first[g + 1] ? plot + 1 : first[g];
                    group[plot] = g;
                    point[plot] = sizes.dual() ? b : treatment;
                    weight[point[plot]]++;
                    partners[plot] = members;
                    members[filled++] = plot;
                }
            }
            Arrays.sort(members);
        }
    }

    int groups() {
        return share.length;
    }

    /** The mean number of plots in a group, rounded up. */
    int groupSize() {
        return (point.length + groups() - 1) / groups();
    }

    void swap(int plot, int partner) {
        int kept = point[plot];
        point[plot] = point[partner];
        point[partner] = kept;
    }

    boolean holds(int g, int wanted) {
        for (int plot = first[g]; plot < first[g + 1]; plot++) {
            if (point[plot] == wanted) {
                return true;
            }
        }
        return false;
    }

    /** The blocks of the design in which each plot has these points and groups. */
    static int[][] blocks(DesignSize sizes, int[] points, int[] groups) {
        int[] blockOf = sizes.dual() ? points : groups;
        int[] treatmentOf = sizes.dual() ? groups : points;
        int[] left = new int[sizes.blocks()];
        for (int block : blockOf) {
            left[block]++;
        }
        int[][] blocks = new int[left.length][];
        for (int b = 0; b < blocks.length; b++) {
            blocks[b] = new int[left[b]];
        }
        for (int plot = 0; plot < blockOf.length; plot++) {
            blocks[blockOf[plot]][--left[blockOf[plot]]] = treatmentOf[plot];
        }
        return blocks;
    }
}
