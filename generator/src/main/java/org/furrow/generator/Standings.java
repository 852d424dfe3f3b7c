package org.furrow.generator;

import com.google.common.base.Verify;
import java.util.Optional;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.SearchedId;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Standing.Status;
import org.furrow.generator.internal.search.EfficiencyBounds;
import org.furrow.generator.internal.twoplot.Candidate;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.furrow.support.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Works out and words the standing of one design. A design that reaches its bound is proved best. */
final class Standings {
    static final String EVERY_DESIGN = "all equally replicated designs of this size";

    private static final String RESOLVABLE = "all resolvable designs of this size";
    /** How far rounding can carry an efficiency factor past its bound. */
    private static final double ROUNDING = 1e-7;

    private final double efficiency;
    private final double bound;
    /** The designs for which the bound holds. */
    private final String bounded;

    private Standings(double efficiency, double bound, String bounded) {
        Verify.verify(efficiency < bound + ROUNDING, "The efficiency %s passes its bound %s", efficiency, bound);
        this.efficiency = efficiency;
        this.bound = Math.max(efficiency, bound);
        this.bounded = bounded;
    }

    /** The standing of the catalogue's choice. */
    static Standing of(TwoPlotSize size, TwoPlotChoice choice) {
        return twoPlot(size, choice.best().efficiency()).best(choice.provedAmong());
    }

    /** The standing of any design, without a search; empty where there is no bound to compare with. */
    static Optional<Standing> of(Design design, double efficiency) {
        if (!TrialKind.ofId(design.id()).structure().isBlockDesign()
                || design.replicates().orElse(0) < 2) {
            return Optional.empty();
        }
        Optional<SearchedId> search = SearchedId.parse(design.id());
        Optional<SearchedId> alpha = search.filter(id -> id.blocking() == SearchedId.Blocking.ALPHA);
        if (alpha.isPresent()) {
            double bound = EfficiencyBounds.resolvable(
                    design.treatments(), alpha.get().blockSize(), alpha.get().replicates());
            return Optional.of(new Standings(efficiency, bound, RESOLVABLE).best(Optional.empty()));
        }
        return TwoPlotSize.of(design).map(size -> rank(size, efficiency)).or(() -> {
            Standings standings = new Standings(efficiency, EfficiencyBounds.of(design), EVERY_DESIGN);
            return Optional.of(
                    search.isPresent() ? standings.best(Optional.empty()) : standings.word(Status.UNRANKED, null, ""));
        });
    }

    private static Standings twoPlot(TwoPlotSize size, double efficiency) {
        return new Standings(efficiency, EfficiencyBounds.twoPlot(size.treatments(), size.replicates()), EVERY_DESIGN);
    }

    private static Standing rank(TwoPlotSize size, double efficiency) {
        Standings standings = twoPlot(size, efficiency);
        TwoPlotChoice known = TwoPlotChoice.known(size);
        Candidate best = known.best();
        if (best.efficiency() > efficiency + Candidate.TIE) {
            return standings.word(
                    Status.BEATEN,
                    null,
                    "Not the best of its size: " + best.design().id() + " reaches "
                            + Numbers.fixed(best.efficiency(), 6) + ". ");
        }
        boolean searched = known.provedAmong().isPresent()
                || size.remainder().isStored()
                || efficiency > best.efficiency() + Candidate.TIE;
        return searched
                ? standings.best(known.provedAmong())
                : standings.word(
                        Status.UNRANKED,
                        null,
                        "No constructed design of its size is better; 'furrow catalogue best' searches further. ");
    }

    private Standing best(Optional<String> provedAmong) {
        return provedAmong
                .map(among -> word(Status.PROVED_BEST, among, "Proved best among " + among + ". "))
                .orElseGet(() -> word(Status.BEST_FOUND, null, "Best found; a better design may exist. "));
    }

    private Standing word(Status status, @Nullable String among, String opening) {
        if (bound - efficiency < Candidate.TIE) {
            String statement = "Proved best among " + bounded + ": it reaches the upper bound.";
            return new Standing(Status.PROVED_BEST, bounded, bound, 0, statement);
        }
        double gap = 1 - efficiency / bound;
        return new Standing(
                status, among, bound, gap, opening + "It is " + EfficiencyBounds.shortfall(efficiency, bound));
    }
}
