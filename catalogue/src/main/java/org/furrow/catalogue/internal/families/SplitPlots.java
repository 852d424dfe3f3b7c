package org.furrow.catalogue.internal.families;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.support.text.Words;

/**
 * Split-plots and strip-plots: {@code split-A-B-R} and {@code strip-A-B-R} have A main levels, B sub levels and R
 * replicates, and {@code split-A-B-C-R} and {@code strip-A-B-C-R} split each plot again for C levels. A block is a main
 * plot or a main strip. Treatments run through the combinations of levels, the last factor's fastest.
 */
public final class SplitPlots extends SizedFamily {
    private final String name;

    private SplitPlots(String word, String name, int... example) {
        super(word, example);
        this.name = name;
    }

    /** One family for each form of ID. */
    public static List<SplitPlots> all() {
        return List.of(
                new SplitPlots("split", "split-plot", 3, 4, 4),
                new SplitPlots("split", "split-split-plot", 3, 2, 3, 4),
                new SplitPlots("strip", "strip-plot", 4, 3, 4),
                new SplitPlots("strip", "strip-split-plot", 4, 3, 2, 4));
    }

    @Override
    Design design(int... sizes) {
        List<TreatmentFactor> factors = Structure.ofId(id(sizes)).factors();
        List<String> counted = new ArrayList<>();
        int treatments = 1;
        for (int f = 0; f < factors.size(); f++) {
            counted.add(sizes[f] + " " + factors.get(f).adjective());
            if (sizes[f] < 2) {
                throw new InputException("A " + name + " needs at least "
                        + Words.list(Lists.transform(factors, each -> "2 " + each.adjective() + " levels")) + ", not "
                        + Words.list(Ints.asList(sizes).subList(0, factors.size()))
                        + ". For one factor use 'furrow plan rcb'.");
            }
            treatments = Limit.ENTRIES.require((long) treatments * sizes[f], 2);
        }
        int replicates = sizes[factors.size()];
        Limit.PLOTS_AT_A_SITE.require((long) treatments * Limit.REPLICATES.require(replicates, 1), 1);
        int blockSize = treatments / sizes[0];
        List<Design.Block> blocks = new ArrayList<>();
        for (int replicate = 1; replicate <= replicates; replicate++) {
            for (int first = 1; first < treatments; first += blockSize) {
                blocks.add(new Design.Block(
                        replicate,
                        IntStream.range(first, first + blockSize).boxed().toList()));
            }
        }
        String title = Words.capital(name) + ", " + String.join(" by ", counted) + " levels in "
                + Words.count(replicates, "replicate");
        return new Design(id(sizes), title, treatments, blocks);
    }
}
