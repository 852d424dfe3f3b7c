package org.furrow.catalogue.internal.blocks;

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
    private static final IdForm FORM = new IdForm("split", 3, 4, 4);

    SplitPlots() {
        super(FORM);
    }

    public static Design of(int mainLevels, int subLevels, int replicates) {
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
        return new Design(FORM.id(mainLevels, subLevels, replicates), title, treatments, mainPlots);
    }

    @Override
    Design build(int[] sizes) {
        return of(sizes[0], sizes[1], sizes[2]);
    }
}
