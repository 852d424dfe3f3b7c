package org.furrow.catalogue.internal.families;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/**
 * Split-plots: {@code split-A-B-R} has A main-plot levels, B subplot levels and R replicates. A block is a main plot,
 * and main level i with subplot level j is treatment (i - 1) B + j.
 */
public final class SplitPlots extends SizedFamily {

    public SplitPlots() {
        super("split", 3, 4, 4);
    }

    @Override
    Design design(int... sizes) {
        int mainLevels = sizes[0];
        int subLevels = sizes[1];
        int replicates = sizes[2];
        if (mainLevels < 2 || subLevels < 2) {
            throw new InputException("A split-plot needs at least 2 main-plot levels and 2 subplot levels, not "
                    + mainLevels + " and " + subLevels + ". For one factor use 'furrow plan rcb'.");
        }
        int treatments = Limit.ENTRIES.require((long) mainLevels * subLevels, 4);
        Limit.PLOTS_AT_A_SITE.require((long) treatments * Limit.REPLICATES.require(replicates, 1), 1);
        List<Design.Block> mainPlots = new ArrayList<>();
        for (int replicate = 1; replicate <= replicates; replicate++) {
            for (int first = 1; first < treatments; first += subLevels) {
                mainPlots.add(new Design.Block(
                        replicate,
                        IntStream.range(first, first + subLevels).boxed().toList()));
            }
        }
        String title = "Split-plot, " + mainLevels + " main-plot by " + subLevels + " subplot levels in "
                + Words.count(replicates, "replicate");
        return new Design(id(sizes), title, treatments, mainPlots);
    }
}
