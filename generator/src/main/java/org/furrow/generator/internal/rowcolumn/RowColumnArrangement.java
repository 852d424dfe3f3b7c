package org.furrow.generator.internal.rowcolumn;

import static org.furrow.generator.internal.rowcolumn.RowColumnDesign.FILLER;

import java.util.Arrays;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Arrangement;
import org.furrow.generator.internal.interchange.Columns;
import org.furrow.generator.internal.interchange.InverseChange;
import org.furrow.generator.internal.interchange.TwoByTwo;
import org.furrow.support.algebra.Vectors;

/**
 * A row-column design as the search sees it. The matrices are those of {@link LineInformation}, and the criterion is
 * the sum of the reciprocals of the canonical efficiency factors.
 *
 * <p>Plots are numbered by replicate and entry, and a swap exchanges two entries' places in a replicate. A plot's
 * vector a marks its row and column. Its vector b is -1 / r at the rows and columns of its entry in the other
 * replicates.
 */
final class RowColumnArrangement implements Arrangement {
    private final RowColumnSize size;
    private final int entries;
    private final int replicates;

    private final Stage stage;

    /** For each plot, its place in its replicate, numbered row by row. */
    private final int[] placeOf;

    /** For each entry, its row and its column in each replicate in turn, numbered through all the replicates. */
    private final int[][] lines;

    private final LineInformation information;

    /** From the entry at each place, by replicate, row and column. */
    RowColumnArrangement(RowColumnSize size, Stage stage, int[] entryAt) {
        this.size = size;
        this.stage = stage;
        entries = size.entries();
        replicates = size.replicates();
        placeOf = new int[entries * replicates];
        lines = new int[entries][2 * replicates];
        for (int place = 0; place < entryAt.length; place++) {
            if (entryAt[place] != FILLER) {
                put(place / size.places() * entries + entryAt[place], place % size.places());
            }
        }
        information = new LineInformation(size, stage);
    }

    private void put(int plot, int place) {
        int rows = stage.rows(size);
        int columns = stage.columns(size);
        int replicate = plot / entries;
        int first = replicate * (rows + columns);
        placeOf[plot] = place;
        lines[plot % entries][2 * replicate] = first + place / size.columns() % rows;
        lines[plot % entries][2 * replicate + 1] = first + rows + place % columns;
    }

    @Override
    public int[] entries() {
        int[] entryAt = new int[replicates * size.places()];
        Arrays.fill(entryAt, FILLER);
        for (int replicate = 0; replicate < replicates; replicate++) {
            for (int entry = 0; entry < entries; entry++) {
                entryAt[replicate * size.places() + placeOf[replicate * entries + entry]] = entry;
            }
        }
        return entryAt;
    }

    @Override
    public int plots() {
        return entries * replicates;
    }

    @Override
    public int groupSize() {
        return entries;
    }

    @Override
    public int draw(SplitMix64 random) {
        return random.nextInt(plots());
    }

    @Override
    public boolean allows(int plot, int other) {
        return stage.allows(size, placeOf[plot], placeOf[other])
                && (!size.latinized() || (mayTakeColumn(plot, other) && mayTakeColumn(other, plot)));
    }

    private boolean mayTakeColumn(int plot, int other) {
        int column = placeOf[other] % size.columns();
        for (int same = plot % entries; same < placeOf.length; same += entries) {
            if (same != plot && placeOf[same] % size.columns() == column) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double refresh() {
        return information.compute(lines);
    }

    @Override
    public OwnProducts ownProducts(int plot) {
        return new OwnProducts(form(information.g, plot), form(information.h, plot));
    }

    private TwoByTwo form(double[][] matrix, int plot) {
        int[] own = lines[plot % entries];
        int at = 2 * (plot / entries);
        double all = 0;
        double mixed = 0;
        for (int line : own) {
            double[] row = matrix[line];
            for (int other : own) {
                all += row[other];
            }
            mixed += row[own[at]] + row[own[at + 1]];
        }
        double aa = matrix[own[at]][own[at]] + 2 * matrix[own[at]][own[at + 1]] + matrix[own[at + 1]][own[at + 1]];
        return new TwoByTwo(aa, (aa - mixed) / replicates, (all - 2 * mixed + aa) / (replicates * replicates));
    }

    @Override
    public Products products(int plot) {
        return products(times(information.g, plot), times(information.h, plot), plot / entries, 1);
    }

    @Override
    public Products products(int plot, int other) {
        return products(times(information.g, plot, other), times(information.h, plot, other), 0, replicates);
    }

    /** From G U and H U, the products for some replicates in a row. */
    private Products products(Columns gu, Columns hu, int first, int count) {
        int plots = count * entries;
        Products with = new Products(new Columns(plots), new Columns(plots), new Columns(plots), new Columns(plots));
        sumOverLines(gu, first, count, with.ga(), with.gb());
        sumOverLines(hu, first, count, with.ha(), with.hb());
        return with;
    }

    private void sumOverLines(Columns byLine, int first, int count, Columns a, Columns b) {
        double share = 1.0 / replicates;
        for (int entry = 0; entry < entries; entry++) {
            int[] own = lines[entry];
            double totalA = 0;
            double totalB = 0;
            for (int i = 0; i < own.length; i += 2) {
                double sumA = byLine.a[own[i]] + byLine.a[own[i + 1]];
                double sumB = byLine.b[own[i]] + byLine.b[own[i + 1]];
                totalA += sumA;
                totalB += sumB;
                int group = i / 2 - first;
                if (group >= 0 && group < count) {
                    a.a[group * entries + entry] = sumA;
                    a.b[group * entries + entry] = sumB;
                }
            }
            for (int plot = entry; plot < a.a.length; plot += entries) {
                b.a[plot] = (a.a[plot] - totalA) * share;
                b.b[plot] = (a.b[plot] - totalB) * share;
            }
        }
    }

    /** The product of a matrix with one plot's vectors, less those of a second plot if one is given. */
    private Columns times(double[][] matrix, int... plots) {
        Columns product = new Columns(matrix.length);
        double sign = 1;
        for (int plot : plots) {
            int[] own = lines[plot % entries];
            int at = plot / entries;
            for (int i = 0; i < own.length; i++) {
                boolean here = i / 2 == at;
                Vectors.addMultiple(here ? product.a : product.b, here ? sign : -sign / replicates, matrix[own[i]]);
            }
            sign = -1;
        }
        return product;
    }

    @Override
    public int[] swap(int plot, int other, InverseChange change) {
        change.apply(
                information.g, information.h, times(information.g, plot, other), times(information.h, plot, other));
        int place = placeOf[plot];
        put(plot, placeOf[other]);
        put(other, place);
        int[] changed = new int[2 * replicates];
        Arrays.setAll(changed, i -> i / 2 * entries + (i % 2 == 0 ? plot : other) % entries);
        return changed;
    }

    @Override
    public Work work() {
        return work(size, stage);
    }

    static Work work(RowColumnSize size, Stage stage) {
        long r = size.replicates();
        long order = r * (stage.rows(size) + stage.columns(size));
        long plots = r * size.entries();
        return new Work(
                1_000 + 50L * size.entries() + 16 * plots + 4 * r * order,
                3_000 + 100 * plots + 3 * order * order + 40 * r * r * r,
                2 * order * order * order + 20 * r * r * plots);
    }
}
