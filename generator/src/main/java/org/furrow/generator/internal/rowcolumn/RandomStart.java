package org.furrow.generator.internal.rowcolumn;

import static org.furrow.generator.internal.rowcolumn.RowColumnDesign.FILLER;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.generator.internal.SplitMix64;

/** A random design, latinized if asked, whose fillers are spread evenly over the rows and over the columns. */
final class RandomStart {
    private RandomStart() {}

    /** The entry at each place, by replicate, row and column. */
    static int[] of(RowColumnSize size, SplitMix64 random) {
        List<List<Integer>> columns = dealIntoColumns(size, random);
        int[] entries = new int[size.replicates() * size.places()];
        int fillerRow = 0;
        for (int c = 0; c < columns.size(); c++) {
            List<Integer> column = columns.get(c);
            int top = c / size.columns() * size.places() + c % size.columns();
            for (int filler = column.size(); filler < size.rows(); filler++) {
                entries[top + fillerRow++ % size.rows() * size.columns()] = FILLER;
            }
            random.shuffle(column);
            Iterator<Integer> next = column.iterator();
            for (int row = 0; row < size.rows(); row++) {
                int place = top + row * size.columns();
                entries[place] = entries[place] == FILLER ? FILLER : next.next();
            }
        }
        return entries;
    }

    /**
     * The entries in each column of each replicate. They are dealt in sets that give one to each column. If the design
     * is latinized, a set is the same in all replicates and follows the rows of a Latin square through them.
     */
    private static List<List<Integer>> dealIntoColumns(RowColumnSize size, SplitMix64 random) {
        int width = size.columns();
        List<List<Integer>> columns = new ArrayList<>();
        List<List<Integer>> orders = new ArrayList<>();
        for (int replicate = 0; replicate < size.replicates(); replicate++) {
            orders.add(size.latinized() && replicate > 0 ? orders.get(0) : shuffled(size.entries(), random));
            IntStream.range(0, width).forEach(column -> columns.add(new ArrayList<>()));
        }
        for (int first = 0; first < size.entries(); first += width) {
            List<Integer> labels = shuffled(width, random);
            List<Integer> shifts = shuffled(width, random);
            for (int replicate = 0; replicate < size.replicates(); replicate++) {
                for (int i = first; i < Math.min(first + width, size.entries()); i++) {
                    int column = labels.get((i + shifts.get(replicate % width)) % width);
                    columns.get(replicate * width + column)
                            .add(orders.get(replicate).get(i));
                }
            }
        }
        return columns;
    }

    private static List<Integer> shuffled(int count, SplitMix64 random) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        random.shuffle(numbers);
        return numbers;
    }
}
