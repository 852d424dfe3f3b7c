package org.furrow.generator.internal.prep;

import java.util.List;

/**
 * A partially replicated field with its entries placed. It came from a random start, in which entries with the same
 * number of plots are interchangeable, and moving its rows or columns afterwards would spoil it.
 *
 * @param entries for each of the field's places, the entry sown there, counted from 0
 * @param meanVariance the mean variance of a difference between two entries, checks included, when a plot's is 1
 */
public record PrepLayout(PrepField field, List<Integer> entries, double meanVariance) {
    public PrepLayout {
        entries = List.copyOf(entries);
    }

    /** The mean variance of a difference if the soil were even, with only the nugget left, over that of this layout. */
    public double efficiency() {
        double reciprocals = 0;
        for (int plots : field.plotsOf()) {
            reciprocals += 1.0 / plots;
        }
        return 2 * PlanningModel.NUGGET * reciprocals / field.plotsOf().size() / meanVariance;
    }
}
