package org.furrow.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.internal.Words;
import org.furrow.catalogue.internal.twoplot.Balanced;
import org.furrow.catalogue.internal.twoplot.Circulant;
import org.furrow.generator.internal.twoplot.Candidate;
import org.furrow.generator.internal.twoplot.ClassicPool;
import org.furrow.generator.internal.twoplot.RegularGraphs;
import org.furrow.generator.internal.twoplot.Size;

/**
 * The best two-plot design of a size.
 *
 * @param provedAmong the class in which it is proved best, if there is one
 * @param notes how it was chosen
 */
record TwoPlotChoice(Candidate best, Optional<String> provedAmong, List<String> notes) {
    private static final String NO_PAIR_TWICE = "all equally replicated designs in which no pair meets twice";
    private static final String EVEN_MEETINGS = "all equally replicated designs whose pairs meet as evenly as they can";

    /** The best that is constructed or stored. */
    static TwoPlotChoice known(Size size, Pool pool) {
        return of(size, pool, 0, Progress.NONE);
    }

    /** As {@link #known}, and then searched with this effort where a search can still help. */
    static TwoPlotChoice of(Size size, Pool pool, int effort, Progress progress) {
        if (size.copies() > 0) {
            return withCopies(size, pool, effort, progress);
        }
        ClassicPool classic = ClassicPool.of(size);
        return new TwoPlotChoice(classic.best(), classicProof(size, classic), classicNotes(classic));
    }

    private static Optional<String> classicProof(Size size, ClassicPool classic) {
        if (isOnlyDesign(size)) {
            return Optional.of(NO_PAIR_TWICE);
        }
        String pbibds = size.treatments() <= RegularGraphs.MOST_TREATMENTS
                ? "two-class PBIBDs"
                : "the two-class PBIBDs that Furrow constructs";
        return classic.everyCirculant() ? Optional.of("all circulants and " + pbibds) : Optional.empty();
    }

    private static List<String> classicNotes(ClassicPool classic) {
        return classic.everyCirculant()
                ? List.of()
                : List.of("There are too many circulants of this size to try them all, so steps were exchanged.");
    }

    /** The one connected design in two replicates is a ring, and the one in n - 2 parts the treatments in twos. */
    private static boolean isOnlyDesign(Size size) {
        return size.replicates() == 2 || size.replicates() == size.treatments() - 2;
    }

    private static TwoPlotChoice withCopies(Size size, Pool pool, int effort, Progress progress) {
        int n = size.treatments();
        int left = size.remainder().replicates();
        if (left == 0) {
            return new TwoPlotChoice(Candidate.of(Balanced.of(n, size.copies())), Optional.empty(), List.of());
        }
        List<String> notes = new ArrayList<>();
        notes.add("Every pair meets once in " + Words.count(n - 1, "replicate") + ", so this is "
                + Words.count(size.copies(), "copy", "copies") + " of the balanced design and the best design for the "
                + Words.count(left, "replicate") + " left over.");
        Design remainder;
        if (left == 1) {
            remainder = new Circulant(n, List.of(n / 2)).design();
        } else {
            TwoPlotChoice choice = of(size.remainder(), pool, effort, progress);
            remainder = choice.best.design();
            notes.addAll(choice.notes);
        }
        return new TwoPlotChoice(
                Candidate.of(Balanced.plus(size.copies(), remainder)),
                left == 1 || left == n - 2 ? Optional.of(EVEN_MEETINGS) : Optional.empty(),
                List.copyOf(notes));
    }
}
