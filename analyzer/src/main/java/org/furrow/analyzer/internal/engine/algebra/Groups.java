package org.furrow.analyzer.internal.engine.algebra;

import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;

/**
 * The plots, grouped by the level of the absorbed band, with the other columns that each group touches. A plot outside
 * that band is a group of its own.
 */
final class Groups {
    /** The absorbed band: the factor with the most levels. */
    final int band;

    /** Group g has {@code plots[plotStart[g]]} up to {@code plots[plotStart[g + 1]]}. */
    final int[] plotStart;

    final int[] plots;

    /** Group g touches {@code touched[touchedStart[g]]} up to {@code touched[touchedStart[g + 1]]}. */
    final int[] touchedStart;

    final int[] touched;

    /** The k-th of {@link #plots} has the elements {@code rowStart[k]} up to {@code rowStart[k + 1]}. */
    final int[] rowStart;

    /** Each element's place in {@link #touched}. */
    final int[] rowPlaces;

    final double[] rowValues;

    private final int firstAbsorbed;
    private final int levels;

    Groups(DesignMatrix columns) {
        List<Band> bands = columns.bands();
        band = largestFactor(bands);
        firstAbsorbed = columns.first(band);
        levels = bands.get(band).size();
        int[] groupOf = bands.get(band).levels().clone();
        int count = levels;
        for (int i = 0; i < groupOf.length; i++) {
            if (groupOf[i] < 0) {
                groupOf[i] = count++;
            }
        }
        plotStart = new int[count + 1];
        for (int group : groupOf) {
            plotStart[group + 1]++;
        }
        for (int g = 0; g < count; g++) {
            plotStart[g + 1] += plotStart[g];
        }
        plots = new int[groupOf.length];
        int[] next = plotStart.clone();
        for (int i = 0; i < groupOf.length; i++) {
            plots[next[groupOf[i]]++] = i;
        }
        touchedStart = new int[count + 1];
        rowStart = new int[plots.length + 1];
        rowPlaces = new int[plots.length * (bands.size() - 1)];
        rowValues = new double[rowPlaces.length];
        touched = collectRows(columns);
    }

    private static int largestFactor(List<Band> bands) {
        int largest = 0;
        for (int b = 0; b < bands.size(); b++) {
            if (!bands.get(b).regression()
                    && bands.get(b).size() > bands.get(largest).size()) {
                largest = b;
            }
        }
        return largest;
    }

    private int[] collectRows(DesignMatrix columns) {
        Band[] bands = columns.bands().toArray(new Band[0]);
        int[] found = new int[rowPlaces.length];
        int[] lastPlace = new int[columns.count()];
        Arrays.fill(lastPlace, -1);
        int places = 0;
        int elements = 0;
        for (int g = 0; g < count(); g++) {
            for (int k = plotStart[g]; k < plotStart[g + 1]; k++) {
                for (int b = 0; b < bands.length; b++) {
                    int level = bands[b].levels()[plots[k]];
                    if (b != band && level >= 0) {
                        int column = columns.first(b) + level;
                        if (lastPlace[column] < touchedStart[g]) {
                            lastPlace[column] = places;
                            found[places++] = column;
                        }
                        rowPlaces[elements] = lastPlace[column];
                        rowValues[elements++] = bands[b].values()[plots[k]];
                    }
                }
                rowStart[k + 1] = elements;
            }
            touchedStart[g + 1] = places;
        }
        return Arrays.copyOf(found, places);
    }

    int count() {
        return plotStart.length - 1;
    }

    /** The column that a group absorbs, or -1. */
    int absorbed(int group) {
        return group < levels ? firstAbsorbed + group : -1;
    }
}
