package org.furrow.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.search.DesignSearch;
import org.furrow.generator.internal.search.EfficiencyBounds;
import org.furrow.generator.internal.twoplot.Candidate;
import org.furrow.generator.internal.twoplot.Circulants;
import org.furrow.generator.internal.twoplot.ClassicPool;
import org.furrow.generator.internal.twoplot.RegularGraphs;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.furrow.support.text.Words;

/**
 * The best two-plot design of a size. The stored catalogue has a design only where it beats the constructed ones, and up
 * to 12 treatments it was filled by trying every design.
 *
 * @param provedAmong the class in which it is proved best, if there is one
 * @param notes how it was chosen
 */
record TwoPlotChoice(Candidate best, Optional<String> provedAmong, List<String> notes) {
    /** The effort that looks only among constructed and stored designs. */
    private static final int NO_SEARCH = 0;

    private static final String NO_PAIR_TWICE = "all equally replicated designs in which no pair meets twice";
    private static final String EVEN_MEETINGS = "all equally replicated designs whose pairs meet as evenly as they can";

    /** The best that is constructed or stored. */
    static TwoPlotChoice known(TwoPlotSize size) {
        return of(size, Pool.ALL, NO_SEARCH, Progress.NONE);
    }

    /** The best that is constructed or stored, or found with this effort where a search can still help. */
    static TwoPlotChoice of(TwoPlotSize size, Pool pool, int effort, Progress progress) {
        if (size.copies() > 0) {
            return withCopies(size, pool, effort, progress);
        }
        if (pool == Pool.CLASSIC) {
            return classic(size);
        }
        Optional<String> proof = proof(size);
        Optional<Candidate> stored = Candidate.stored(size).stream().findFirst();
        boolean search = proof.isEmpty() && effort > (size.isStored() ? 1 : NO_SEARCH);
        if (!search) {
            return new TwoPlotChoice(stored.orElseGet(() -> ClassicPool.of(size).best()), proof, List.of());
        }
        ClassicPool classic = ClassicPool.of(size);
        Candidate known = stored.orElseGet(classic::best);
        if (known.efficiency() > EfficiencyBounds.twoPlot(size.treatments(), size.replicates()) - Candidate.TIE) {
            return new TwoPlotChoice(known, proof, List.of());
        }
        Candidate best = known.unlessBeatenBy(Candidate.of(DesignSearch.twoPlot(classic, effort, progress)));
        return new TwoPlotChoice(
                best,
                proof,
                best.equals(known) ? List.of("A search at effort " + effort + " found no better design.") : List.of());
    }

    /** The one connected design in two replicates is a ring. One partner more or fewer than all can be had in one way. */
    private static Optional<String> proof(TwoPlotSize size) {
        int left = size.remainder().replicates();
        if (size.replicates() == 2) {
            return Optional.of(Standings.EVERY_DESIGN);
        }
        boolean proved = left == 1
                || left == size.treatments() - 2
                || (size.treatments() <= RegularGraphs.MOST_TREATMENTS && size.isStored());
        return proved ? Optional.of(size.copies() > 0 ? EVEN_MEETINGS : NO_PAIR_TWICE) : Optional.empty();
    }

    private static TwoPlotChoice classic(TwoPlotSize size) {
        ClassicPool classic = ClassicPool.of(size);
        if (!classic.everyCirculant()) {
            return new TwoPlotChoice(
                    classic.best(),
                    Optional.empty(),
                    List.of("There are too many circulants of this size to try them all, so steps were exchanged."));
        }
        String pbibds = size.treatments() <= RegularGraphs.MOST_TREATMENTS
                ? "two-class PBIBDs"
                : "the two-class PBIBDs that Furrow constructs";
        return new TwoPlotChoice(classic.best(), Optional.of("all circulants and " + pbibds), List.of());
    }

    private static TwoPlotChoice withCopies(TwoPlotSize size, Pool pool, int effort, Progress progress) {
        int n = size.treatments();
        int left = size.remainder().replicates();
        if (left == 0) {
            return new TwoPlotChoice(
                    Candidate.of(Designs.find(size.copiesId()).orElseThrow()), Optional.empty(), List.of());
        }
        List<String> notes = new ArrayList<>();
        notes.add("Every pair meets once in " + Words.count(n - 1, "replicate") + ", so this is "
                + Words.count(size.copies(), "copy", "copies") + " of the balanced design and the best design for the "
                + Words.count(left, "replicate") + " left over.");
        Design design;
        if (left == 1) {
            design = Designs.find(size.copiesId() + "-" + Circulants.id(n, List.of(n / 2)))
                    .orElseThrow();
        } else {
            TwoPlotChoice choice = of(size.remainder(), pool, effort, progress);
            design = size.afterCopies(choice.best.design());
            notes.addAll(choice.notes);
        }
        return new TwoPlotChoice(
                Candidate.of(design),
                proof(size).filter(among -> pool == Pool.ALL || left == 1 || left == n - 2),
                List.copyOf(notes));
    }
}
