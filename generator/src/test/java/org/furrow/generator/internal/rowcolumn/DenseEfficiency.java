package org.furrow.generator.internal.rowcolumn;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The efficiency factor by the textbook: each replicate's rows and columns are swept out of its plots. */
final class DenseEfficiency {
    private DenseEfficiency() {}

    static double of(RowColumnDesign design) {
        int[] entryAt = design.replicates().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
        return of(design.size(), entryAt, true);
    }

    /** After columns, and after rows too if asked. */
    static double of(RowColumnSize size, int[] entryAt, boolean rows) {
        int v = size.entries();
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(v);
        RealMatrix information = MatrixUtils.createRealMatrix(v, v).scalarAdd(1.0 / v);
        for (int first = 0; first < entryAt.length; first += size.places()) {
            int[] replicate = Arrays.copyOfRange(entryAt, first, first + size.places());
            RealMatrix z = incidence(size, replicate, rows);
            RealMatrix projection =
                    z.multiply(inverse(z.transpose().multiply(z))).multiply(z.transpose());
            information = information.add(identity.subtract(projection).scalarMultiply(1.0 / size.replicates()));
        }
        return (v - 1) / (inverse(information).getTrace() - 1);
    }

    /** Of entries with every column, and with every row but the first. */
    private static RealMatrix incidence(RowColumnSize size, int[] replicate, boolean rows) {
        RealMatrix z = MatrixUtils.createRealMatrix(size.entries(), size.columns() + (rows ? size.rows() - 1 : 0));
        for (int place = 0; place < replicate.length; place++) {
            if (replicate[place] != RowColumnDesign.FILLER) {
                z.setEntry(replicate[place], place % size.columns(), 1);
                if (rows && place >= size.columns()) {
                    z.setEntry(replicate[place], size.columns() + place / size.columns() - 1, 1);
                }
            }
        }
        return z;
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix).getSolver().getInverse();
    }
}
