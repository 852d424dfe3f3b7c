package org.furrow.generator.internal.plan;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.internal.Words;

/**
 * The rectangle of one replicate. Each block is a rectangle in it: either a row holds whole blocks, or a block takes
 * whole rows. All blocks get the places of the largest, so the field has one shape under every randomization.
 *
 * @param blocks the blocks in it
 * @param blockSize the plots of the largest block
 * @param width its columns
 */
record Panel(int blocks, int blockSize, int width) {
    /** By default a block of up to this many plots lies in one row. */
    private static final int LONGEST_ROW_BLOCK = 30;

    private static final int WIDTHS_OFFERED = 8;

    /** The most compact panel with few fillers. */
    static Panel compact(int blocks, int blockSize) {
        return fitting(blocks, blockSize)
                .filter(panel -> blockSize > LONGEST_ROW_BLOCK || panel.width >= blockSize)
                .min(Comparator.comparingDouble(Panel::cost))
                .orElseThrow();
    }

    /**
     * The panel for a field that holds {@code across} of them in its width. It is narrower than the field allows only
     * if one row holds all of it.
     */
    static Panel within(int fieldWidth, int across, int blocks, int blockSize) {
        Panel panel = new Panel(blocks, blockSize, Math.min(fieldWidth / across, blocks * blockSize));
        if (panel.width > 0 && panel.fits()) {
            return panel;
        }
        List<Integer> widths = fitting(blocks, blockSize)
                .map(other -> other.width * across)
                .sorted(Comparator.comparingInt(width -> Math.abs(width - fieldWidth)))
                .limit(WIDTHS_OFFERED)
                .sorted()
                .toList();
        throw new InputException("A width of " + Words.count(fieldWidth, "plot")
                + (across > 1 ? ", shared by " + across + " replicates side by side," : "")
                + " would break blocks of " + blockSize + ": a row must hold whole blocks, or a block whole rows."
                + " The nearest widths that fit are " + Words.list(widths) + ".");
    }

    private static Stream<Panel> fitting(int blocks, int blockSize) {
        return IntStream.rangeClosed(1, blocks * blockSize)
                .mapToObj(width -> new Panel(blocks, blockSize, width))
                .filter(Panel::fits);
    }

    /** An incomplete block may end in fillers, but in no more than one for every four of its plots. */
    private boolean fits() {
        return width > blockSize ? width % blockSize == 0 : blocks == 1 || 4 * (stride() - blockSize) <= blockSize;
    }

    /** The places from the start of one block to the start of the next. */
    int stride() {
        return width >= blockSize ? blockSize : width * IntMath.divide(blockSize, width, RoundingMode.CEILING);
    }

    int rows() {
        return IntMath.divide(blocks * stride(), width, RoundingMode.CEILING);
    }

    /** A twentieth more land costs about as much as a shape twice as long. */
    private double cost() {
        double land = (double) rows() * width / (blocks * blockSize);
        return Math.max(rows(), width) / (double) Math.min(rows(), width) * StrictMath.pow(land, 14);
    }
}
