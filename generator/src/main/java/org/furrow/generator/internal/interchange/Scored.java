package org.furrow.generator.internal.interchange;

/** A state of an {@link Arrangement}: the entry at each place, and the criterion, of which less is better. */
public final class Scored {
    /** Worse than any state in which all entries can be compared. */
    public static final Scored NONE = new Scored(new int[0], Double.POSITIVE_INFINITY);

    /** Criteria closer than this, relative to their size, are equal. */
    static final double TIE = 1e-10;

    private final int[] entries;
    private final double criterion;

    public Scored(int[] entries, double criterion) {
        this.entries = entries;
        this.criterion = criterion;
    }

    public int[] entries() {
        return entries.clone();
    }

    public double criterion() {
        return criterion;
    }

    /** Whether all entries can be compared. */
    public boolean isConnected() {
        return Double.isFinite(criterion);
    }

    /** Whether the criterion is as low as one that cannot be beaten. */
    public boolean meets(double floor) {
        return criterion <= floor * (1 + TIE);
    }

    /** This, unless the other is better. */
    public Scored orBetter(Scored other) {
        return other.criterion < criterion * (1 - TIE) ? other : this;
    }
}
