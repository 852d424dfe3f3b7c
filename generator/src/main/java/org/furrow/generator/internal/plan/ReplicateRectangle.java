package org.furrow.generator.internal.plan;

import static org.furrow.generator.internal.Counts.divideUp;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/**
 * The rectangle of one replicate. Each block is a rectangle in it: either a row holds whole blocks, or a block takes
 * whole rows. A row holds as many blocks as it would of the largest, so the field has one shape under every
 * randomization. Spare places lie at the ends of rows.
 *
 * @param blocks the blocks in it
 * @param blockSize the plots of the largest block
 * @param together the plots of a subplot that is split again, which is a rectangle too; else 1
 * @param width its columns
 */
record ReplicateRectangle(int blocks, int blockSize, int together, int width) {
    /** By default a block of up to this many plots lies in one row. */
    private static final int LONGEST_ROW_BLOCK = 30;

    private static final int OFFERED_EACH_WAY = 3;

    /** The most compact one with few fillers. Unless the trial is {@code blocked}, its one block is the whole field. */
    static ReplicateRectangle compact(int blocks, int blockSize, int together, boolean blocked) {
        return fitting(blocks, blockSize, together)
                .filter(rectangle -> !blocked || blockSize > LONGEST_ROW_BLOCK || rectangle.width >= blockSize)
                .min(Comparator.comparingDouble(ReplicateRectangle::cost))
                .orElseThrow();
    }

    /**
     * The rectangle for a field that holds {@code across} of them in its width, besides any skipped columns. It is narrower than the field allows only
     * if one row holds all of it.
     */
    static ReplicateRectangle within(
            int fieldWidth, int skippedColumns, int across, int blocks, int blockSize, int together) {
        ReplicateRectangle rectangle =
                new ReplicateRectangle(blocks, blockSize, together, Math.min(fieldWidth / across, blocks * blockSize));
        if (rectangle.width > 0 && rectangle.fits()) {
            return rectangle;
        }
        List<Integer> all = fitting(blocks, blockSize, together)
                .map(other -> other.width * across)
                .toList();
        int narrower = (int) all.stream().filter(width -> width < fieldWidth).count();
        List<Integer> widths = all.subList(
                Math.max(0, narrower - OFFERED_EACH_WAY), Math.min(all.size(), narrower + OFFERED_EACH_WAY));
        throw new InputException("A width of " + Words.count((long) fieldWidth + skippedColumns, "plot")
                + (skippedColumns > 0 ? ", of which " + fieldWidth + " can be sown," : "")
                + (across > 1 ? ", shared by " + across + " replicates side by side," : "")
                + " would break blocks of " + blockSize + ": a row must hold whole blocks, or a block whole rows."
                + (together > 1 ? " The same goes for their subplots of " + together + "." : "")
                + " The nearest widths that fit are "
                + Words.list(Lists.transform(widths, width -> width + skippedColumns)) + ".");
    }

    private static Stream<ReplicateRectangle> fitting(int blocks, int blockSize, int together) {
        return IntStream.rangeClosed(1, blocks * blockSize)
                .mapToObj(width -> new ReplicateRectangle(blocks, blockSize, together, width))
                .filter(ReplicateRectangle::fits);
    }

    /** An incomplete block may end in fillers, but in no more than one for every four of its plots. */
    private boolean fits() {
        if (width % together != 0 && together % width != 0) {
            return false;
        }
        return width > blockSize ? width % blockSize == 0 : blocks == 1 || 4 * (stride() - blockSize) <= blockSize;
    }

    /** The first place of a block, counted from 0 along the rows, when those before it reach up to {@code taken}. */
    int start(int block, int taken) {
        return block % Math.max(1, width / blockSize) == 0 ? rowsFor(taken) * width : taken;
    }

    /** The rows that these blocks take, in any order. */
    int rows(List<Design.Block> laid) {
        int taken = 0;
        for (int block = 0; block < laid.size(); block++) {
            taken = start(block, taken) + laid.get(block).places().size();
        }
        return rowsFor(taken);
    }

    private int rowsFor(int places) {
        return divideUp(places, width);
    }

    /** The places that the largest block takes, with its fillers. */
    private int stride() {
        return width >= blockSize ? blockSize : width * rowsFor(blockSize);
    }

    /** A twentieth more land costs about as much as a shape twice as long. */
    private double cost() {
        int rows = rowsFor(blocks * stride());
        double land = (double) rows * width / (blocks * blockSize);
        return Math.max(rows, width) / (double) Math.min(rows, width) * StrictMath.pow(land, 14);
    }
}
