package org.furrow.analyzer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Simulated trials in complete blocks on a field whose soil is correlated by rows and by columns. */
final class PatchyField {
    private PatchyField() {}

    /** Entries G1, G2 and so on, in replicates that follow each other along the rows. */
    static List<HarvestPlot> plots(String site, int entries, int replicates, int width, Random random) {
        List<HarvestPlot> plots = new ArrayList<>();
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(1, entries).boxed().toList());
        for (int replicate = 1; replicate <= replicates; replicate++) {
            Collections.shuffle(order, random);
            for (int entry : order) {
                int at = plots.size();
                plots.add(new HarvestPlot(
                        "" + (at + 1),
                        site,
                        "" + replicate,
                        "",
                        at / width + 1,
                        at % width + 1,
                        "G" + entry,
                        false,
                        "",
                        ""));
            }
        }
        return plots;
    }

    /** A soil of variance 1 under these plots, with one correlation in both directions. */
    static ToDoubleFunction<HarvestPlot> soil(List<HarvestPlot> plots, double correlation, Random random) {
        int height = plots.stream().mapToInt(HarvestPlot::row).max().orElseThrow();
        int width = plots.stream().mapToInt(HarvestPlot::column).max().orElseThrow();
        double fresh = Math.sqrt(1 - correlation * correlation);
        double[][] soil = new double[height][width];
        for (int row = 0; row < height; row++) {
            double along = random.nextGaussian();
            for (int column = 0; column < width; column++) {
                along = correlation * along + fresh * random.nextGaussian();
                soil[row][column] = row == 0 ? along : correlation * soil[row - 1][column] + fresh * along;
            }
        }
        return plot -> soil[plot.row() - 1][plot.column() - 1];
    }
}
