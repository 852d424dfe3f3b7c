package org.furrow.generator.internal.twoplot;

import java.util.Comparator;
import java.util.function.Supplier;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.internal.stored.StoredDesign;

/** A design with its efficiency factor. Its blocks are built only when they are wanted. */
public record Candidate(double efficiency, Supplier<Design> blocks) {
    /** Efficiencies that differ by less than this are a tie. */
    public static final double TIE = 1e-9;

    /** Best first. A stable sort leaves tied candidates in their order. */
    public static final Comparator<Candidate> BEST_FIRST =
            Comparator.comparingLong(candidate -> -Math.round(candidate.efficiency / TIE));

    public static Candidate of(Design design) {
        return new Candidate(design.efficiency(), () -> design);
    }

    public static Candidate of(StoredDesign stored) {
        return new Candidate(stored.efficiency(), stored::design);
    }

    public Design design() {
        return blocks.get();
    }

    /** The better of the two; this one if they tie. */
    public Candidate unlessBeatenBy(Candidate rival) {
        return rival.efficiency > efficiency + TIE ? rival : this;
    }
}
