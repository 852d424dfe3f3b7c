package org.furrow.analyzer.internal.engine.algebra;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * Dense patches that are each coupled to much of the core, as a site's blocks are to the entries. They share one pass
 * over the core, a strip of its columns at a time, in which every link costs one operation on whole rows of the strip.
 */
final class WidePatches {
    private static final int WIDEST_STRIP = 192;
    private static final int ROWS_PER_TASK = 128;
    private static final int PARALLEL_FROM = 400;

    /** So many elements of the patches' own matrices, 48 MB, are copied at a time. */
    private static final int MOST_COPIED = 6_000_000;

    private final SymmetricMatrix core;
    private final List<Part> parts = new ArrayList<>();
    private final int width;

    /** The strip: a row for each column of the core, and then one for each member of each patch. */
    private final double[][] rows;

    private int from;
    private int to;

    private WidePatches(List<DensePatch> patches, SymmetricMatrix core) {
        this.core = core;
        int next = core.size();
        for (DensePatch patch : patches) {
            parts.add(new Part(patch, next));
            next += patch.patch.members.length;
        }
        int strips = IntMath.divide(core.size(), WIDEST_STRIP, RoundingMode.CEILING);
        width = IntMath.divide(core.size(), strips, RoundingMode.CEILING);
        rows = Vectors.alignedRows(next, width);
    }

    /** Does {@link PatchMatrix#eliminateFrom} for all. */
    static void eliminate(List<DensePatch> patches, SymmetricMatrix core) {
        batches(patches).forEach(batch -> new WidePatches(batch, core).eliminate());
    }

    /** Gives the {@link PatchMatrix#inverse} of each. */
    static List<PatchMatrix> inverses(List<DensePatch> patches, SymmetricMatrix coreInverse) {
        List<PatchMatrix> inverses = new ArrayList<>();
        batches(patches).forEach(batch -> inverses.addAll(new WidePatches(batch, coreInverse).inverses()));
        return inverses;
    }

    private static List<List<DensePatch>> batches(List<DensePatch> patches) {
        List<List<DensePatch>> batches = new ArrayList<>();
        int first = 0;
        long elements = 0;
        for (int end = 1; end <= patches.size(); end++) {
            long size = patches.get(end - 1).patch.members.length;
            elements += size * size;
            if (end == patches.size() || (elements > MOST_COPIED && (end - first) % 2 == 0)) {
                batches.add(patches.subList(first, end));
                first = end;
                elements = 0;
            }
        }
        return batches;
    }

    private IntStream tasks(int count) {
        IntStream tasks = IntStream.range(0, count);
        return rows.length < PARALLEL_FROM ? tasks : tasks.parallel();
    }

    private void eliminate() {
        for (from = 0; from < core.size(); from = to) {
            to = Math.min(core.size(), from + width);
            tasks(parts.size()).forEach(p -> parts.get(p).solveStrip());
            tasks(IntMath.divide(core.size() - from, ROWS_PER_TASK, RoundingMode.CEILING))
                    .forEach(task -> subtractFromRows(from + task * ROWS_PER_TASK));
        }
    }

    private void subtractFromRows(int first) {
        int end = Math.min(core.size(), first + ROWS_PER_TASK);
        Vectors.clear(rows, first, end);
        for (Part part : parts) {
            part.addLinks(first, end);
        }
        for (int i = first; i < end; i++) {
            Vectors.addShifted(core.lowerRow(i), from, -1, rows[i], 0, Math.min(to, i + 1) - from);
        }
    }

    private List<PatchMatrix> inverses() {
        List<Restored> restored = parts.stream().map(Restored::new).toList();
        for (from = 0; from < core.size(); from = to) {
            to = Math.min(core.size(), from + width);
            tasks(IntMath.divide(core.size(), ROWS_PER_TASK, RoundingMode.CEILING))
                    .forEach(task -> copyRows(task * ROWS_PER_TASK));
            tasks(parts.size()).forEach(p -> restored.get(p).addStrip());
        }
        return tasks(parts.size()).mapToObj(p -> restored.get(p).finish()).toList();
    }

    private void copyRows(int first) {
        for (int i = first; i < Math.min(core.size(), first + ROWS_PER_TASK); i++) {
            core.copyRow(i, from, to, rows[i]);
        }
    }

    /** One patch, whose rows of the strip begin at an offset. */
    private final class Part {
        private final DensePatch matrix;
        private final Patch patch;
        private final double[][] inverse;
        private final int offset;
        private final int end;

        Part(DensePatch matrix, int offset) {
            this.matrix = matrix;
            this.offset = offset;
            patch = matrix.patch;
            inverse = matrix.ownRows();
            end = offset + inverse.length;
        }

        /** Sets its rows to S<sup>-1</sup>B. */
        void solveStrip() {
            Vectors.clear(rows, offset, end);
            double[] column = new double[inverse.length];
            for (int i = patch.firstNeighbour(from), last = patch.firstNeighbour(to); i < last; i++) {
                Arrays.fill(column, 0);
                matrix.addSolved(i, inverse, column);
                Vectors.copyToColumn(column, 0, rows, offset, end, patch.neighbours[i] - from);
            }
        }

        /** Adds B' times its rows to some of the core's. */
        void addLinks(int first, int last) {
            int stop = patch.linkStart[patch.firstNeighbour(last)];
            for (int k = patch.linkStart[patch.firstNeighbour(first)]; k < stop; k++) {
                Vectors.addMultiple(rows[patch.linkCore[k]], matrix.links[k], rows[offset + patch.linkMembers[k]]);
            }
        }

        /** Sets its rows to B times the core's. */
        void couple() {
            Vectors.clear(rows, offset, end);
            for (int k = 0; k < matrix.links.length; k++) {
                Vectors.addMultiple(rows[offset + patch.linkMembers[k]], matrix.links[k], rows[patch.linkCore[k]]);
            }
        }
    }

    /** A patch's elements of the inverse, multiplied in the order S<sup>-1</sup>(BGB')S<sup>-1</sup>. */
    private final class Restored {
        private final Part part;
        private final DensePatch result;
        private final double[][] middle;

        Restored(Part part) {
            this.part = part;
            result = new DensePatch(part.patch);
            middle = new double[part.inverse.length][part.inverse.length];
        }

        void addStrip() {
            Patch patch = part.patch;
            part.couple();
            double[] column = new double[middle.length];
            for (int i = patch.firstNeighbour(from), last = patch.firstNeighbour(to); i < last; i++) {
                Vectors.copyColumn(rows, patch.neighbours[i] - from, part.offset, part.end, column, -part.offset);
                for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                    result.links[k] = -Vectors.dot(part.inverse[patch.linkMembers[k]], column);
                    Vectors.addMultiple(middle[patch.linkMembers[k]], part.matrix.links[k], column);
                }
            }
        }

        PatchMatrix finish() {
            double[][] inverse = part.inverse;
            double[] left = new double[inverse.length];
            for (int a = 0; a < inverse.length; a++) {
                Arrays.fill(left, 0);
                Vectors.addCombination(left, inverse[a], 0, middle, 0, inverse.length);
                result.addOwnRow(a, inverse[a], left, inverse);
            }
            return result;
        }
    }
}
