package org.furrow.analyzer.internal.engine.algebra;

import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;

/**
 * The plots, grouped by the level of the absorbed band, with the other columns that each group touches. A plot without
 * an absorbed level is a group of its own.
 */
final class Groups {
    /** The absorbed band: the factor with the most levels, if its effects are not correlated. */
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

    /** The column that each of the first groups absorbs. */
    final int[] absorbed;

    /** With {@code singlesOnly}, levels that have several plots are not absorbed. */
    Groups(DesignMatrix columns, boolean singlesOnly) {
        List<Band> bands = columns.bands();
        band = largestFactor(bands);
        int[] levels = bands.get(band).levels();
        int[] plotsOfLevel = new int[bands.get(band).size()];
        for (int level : levels) {
            if (level >= 0) {
                plotsOfLevel[level]++;
            }
        }
        int[] groupOfLevel = new int[plotsOfLevel.length];
        int[] taken = new int[plotsOfLevel.length];
        int count = 0;
        for (int level = 0; level < taken.length; level++) {
            taken[count] = columns.first(band) + level;
            groupOfLevel[level] = singlesOnly && plotsOfLevel[level] > 1 ? -1 : count++;
        }
        absorbed = Arrays.copyOf(taken, count);
        int[] groupOf = new int[levels.length];
        for (int i = 0; i < groupOf.length; i++) {
            groupOf[i] = levels[i] < 0 || groupOfLevel[levels[i]] < 0 ? count++ : groupOfLevel[levels[i]];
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
        rowPlaces = new int[plots.length * (bands.size() - (singlesOnly ? 0 : 1))];
        rowValues = new double[rowPlaces.length];
        touched = collectRows(columns);
    }

    private static int largestFactor(List<Band> bands) {
        int largest = 0;
        for (int b = 0; b < bands.size(); b++) {
            if (!bands.get(b).regression()
                    && !bands.get(b).isCorrelated()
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
                    if (level >= 0 && (b != band || g >= absorbed.length)) {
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

    /** The most columns that any one group touches. */
    int mostTouched() {
        int most = 0;
        for (int g = 0; g < count(); g++) {
            most = Math.max(most, touchedStart[g + 1] - touchedStart[g]);
        }
        return most;
    }

    int count() {
        return plotStart.length - 1;
    }

    /** The column that a group absorbs, or -1. */
    int absorbed(int group) {
        return group < absorbed.length ? absorbed[group] : -1;
    }

    int absorbedCount() {
        return absorbed.length;
    }
}
