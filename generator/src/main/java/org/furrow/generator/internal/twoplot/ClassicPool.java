package org.furrow.generator.internal.twoplot;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.internal.twoplot.Pbibds;

/**
 * The constructed designs of a size with 2 &lt;= r &lt; n - 1.
 *
 * @param candidates the circulants, and then the two-class PBIBDs
 * @param circulants how many of them are circulants
 * @param everyCirculant whether the circulants are all there are, or just the best that exchange found
 */
public record ClassicPool(List<Candidate> candidates, int circulants, boolean everyCirculant) {
    public static ClassicPool of(Size size) {
        Circulants circulants = new Circulants(size.treatments(), size.replicates());
        List<Candidate> candidates = new ArrayList<>(circulants.all());
        int count = candidates.size();
        Pbibds.of(size.treatments())
                .filter(pbibd -> pbibd.replicates() == size.replicates())
                .forEach(pbibd -> candidates.add(Candidate.of(pbibd.design())));
        return new ClassicPool(candidates, count, circulants.exhaustive());
    }

    /** The most efficient. A tie goes to the circulant. */
    public Candidate best() {
        return candidates.stream().reduce(Candidate::unlessBeatenBy).orElseThrow();
    }
}
