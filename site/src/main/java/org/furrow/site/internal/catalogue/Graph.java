package org.furrow.site.internal.catalogue;

import com.google.common.collect.ImmutableMultiset;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.generator.DesignProfile;

/**
 * A two-plot design drawn on a square about the origin: treatments clockwise round a circle from the top, and a line for
 * each block.
 *
 * @param reach half the side of the square
 * @param lines SVG path data for all blocks
 */
public record Graph(int reach, List<Vertex> vertices, String lines) {
    static final int MOST_TREATMENTS = 100;
    /** The room that a vertex takes along the circle. */
    private static final int PITCH = 32;

    private static final int LEAST_RADIUS = 150;
    private static final int MARGIN = 16;
    /** How far apart the middles of two blocks of the same pair are drawn. */
    private static final int BOW = 12;

    /**
     * One treatment.
     *
     * @param lines SVG path data for its own blocks
     */
    public record Vertex(int treatment, long x, long y, String lines) {}

    static Graph of(DesignProfile design) {
        int n = design.treatments();
        int radius = Math.max(LEAST_RADIUS, (int) (n * PITCH / (2 * Math.PI)));
        long[] x = new long[n + 1];
        long[] y = new long[n + 1];
        StringBuilder[] own = new StringBuilder[n + 1];
        for (int t = 1; t <= n; t++) {
            x[t] = Math.round(radius * StrictMath.sin(2 * Math.PI * (t - 1) / n));
            y[t] = Math.round(-radius * StrictMath.cos(2 * Math.PI * (t - 1) / n));
            own[t] = new StringBuilder();
        }
        StringBuilder all = new StringBuilder();
        ImmutableMultiset.copyOf(design.blocks()).forEachEntry((pair, times) -> {
            int a = pair.get(0);
            int b = pair.get(1);
            for (int copy = 0; copy < times; copy++) {
                String line = line(x[a], y[a], x[b], y[b], BOW * (2 * copy - times + 1));
                all.append(line);
                own[a].append(line);
                own[b].append(line);
            }
        });
        return new Graph(
                radius + MARGIN,
                IntStream.rangeClosed(1, n)
                        .mapToObj(t -> new Vertex(t, x[t], y[t], own[t].toString()))
                        .toList(),
                all.toString());
    }

    /** A straight line, or a curve whose control point lies {@code aside} of its middle. */
    private static String line(long x1, long y1, long x2, long y2, int aside) {
        String start = "M" + x1 + " " + y1;
        if (aside == 0) {
            return start + "L" + x2 + " " + y2;
        }
        double scale = aside / Math.hypot((double) (x2 - x1), (double) (y2 - y1));
        return start + "Q" + Math.round((x1 + x2) / 2.0 + scale * (y2 - y1)) + " "
                + Math.round((y1 + y2) / 2.0 - scale * (x2 - x1)) + " " + x2 + " " + y2;
    }
}
