package org.furrow.generator.internal.twoplot;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Designs;

/**
 * The constructed designs of a size with 2 &lt;= r &lt; n - 1.
 *
 * @param candidates the circulants, and then the two-class PBIBDs
 * @param everyCirculant whether the circulants are all there are, or just the best that exchange found
 */
public record ClassicPool(List<Candidate> candidates, boolean everyCirculant) {
    public static ClassicPool of(TwoPlotSize size) {
        Circulants circulants = new Circulants(size.treatments(), size.replicates());
        List<Candidate> candidates = new ArrayList<>(circulants.all());
        Designs.partiallyBalanced(size.treatments(), size.replicates())
                .forEach(pbibd -> candidates.add(Candidate.of(pbibd)));
        return new ClassicPool(candidates, circulants.exhaustive());
    }

    /** The most efficient. A tie goes to the circulant. */
    public Candidate best() {
        return candidates.stream().reduce(Candidate::unlessBeatenBy).orElseThrow();
    }
}
