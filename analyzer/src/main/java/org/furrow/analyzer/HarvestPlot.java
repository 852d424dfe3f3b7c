package org.furrow.analyzer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.furrow.catalogue.Entry;

/**
 * A plot as the analysis sees it. Text that does not apply is empty, and an unknown position is 0.
 *
 * @param label what the user calls it: its plot number, or "row 12" of a sheet without plot numbers
 * @param site its site; "1" if the trial names none
 * @param replicate its replicate within the site
 * @param block its block within the replicate
 * @param row its row in the field, from 1
 * @param column its column in the field, from 1
 * @param entry the entry sown in it; {@code main:sub} in a split-plot
 * @param check whether that entry is a check
 * @param main its main-plot level in a split-plot
 * @param sub its subplot level in a split-plot
 */
public record HarvestPlot(
        String label,
        String site,
        String replicate,
        String block,
        int row,
        int column,
        String entry,
        boolean check,
        String main,
        String sub) {
    /** Whether its row and column are both known. */
    public boolean isPlaced() {
        return row > 0 && column > 0;
    }

    /**
     * Names the field of each plot of a site: its replicate, if rows and columns start again in each, and else empty text.
     */
    public static Function<HarvestPlot, String> fieldsOf(List<HarvestPlot> site) {
        Set<List<Integer>> places = new HashSet<>();
        boolean one = site.stream()
                .filter(HarvestPlot::isPlaced)
                .allMatch(plot -> places.add(List.of(plot.row, plot.column)));
        return one ? plot -> "" : HarvestPlot::replicate;
    }

    /** Its level of each of the trial's factors, as {@link Entry#levels} gives them. */
    public List<String> levels() {
        return new Entry(0, entry, check, main, sub).levels();
    }
}
