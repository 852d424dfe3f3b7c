package org.furrow.generator.internal.prep;

import static org.furrow.support.algebra.Vectors.dot;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Arrangement;
import org.furrow.generator.internal.interchange.Columns;
import org.furrow.generator.internal.interchange.InverseChange;
import org.furrow.generator.internal.interchange.TwoByTwo;
import org.furrow.support.algebra.Vectors;

/**
 * A partially replicated field as the search sees it. With X the incidence of plots and v entries, and W the inverse of
 * the {@link PlanningModel}'s V, G is the inverse of X' W X and L centres the entries. The criterion is the mean
 * variance of a difference.
 *
 * <p>A plot's vector a is its row of X, and b its row of W X. A swap also adds a multiple of a a' to the information,
 * which is allowed for by taking W off the products of b with b. Neither G nor W is formed, since with the Q of {@link
 * RepeatContrasts}
 *
 * <pre>
 *   X G X' = V - V Q V,    X G X' W = I - V Q,    W X G X' W - W = -Q.
 * </pre>
 */
final class FieldArrangement implements Arrangement {
    private final PrepField field;
    private final PlanningModel model;
    private final int[] entryAt;
    private final int[] plotsOf;
    private final CheckAreas areas;
    private final RepeatContrasts contrasts;

    /** For each plot, one over its entry's number of plots. */
    private final double[] weight;

    /** Makes L give the mean variance of a difference. */
    private final double scale;

    FieldArrangement(PrepField field, int[] entryAt, CheckAreas areas) {
        this.field = field;
        model = new PlanningModel(field.places());
        this.entryAt = entryAt.clone();
        plotsOf = Ints.toArray(field.plotsOf());
        this.areas = areas;
        contrasts = new RepeatContrasts(model, entryAt, plotsOf.length);
        weight = Arrays.stream(entryAt)
                .mapToDouble(entry -> 1.0 / plotsOf[entry])
                .toArray();
        scale = 2.0 / (plotsOf.length - 1);
    }

    @Override
    public int[] entries() {
        return entryAt.clone();
    }

    @Override
    public int plots() {
        return entryAt.length;
    }

    @Override
    public int groupSize() {
        return plots();
    }

    /** Swapping two entries of one plot each changes nothing, so the plot is one of a replicated entry. */
    @Override
    public int draw(SplitMix64 random) {
        while (true) {
            int plot = random.nextInt(plots());
            if (plotsOf[entryAt[plot]] > 1) {
                return plot;
            }
        }
    }

    @Override
    public boolean allows(int plot, int other) {
        return entryAt[plot] != entryAt[other] && areas.allowSwap(entryAt, plot, other);
    }

    @Override
    public double refresh() {
        contrasts.invert();
        // A plot's variance is 1, and the weights sum to v.
        double trace = plotsOf.length - contrasts.explained(weight);
        return scale * (trace - dot(weight, throughA(weight).a) / plotsOf.length);
    }

    @Override
    public OwnProducts ownProducts(int plot) {
        Columns a = throughA(unit(plot));
        Columns b = throughB(unit(plot));
        double[] centred = centre(a.a);
        return new OwnProducts(
                new TwoByTwo(a.a[plot], a.b[plot], b.b[plot]),
                new TwoByTwo(dot(centred, a.a), dot(centred, b.a), dot(centre(b.a), b.a)));
    }

    @Override
    public Products products(int plot) {
        return products(unit(plot));
    }

    @Override
    public Products products(int plot, int other) {
        return products(contrasts.difference(plot, other));
    }

    private Products products(double[] x) {
        Columns ga = throughA(x);
        Columns gb = throughB(x);
        Columns ha = throughA(centre(ga.a));
        Columns hb = throughA(centre(gb.a));
        return new Products(
                new Columns(ga.a, gb.a), new Columns(ga.b, gb.b), new Columns(ha.a, hb.a), new Columns(ha.b, hb.b));
    }

    /** The products of all plots' a and b with G X' x. */
    private Columns throughA(double[] x) {
        double[] b = x.clone();
        Vectors.addMultiple(b, -1, contrasts.project(model.times(x)));
        return new Columns(model.times(b), b);
    }

    /** The products of all plots' a and b with G X' W x. */
    private Columns throughB(double[] x) {
        double[] b = new double[x.length];
        Vectors.addMultiple(b, -1, contrasts.project(x));
        double[] a = model.times(b);
        Vectors.addMultiple(a, 1, x);
        return new Columns(a, b);
    }

    /** From X y, an x for which X' x = L y. */
    private double[] centre(double[] byPlot) {
        double mean = dot(weight, byPlot) / plotsOf.length;
        double[] centred = new double[byPlot.length];
        for (int plot = 0; plot < centred.length; plot++) {
            centred[plot] = scale * weight[plot] * (byPlot[plot] - mean);
        }
        return centred;
    }

    private double[] unit(int plot) {
        double[] unit = new double[plots()];
        unit[plot] = 1;
        return unit;
    }

    @Override
    public int[] swap(int plot, int other, InverseChange change) {
        contrasts.swap(plot, other);
        int entry = entryAt[plot];
        entryAt[plot] = entryAt[other];
        entryAt[other] = entry;
        weight[plot] = 1.0 / plotsOf[entryAt[plot]];
        weight[other] = 1.0 / plotsOf[entry];
        return new int[] {plot, other};
    }

    @Override
    public Work work() {
        return work(field);
    }

    static Work work(PrepField field) {
        long plots = field.places().size();
        long order = plots - field.plotsOf().size();
        long solve = order * order;
        long pass = 300 + 10L * (plots + new PlanningModel(field.places()).area());
        return new Work(3 * solve + 9 * pass, 8 * solve + 18 * pass, order * solve + plots * (solve + 4 * pass));
    }
}
