package org.furrow.generator.internal.interchange;

import org.furrow.generator.internal.interchange.Arrangement.OwnProducts;
import org.furrow.generator.internal.interchange.Arrangement.Products;

/**
 * Judges and makes the swaps of an {@link Arrangement}. It keeps each plot's products with itself up to date, so that
 * one plot's products with the others give the effect of all its swaps at once.
 */
public final class Interchange {
    /** Rounding errors build up in the updates, so all is computed afresh after this many, or one for each plot. */
    private static final int SWAPS_BETWEEN_REFRESHES = 300;

    private final Arrangement arrangement;
    private final Arrangement.Work work;
    private final double[] gaa;
    private final double[] gab;
    private final double[] gbb;
    private final double[] haa;
    private final double[] hab;
    private final double[] hbb;
    private double criterion;
    private long steps;
    private int swaps;

    /** If some entries cannot be compared, the criterion is infinite and nothing else may be asked. */
    public Interchange(Arrangement arrangement) {
        this.arrangement = arrangement;
        work = arrangement.work();
        int plots = arrangement.plots();
        gaa = new double[plots];
        gab = new double[plots];
        gbb = new double[plots];
        haa = new double[plots];
        hab = new double[plots];
        hbb = new double[plots];
        refresh();
    }

    public double criterion() {
        return criterion;
    }

    /** The work done so far. */
    long steps() {
        return steps;
    }

    /** The change in the criterion if a plot is swapped with each in its group, whether that is allowed or not. */
    public double[] scan(int plot) {
        steps += work.scan();
        Products with = arrangement.products(plot);
        double[] changes = new double[arrangement.groupSize()];
        int first = plot - plot % changes.length;
        for (int i = 0; i < changes.length; i++) {
            int other = first + i;
            changes[i] = InverseChange.ofCriterion(
                    gaa[plot] + gaa[other] - 2 * with.ga().a[i],
                    gab[plot] + gab[other] - with.ga().b[i] - with.gb().a[i],
                    gbb[plot] + gbb[other] - 2 * with.gb().b[i],
                    haa[plot] + haa[other] - 2 * with.ha().a[i],
                    hab[plot] + hab[other] - with.ha().b[i] - with.hb().a[i],
                    hbb[plot] + hbb[other] - 2 * with.hb().b[i]);
        }
        return changes;
    }

    /** Makes a swap whose change is finite. */
    public void swap(int plot, int other) {
        steps += work.swap();
        Products with = arrangement.products(plot, other);
        TwoByTwo g = difference(with.ga(), with.gb(), plot, other);
        TwoByTwo h = difference(with.ha(), with.hb(), plot, other);
        criterion += InverseChange.ofCriterion(g.aa(), g.ab(), g.bb(), h.aa(), h.ab(), h.bb());
        InverseChange change = new InverseChange(g, h);
        Columns za = change.factor(with.ga(), with.ha());
        Columns zb = change.factor(with.gb(), with.hb());
        for (int i = 0; i < gaa.length; i++) {
            gaa[i] -= za.rowProduct(with.ga(), i);
            gab[i] -= za.rowProduct(with.gb(), i);
            gbb[i] -= zb.rowProduct(with.gb(), i);
            haa[i] -= 2 * za.rowProduct(with.ha(), i);
            hab[i] -= za.rowProduct(with.hb(), i) + zb.rowProduct(with.ha(), i);
            hbb[i] -= 2 * zb.rowProduct(with.hb(), i);
        }
        for (int changed : arrangement.swap(plot, other, change)) {
            readOwnProducts(changed);
        }
        if (++swaps >= Math.max(SWAPS_BETWEEN_REFRESHES, gaa.length)) {
            refresh();
        }
    }

    private static TwoByTwo difference(Columns a, Columns b, int plot, int other) {
        return new TwoByTwo(a.a[plot] - a.a[other], a.b[plot] - a.b[other], b.b[plot] - b.b[other]);
    }

    private void refresh() {
        steps += work.refresh();
        swaps = 0;
        criterion = arrangement.refresh();
        for (int plot = 0; plot < gaa.length && Double.isFinite(criterion); plot++) {
            Budget.stopIfInterrupted();
            readOwnProducts(plot);
        }
    }

    private void readOwnProducts(int plot) {
        OwnProducts own = arrangement.ownProducts(plot);
        gaa[plot] = own.g().aa();
        gab[plot] = own.g().ab();
        gbb[plot] = own.g().bb();
        haa[plot] = own.h().aa();
        hab[plot] = own.h().ab();
        hbb[plot] = own.h().bb();
    }
}
