package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.Design;

/**
 * Holds a site against a design whose blocks are rows that list their treatments by column. One renumbering of rows,
 * columns and entries must fit them all at once. Entries with a single plot fill whatever the others leave.
 */
final class ColumnMatch {
    private record Cell(List<?> row, List<?> column, String entry) {}

    private static final List<Function<Cell, Object>> FACTORS = List.of(Cell::row, Cell::column, Cell::entry);

    private ColumnMatch() {}

    /** How the site differs from the design, if it can be shown to. Its rows are known to fit. */
    static Optional<String> misfit(
            List<HarvestPlot> site, Design design, boolean inReplicates, Renumbering renumbering) {
        List<Cell> sown = site.stream()
                .map(plot -> {
                    String replicate = inReplicates ? plot.replicate() : "";
                    return new Cell(List.of(replicate, plot.row()), List.of(replicate, plot.column()), plot.entry());
                })
                .toList();
        List<Cell> wanted = new ArrayList<>();
        for (int row = 0; row < design.blocks().size(); row++) {
            List<Integer> treatments = design.blocks().get(row).places();
            int replicate = inReplicates ? design.blocks().get(row).replicate() : 0;
            for (int column = 0; column < treatments.size(); column++) {
                if (treatments.get(column) > 0) {
                    wanted.add(new Cell(
                            List.of(row),
                            List.of(replicate, column),
                            treatments.get(column).toString()));
                }
            }
        }
        int columns = groups(sown, Cell::column).size();
        int wantedColumns = groups(wanted, Cell::column).size();
        if (columns > wantedColumns) {
            return Optional.of("it has " + columns + " columns, and the design has " + wantedColumns);
        }
        if (areComplete(wanted, design)) {
            // A plan draws its Latin square from all that there are, and not by renumbering one.
            return sown.stream()
                                    .map(cell -> List.of(cell.column, cell.entry))
                                    .distinct()
                                    .count()
                            == sown.size()
                    ? Optional.empty()
                    : Optional.of("its rows fit, but an entry stands twice in a column");
        }
        return sown.size() < wanted.size() || agree(replicated(sown), replicated(wanted), renumbering)
                ? Optional.empty()
                : Optional.of("its rows fit, but other entries share columns, however they are numbered");
    }

    /** Whether each column holds every treatment once. */
    private static boolean areComplete(List<Cell> cells, Design design) {
        return groups(cells, Cell::column).stream()
                .allMatch(column -> column.length == design.treatments()
                        && Arrays.stream(column)
                                        .mapToObj(i -> cells.get(i).entry)
                                        .distinct()
                                        .count()
                                == column.length);
    }

    private static List<Cell> replicated(List<Cell> cells) {
        Multiset<String> plots = HashMultiset.create(Lists.transform(cells, Cell::entry));
        return cells.stream().filter(cell -> plots.count(cell.entry) > 1).toList();
    }

    /** Each row, column and entry is a group of plots, and may only become a group of its own sort. */
    private static boolean agree(List<Cell> sown, List<Cell> wanted, Renumbering renumbering) {
        List<int[]> a = new ArrayList<>();
        List<int[]> b = new ArrayList<>();
        int[] sorts = new int[0];
        for (Function<Cell, Object> factor : FACTORS) {
            a.addAll(groups(sown, factor));
            b.addAll(groups(wanted, factor));
            if (a.size() != b.size() || sown.size() != wanted.size()) {
                return false;
            }
            int from = sorts.length;
            sorts = Arrays.copyOf(sorts, a.size());
            Arrays.fill(sorts, from, sorts.length, from);
        }
        return renumbering.find(a, b, sown.size(), sorts).isPresent() || renumbering.isExhausted();
    }

    private static Collection<int[]> groups(List<Cell> cells, Function<Cell, Object> factor) {
        return IntStream.range(0, cells.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> factor.apply(cells.get(i))))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}
