package org.furrow.generator;

import java.util.List;

/**
 * The designs for a number of treatments.
 *
 * @param treatments the number of treatments
 * @param designs the two-plot designs by rising replicates and falling efficiency, and then the lattices
 * @param unlisted how many more two-plot designs there are, past the limit that was asked for
 * @param notes what the list covers
 */
public record DesignList(int treatments, List<Line> designs, int unlisted, List<String> notes) {
    /** One design of a list. */
    public record Line(
            String id, String title, int replicates, int blockSize, int blocks, int errorDf, double efficiency) {}
}
