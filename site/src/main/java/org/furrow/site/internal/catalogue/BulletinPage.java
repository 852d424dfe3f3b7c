package org.furrow.site.internal.catalogue;

import java.util.List;
import org.furrow.generator.BestDesign;
import org.furrow.generator.Catalogue;
import org.furrow.generator.Verification;
import org.furrow.generator.Verification.Comparison;

/** The tables of Zoellner and Kempthorne (1954), beside recomputed values and the best designs now known. */
public record BulletinPage(List<BulletinRow> rows) {
    /** One of their designs, and the best of its size. */
    public record BulletinRow(Verification.Checked published, BestDesign best) {
        /** The best design's efficiency factor over the published one's, less 1. */
        public double gain() {
            return best.bulletin() == null ? 0 : best.bulletin().gain();
        }

        /** The comparison of this quantity, as a list of one or none. */
        public List<Comparison> compared(String quantity) {
            return published.comparison(quantity).stream().toList();
        }
    }

    static BulletinPage of(ListedDesigns contents) {
        return new BulletinPage(Catalogue.verify().designs().stream()
                .map(design -> new BulletinRow(design, contents.best(design.treatments(), design.replicates())))
                .toList());
    }
}
