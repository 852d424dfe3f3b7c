package org.furrow.generator.internal.twoplot;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.StoredCatalogue;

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

    /** The shipped designs of a size, best first. */
    public static List<Candidate> stored(TwoPlotSize size) {
        return StoredCatalogue.shipped().efficiencies(size.treatments(), size.replicates()).entrySet().stream()
                .map(stored -> new Candidate(
                        stored.getValue(), () -> Designs.find(stored.getKey()).orElseThrow()))
                .toList();
    }

    public Design design() {
        return blocks.get();
    }

    /** The better of the two; this one if they tie. */
    public Candidate unlessBeatenBy(Candidate rival) {
        return rival.efficiency > efficiency + TIE ? rival : this;
    }
}
