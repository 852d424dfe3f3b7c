package org.furrow.generator.internal.twoplot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Words;

/** The size of a two-plot design: n treatments in r replicates, and so n r / 2 blocks. */
public record TwoPlotSize(int treatments, int replicates) {
    /** The best designs up to this size ship with Furrow. */
    public static final TwoPlotSize LARGEST_STORED = new TwoPlotSize(50, 12);

    /** The sizes of the stored catalogue, by rising treatments and then replicates. */
    public static List<TwoPlotSize> stored() {
        return IntStream.rangeClosed(2, LARGEST_STORED.treatments)
                .boxed()
                .flatMap(n -> upTo(n, LARGEST_STORED.replicates).stream())
                .toList();
    }

    /** A size that has a design, or a refusal that names the nearest ones that do. */
    public static TwoPlotSize possible(int treatments, int replicates) {
        TwoPlotSize size = new TwoPlotSize(treatments, replicates);
        if (treatments < 2) {
            throw new InputException("A design compares at least 2 treatments, not " + treatments + ".");
        }
        Limit.requireTwoPlot(treatments, replicates);
        if (replicates < 2) {
            throw new InputException("A two-plot design needs at least 2 replicates, not " + replicates
                    + ". The nearest possible request is " + new TwoPlotSize(treatments, 2) + ".");
        }
        if (!size.isEven()) {
            throw new InputException(size + " make " + Words.count((long) treatments * replicates, "plot")
                    + ", an odd number, which cannot fill blocks of two. The nearest possible requests are "
                    + Words.list(List.of(
                            new TwoPlotSize(treatments, replicates - 1),
                            new TwoPlotSize(treatments, replicates + 1),
                            new TwoPlotSize(treatments - 1, replicates),
                            new TwoPlotSize(treatments + 1, replicates)))
                    + ".");
        }
        return size;
    }

    /** The size of a design, if it is a two-plot design within the limits. */
    public static Optional<TwoPlotSize> of(Design design) {
        TwoPlotSize size =
                new TwoPlotSize(design.treatments(), design.replicates().orElse(0));
        boolean twoPlot = TrialKind.ofId(design.id()).structure().isBlockDesign()
                && design.blockSize().orElse(0) == 2
                && size.replicates() >= 2
                && Limit.allowsTwoPlot(size.treatments(), size.replicates());
        return twoPlot ? Optional.of(size) : Optional.empty();
    }

    /** The possible sizes with this many treatments and up to so many replicates. */
    public static List<TwoPlotSize> upTo(int treatments, int mostReplicates) {
        return IntStream.rangeClosed(2, mostReplicates)
                .mapToObj(replicates -> new TwoPlotSize(treatments, replicates))
                .filter(TwoPlotSize::isEven)
                .toList();
    }

    /** Whether it is within the range of the stored catalogue. */
    public boolean isStored() {
        return treatments <= LARGEST_STORED.treatments && replicates <= LARGEST_STORED.replicates;
    }

    /** Whether the plots can be paired off. */
    private boolean isEven() {
        return treatments % 2 == 0 || replicates % 2 == 0;
    }

    /** How many whole balanced designs fit in the replicates. */
    public int copies() {
        return replicates / (treatments - 1);
    }

    /** The ID of those whole balanced designs. */
    public String copiesId() {
        return "balanced-" + treatments + "x" + copies();
    }

    /** Those whole balanced designs, if any fit, and then the blocks of a design for the remainder. */
    public Design afterCopies(Design remainder) {
        return copies() == 0
                ? remainder
                : Designs.find(copiesId() + "-" + remainder.id(), id -> Optional.of(remainder))
                        .orElseThrow();
    }

    /** What is left after the whole balanced designs. */
    public TwoPlotSize remainder() {
        return new TwoPlotSize(treatments, replicates % (treatments - 1));
    }

    @Override
    public String toString() {
        return Words.count(treatments, "treatment") + " in " + Words.count(replicates, "replicate");
    }
}
