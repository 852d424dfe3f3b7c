package org.furrow.generator;

import java.util.Optional;
import org.furrow.generator.internal.twoplot.Candidate;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.furrow.support.text.Numbers;

/**
 * The design that Zoellner and Kempthorne (1954) give for a size, beside another of that size.
 *
 * @param reference its number in their tables
 * @param id its design ID
 * @param efficiency its efficiency factor, recomputed
 * @param gain the other design's efficiency factor over this one's, less 1
 */
public record BulletinDesign(String reference, String id, double efficiency, double gain) {
    static Optional<BulletinDesign> beside(TwoPlotSize size, double efficiency) {
        return Bulletin.shipped().design(size.treatments(), size.replicates()).map(listed -> {
            double published = listed.design().efficiency();
            double gain = Math.abs(efficiency - published) < Candidate.TIE ? 0 : efficiency / published - 1;
            return new BulletinDesign(listed.reference(), listed.design().id(), published, gain);
        });
    }

    /** The comparison in words. */
    public String statement() {
        String comparison = gain == 0
                ? "as efficient"
                : Numbers.fixed(100 * Math.abs(gain), 2) + "% " + (gain > 0 ? "more" : "less") + " efficient";
        return "Zoellner and Kempthorne (1954) give " + id + " for this size (their design " + reference
                + ", efficiency factor " + Numbers.fixed(efficiency, 4) + "); this design is " + comparison + ".";
    }
}
