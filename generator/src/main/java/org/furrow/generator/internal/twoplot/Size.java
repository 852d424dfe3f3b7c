package org.furrow.generator.internal.twoplot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.catalogue.internal.twoplot.Pairs;
import org.furrow.support.text.Words;

/** The size of a two-plot design: n treatments in r replicates, and so n r / 2 blocks. */
public record Size(int treatments, int replicates) {
    /** A size that has a design, or a refusal that names the nearest ones that do. */
    public static Size possible(int treatments, int replicates) {
        Size size = new Size(treatments, replicates);
        if (treatments < 2) {
            throw new InputException("A design compares at least 2 treatments, not " + treatments + ".");
        }
        Pairs.requireWithinLimits(treatments, replicates);
        if (replicates < 2) {
            throw new InputException("A two-plot design needs at least 2 replicates, not " + replicates
                    + ". The nearest possible request is " + new Size(treatments, 2) + ".");
        }
        if (!size.isEven()) {
            throw new InputException(size + " make " + Words.count((long) treatments * replicates, "plot")
                    + ", an odd number, which cannot fill blocks of two. The nearest possible requests are "
                    + Words.list(List.of(
                            new Size(treatments, replicates - 1),
                            new Size(treatments, replicates + 1),
                            new Size(treatments - 1, replicates),
                            new Size(treatments + 1, replicates)))
                    + ".");
        }
        return size;
    }

    /** The size of a design, if it is a two-plot design within the limits. */
    public static Optional<Size> of(Design design) {
        Size size = new Size(design.treatments(), design.replicates().orElse(0));
        boolean twoPlot = TrialKind.ofId(design.id()) == TrialKind.BLOCKS
                && design.blockSize().orElse(0) == 2
                && size.replicates() >= 2
                && Pairs.withinLimits(size.treatments(), size.replicates());
        return twoPlot ? Optional.of(size) : Optional.empty();
    }

    /** The possible sizes with this many treatments and up to so many replicates. */
    public static List<Size> upTo(int treatments, int mostReplicates) {
        List<Size> sizes = new ArrayList<>();
        for (int replicates = 2; replicates <= mostReplicates; replicates++) {
            sizes.add(new Size(treatments, replicates));
        }
        return sizes.stream().filter(Size::isEven).toList();
    }

    /** Whether the plots can be paired off. */
    public boolean isEven() {
        return treatments % 2 == 0 || replicates % 2 == 0;
    }

    /** How many whole balanced designs fit in the replicates. */
    public int copies() {
        return replicates / (treatments - 1);
    }

    /** What is left after the whole balanced designs. */
    public Size remainder() {
        return new Size(treatments, replicates % (treatments - 1));
    }

    @Override
    public String toString() {
        return Words.count(treatments, "treatment") + " in " + Words.count(replicates, "replicate");
    }
}
