package org.furrow.analyzer;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The design columns of simulated trials, in field order. Each constant's comment names its columns. */
enum SimulatedLayout {
    /** Replicate, entry. */
    COMPLETE_BLOCKS(random -> complete(names("G", 1, 8), random)),
    /** Replicate, block, place in the block, entry's number, entry. */
    LATTICE(SimulatedLayout::lattice),
    /** Site, replicate, entry. */
    SITES(random -> each(List.of("North", "South", "West"), site -> complete(names("G", 1, 8), random))),
    /** Site, replicate, entry's number at that site, entry. */
    LOCAL_NUMBERS(random -> each(List.of("North", "South"), site -> numbered(random))),
    /** Trial, replicate, entry. Two checks are in both trials. */
    TRIALS_WITH_CHECKS(random -> each(List.of("early", "late"), trial -> {
        List<String> entries = names(trial, 1, 6);
        entries.addAll(List.of("Elm", "Oak"));
        return complete(entries, random);
    })),
    /** Trial, replicate, entry. */
    UNCONNECTED_TRIALS(random -> each(List.of("early", "late"), trial -> complete(names(trial, 1, 6), random))),
    /** Block, entry, 1 for a check. */
    AUGMENTED(random -> each(names("", 1, 4), block -> {
        List<String> plots = new ArrayList<>(Lists.transform(names("L" + block, 1, 8), line -> line + ",0"));
        plots.addAll(List.of("Elm,1", "Oak,1", "Yew,1"));
        return shuffled(plots, random);
    })),
    /** Block, row, column, entry's number. Each block is a row, and has the checks 1 and 2. */
    ROWS_OF_CHECKS(random -> each(names("", 1, 4), row -> {
        int first = 8 * Integer.parseInt(row) - 5;
        List<String> plots = names("", first, first + 7);
        plots.addAll(List.of("1", "2"));
        return Lists.transform(counted(shuffled(plots, random), 1), plot -> row + "," + plot);
    })),
    /** Site, plot at that site, replicate, entry's number. */
    NUMBERED_AT_SITES(random ->
            each(List.of("North", "South", "West"), site -> counted(complete(names("", 1, 8), random), 101))),
    /** Site, entry. */
    UNBLOCKED_AT_SITES(random ->
            each(names("", 1, 3), site -> Lists.transform(youden(random), plot -> plot.substring("1,1,".length())))),
    /** Site, block, entry. */
    INCOMPLETE_AT_SITES(random ->
            each(names("", 1, 3), site -> Lists.transform(youden(random), plot -> plot.replaceFirst(",\\d", "")))),
    /** Row, column, entry. */
    YOUDEN_SQUARE(SimulatedLayout::youden),
    /** Replicate, block, combination, and three factors whose interaction the blocks confound. */
    CONFOUNDED(random -> each(
            names("", 1, 4),
            rep -> each(
                    shuffled(names("", 1, 2), random),
                    block -> shuffled(
                            block.equals("1")
                                    ? List.of("o,0,0,0", "np,1,1,0", "nk,1,0,1", "pk,0,1,1")
                                    : List.of("n,1,0,0", "p,0,1,0", "k,0,0,1", "npk,1,1,1"),
                            random)))),
    /** Replicate, level of the rows, level of the columns, combination. */
    STRIPS(random -> each(names("", 1, 3), rep -> {
        List<String> across = shuffled(names("a", 0, 2), random);
        return each(
                shuffled(names("b", 0, 3), random),
                down -> Lists.transform(across, level -> level + "," + down + "|" + level));
    })),
    /** Row, column, entry, 1 for a replicated entry. */
    PARTLY_REPLICATED(SimulatedLayout::partlyReplicated),
    /** Row, column, entry. */
    LATIN_SQUARE(SimulatedLayout::square),
    /** Square, row, column, entry. */
    LATIN_SQUARES(random -> each(names("", 1, 2), square -> square(random))),
    /** Plot, count of the entry's plots, entry. */
    COMPLETELY_RANDOMIZED(random -> counted(shuffled(complete(names("G", 1, 8), random), random))),
    /** Plot, replicate, rate, entry. */
    SPLIT_PLOT(random -> counted(each(
            names("", 1, 4),
            rep -> each(shuffled(List.of("0", "60", "120"), random), rate -> shuffled(names("G", 1, 4), random))))),
    /** Plot, replicate, rate, entry. */
    FACTORIAL(random -> counted(each(names("", 1, 4), rep -> shuffled(cells(), random)))),
    /** Replicate, rate, entry. */
    SORTED_FACTORS(random -> each(names("", 1, 4), rep -> cells()));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Random, List<String>> rows;

    SimulatedLayout(Function<Random, List<String>> rows) {
        this.rows = rows;
    }

    List<String> rows(Random random) {
        return new ArrayList<>(rows.apply(random));
    }

    private static List<String> names(String prefix, int first, int last) {
        return new ArrayList<>(IntStream.rangeClosed(first, last)
                .mapToObj(number -> prefix + number)
                .toList());
    }

    private static List<String> shuffled(List<String> rows, Random random) {
        List<String> copy = new ArrayList<>(rows);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static List<String> each(List<String> labels, Function<String, List<String>> within) {
        return labels.stream()
                .flatMap(label -> within.apply(label).stream().map(row -> label + "," + row))
                .toList();
    }

    private static List<String> counted(List<String> rows) {
        return counted(rows, 101);
    }

    private static List<String> youden(Random random) {
        List<String> entries = shuffled(names("G", 1, 7), random);
        return IntStream.range(0, 21)
                .mapToObj(plot ->
                        (plot / 3 + 1) + "," + (plot % 3 + 1) + "," + entries.get((plot / 3 + (1 << plot % 3)) % 7))
                .toList();
    }

    private static List<String> counted(List<String> rows, int first) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> (first + row) + "," + rows.get(row))
                .toList();
    }

    private static List<String> complete(List<String> entries, Random random) {
        return each(names("", 1, 3), rep -> shuffled(entries, random));
    }

    private static List<String> cells() {
        return each(List.of("0", "60", "120"), rate -> names("G", 1, 4));
    }

    private static List<String> numbered(Random random) {
        List<String> trees = shuffled(List.of("Ash", "Elm", "Fir", "Oak", "Yew", "Box"), random);
        return complete(Lists.transform(trees, tree -> (trees.indexOf(tree) + 1) + "," + tree), random);
    }

    private static List<String> lattice(Random random) {
        List<String> rows = new ArrayList<>();
        for (int rep = 0; rep < 3; rep++) {
            for (int block = 0; block < 5; block++) {
                List<String> entries = new ArrayList<>();
                for (int line = 0; line < 5; line++) {
                    int entry = 5 * line + (block + rep * line) % 5 + 1;
                    entries.add(entry + ",G-" + entry);
                }
                Collections.shuffle(entries, random);
                for (int place = 0; place < 5; place++) {
                    rows.add((rep + 1) + "," + (block + 1) + "," + (place + 1) + "," + entries.get(place));
                }
            }
        }
        return rows;
    }

    private static List<String> square(Random random) {
        List<String> entries = shuffled(List.of("Ash", "Elm", "Fir", "Oak", "Yew"), random);
        return IntStream.range(0, 25)
                .mapToObj(plot -> (plot / 5 + 1) + "," + (plot % 5 + 1) + "," + entries.get((plot / 5 * 2 + plot) % 5))
                .toList();
    }

    private static List<String> partlyReplicated(Random random) {
        List<String> plots = new ArrayList<>(Lists.transform(names("G", 1, 40), entry -> entry + ",0"));
        names("G", 41, 60).forEach(entry -> plots.addAll(List.of(entry + ",1", entry + ",1")));
        Collections.shuffle(plots, random);
        return IntStream.range(0, 80)
                .mapToObj(plot -> (plot / 8 + 1) + "," + (plot % 8 + 1) + "," + plots.get(plot))
                .toList();
    }
}
