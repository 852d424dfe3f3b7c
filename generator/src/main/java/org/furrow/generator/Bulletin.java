package org.furrow.generator;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.generator.internal.twoplot.Circulants;
import org.furrow.generator.internal.twoplot.RegularGraphs;
import org.furrow.support.files.FileReads;

/**
 * Tables 4, 4a, 5 and 6 of Zoellner and Kempthorne (1954), Iowa Agricultural Experiment Station Research Bulletin 418,
 * as transcribed. Figures are kept as text, and one that could not be read is empty.
 *
 * @param circulants the designs of table 4
 * @param table4a the one design that is not a circulant
 */
record Bulletin(List<Table4Line> circulants, Table4a table4a) {
    /**
     * One design of table 4, with its columns of tables 5 and 6.
     *
     * @param plan for treatments 2 to n, whether each meets treatment 1
     */
    record Table4Line(
            String reference,
            int treatments,
            int replicates,
            String plan,
            String errorDf,
            String efficiency,
            String c11,
            List<String> roots) {
        /** The design, connected or not, that the first half of the plan gives; the second half should mirror it. */
        Design design() {
            List<Integer> steps = IntStream.rangeClosed(1, treatments / 2)
                    .filter(step -> plan.charAt(step - 1) == '1')
                    .boxed()
                    .toList();
            return RegularGraphs.design(
                    Circulants.id(treatments, steps),
                    treatments,
                    (i, j) -> steps.contains(Math.min(Math.abs(j - i), treatments - Math.abs(j - i))));
        }
    }

    /** Table 4a. Blocks are written as {@code 1,8}, and variances as fractions of the error variance. */
    record Table4a(
            int treatments,
            int replicates,
            List<String> blocks,
            String varianceTogether,
            String varianceApart,
            String meanVariance) {
        /** The design that the table describes, with the same numbering: the Petersen graph. */
        Design design() {
            return Designs.find("triangular-10-3c").orElseThrow();
        }
    }

    /** A design of the bulletin, under its reference number there. */
    record NumberedDesign(String reference, Design design) {}

    /** The tables that ship with Furrow. */
    static Bulletin shipped() {
        return parse(shippedText());
    }

    /** The text of the tables that ship with Furrow. */
    static String shippedText() {
        return FileReads.resource(Bulletin.class, "tables.txt");
    }

    /** Reads tables in the form of {@link #shippedText}. */
    static Bulletin parse(String text) {
        List<List<String>> lines = text.lines()
                .filter(line -> !line.startsWith("#"))
                .map(Splitter.on('|').trimResults()::splitToList)
                .toList();
        List<String> last = lines.get(lines.size() - 1);
        return new Bulletin(
                lines.subList(0, lines.size() - 1).stream()
                        .map(cells -> new Table4Line(
                                cells.get(0),
                                Integer.parseInt(cells.get(1)),
                                Integer.parseInt(cells.get(2)),
                                cells.get(3),
                                cells.get(4),
                                cells.get(5),
                                cells.get(6),
                                words(cells.get(7))))
                        .toList(),
                new Table4a(
                        Integer.parseInt(last.get(1)),
                        Integer.parseInt(last.get(2)),
                        words(last.get(3)),
                        last.get(4),
                        last.get(5),
                        last.get(6)));
    }

    private static List<String> words(String cell) {
        return Splitter.on(' ').omitEmptyStrings().splitToList(cell);
    }

    /** The design that the bulletin gives for a size, if any. */
    Optional<NumberedDesign> design(int treatments, int replicates) {
        if (treatments == table4a.treatments() && replicates == table4a.replicates()) {
            return Optional.of(new NumberedDesign("4a", table4a.design()));
        }
        return circulants.stream()
                .filter(line -> line.treatments() == treatments && line.replicates() == replicates)
                .findFirst()
                .map(line -> new NumberedDesign(line.reference(), line.design()));
    }
}
