package org.furrow.analyzer.internal.engine.algebra;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.furrow.support.algebra.Vectors;

/** Large matrices that one step of REML hands on to the next, because fresh memory is slow to touch. */
final class Scratch {
    private final Queue<double[][]> spare = new ConcurrentLinkedQueue<>();

    /** Zero rows as from {@link Vectors#alignedRows}. */
    double[][] take(int count, int length) {
        double[][] rows = spare.poll();
        if (rows == null || rows.length != count || rows[0].length != Vectors.alignedLength(length)) {
            return Vectors.alignedRows(count, length);
        }
        Vectors.clear(rows, 0, count);
        return rows;
    }

    /** Takes back rows that nobody will use again. */
    void giveBack(double[][] rows) {
        spare.add(rows);
    }
}
