package org.furrow.site.internal.catalogue;

import java.util.List;
import java.util.stream.IntStream;
import org.furrow.generator.BestDesign;
import org.furrow.generator.Catalogue;
import org.furrow.generator.Standing;
import org.jspecify.annotations.Nullable;

/**
 * The grid of the best two-plot designs.
 *
 * @param replicates the headings of its columns
 * @param shadeFrom the efficiency factor at which each shade after the palest begins
 */
public record FrontPage(List<Integer> replicates, List<TreatmentsRow> rows, List<Double> shadeFrom) {
    private static final List<Double> SHADE_FROM = List.of(0.3, 0.4, 0.45, 0.5, 0.55);

    /** One number of treatments. */
    public record TreatmentsRow(int treatments, List<SizeCell> cells) {}

    /** One size. It has no design where the number of plots is odd. */
    public record SizeCell(int replicates, @Nullable BestDesign best) {
        /** From 0 for the palest. An efficiency is shaded as it is shown, to three decimals. */
        public long shade() {
            double shown = best == null ? 0 : Math.round(1000 * best.efficiency()) / 1000.0;
            return SHADE_FROM.stream().filter(from -> shown >= from).count();
        }

        public boolean proved() {
            return best != null && best.standing().status() == Standing.Status.PROVED_BEST;
        }
    }

    static FrontPage of(ListedDesigns contents) {
        List<Integer> replicates = IntStream.rangeClosed(2, Catalogue.MOST_STORED_REPLICATES)
                .boxed()
                .toList();
        List<TreatmentsRow> rows = IntStream.rangeClosed(2, Catalogue.MOST_STORED_TREATMENTS)
                .mapToObj(n -> new TreatmentsRow(
                        n,
                        replicates.stream()
                                .map(r -> new SizeCell(r, n * r % 2 == 0 ? contents.best(n, r) : null))
                                .toList()))
                .toList();
        return new FrontPage(replicates, rows, SHADE_FROM);
    }
}
