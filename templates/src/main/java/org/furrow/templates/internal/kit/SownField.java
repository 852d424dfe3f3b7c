package org.furrow.templates.internal.kit;

import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.jspecify.annotations.Nullable;

/** One site's field, place by place. Rows and columns count from 1 at the starting corner. */
final class SownField {
    /** What lies between two neighbouring places, from the least to the most. */
    enum Edge {
        PLOT,
        SUBPLOT,
        BLOCK,
        REPLICATE
    }

    private static final int NOWHERE = -1;

    private final Plan plan;
    private final List<Integer> ofSubplot;
    private final Field field;
    private final Set<Field.Place> skipped;
    private final @Nullable Plot[][] plots;
    private final Map<Integer, Range<Integer>> rowsOfReplicate = new TreeMap<>();
    private final Map<Integer, Range<Integer>> columnsOfReplicate = new TreeMap<>();

    SownField(Plan plan, Site site) {
        this.plan = plan;
        field = plan.fieldOf(site);
        skipped = Set.copyOf(field.skipped());
        ofSubplot = PlanFacts.ofSubplot(plan.structure());
        plots = new Plot[field.rows()][field.columns()];
        for (Plot plot : site.plots()) {
            plots[plot.row() - 1][plot.column() - 1] = plot;
            rowsOfReplicate.merge(plot.replicate(), Range.singleton(plot.row()), Range::span);
            columnsOfReplicate.merge(plot.replicate(), Range.singleton(plot.column()), Range::span);
        }
    }

    boolean holds(int row, int column) {
        return row >= 1 && row <= field.rows() && column >= 1 && column <= field.columns();
    }

    boolean isSkipped(int row, int column) {
        return skipped.contains(new Field.Place(row, column));
    }

    /** The plot at a place; null for a filler, a skipped place, and outside the field. */
    @Nullable
    Plot plot(int row, int column) {
        return holds(row, column) ? plots[row - 1][column - 1] : null;
    }

    /** What parts two places. The rim of the field counts as that of a replicate. */
    Edge between(int row, int column, int otherRow, int otherColumn) {
        if (!holds(row, column)
                || !holds(otherRow, otherColumn)
                || replicate(row, column) != replicate(otherRow, otherColumn)) {
            return Edge.REPLICATE;
        }
        if (block(row, column) != block(otherRow, otherColumn)) {
            return Edge.BLOCK;
        }
        return subplot(row, column).equals(subplot(otherRow, otherColumn)) ? Edge.PLOT : Edge.SUBPLOT;
    }

    private List<String> subplot(int row, int column) {
        Plot plot = plot(row, column);
        return plot == null
                ? List.of()
                : ofSubplot.stream().map(plan.entry(plot).levels()::get).toList();
    }

    /** 1 if plot numbers rise with the columns in this row, -1 if they fall, and 0 if they do neither or both. */
    int heading(int row) {
        boolean rises = false;
        boolean falls = false;
        for (int column = 1; column < field.columns(); column++) {
            Plot here = plot(row, column);
            Plot next = plot(row, column + 1);
            if (here != null && next != null && here.replicate() == next.replicate()) {
                rises |= next.number() == here.number() + 1;
                falls |= next.number() == here.number() - 1;
            }
        }
        return Boolean.compare(rises, falls);
    }

    /** A plot of this row, if all its plots are in one block; else null. */
    @Nullable
    Plot ofSoleBlock(int row) {
        List<Plot> sown = Arrays.stream(plots[row - 1]).filter(Objects::nonNull).toList();
        return sown.stream().map(BlockNumber::of).distinct().count() == 1 ? sown.get(0) : null;
    }

    /** A filler belongs to the replicate that surrounds it, so that it leaves no notch in the replicate's outline. */
    private int replicate(int row, int column) {
        Plot plot = plot(row, column);
        if (plot != null) {
            return plot.replicate();
        }
        return Sets.intersection(spanning(rowsOfReplicate, row), spanning(columnsOfReplicate, column)).stream()
                .findFirst()
                .orElse(NOWHERE);
    }

    private static Set<Integer> spanning(Map<Integer, Range<Integer>> replicates, int line) {
        return Maps.filterValues(replicates, lines -> lines.contains(line)).keySet();
    }

    private int block(int row, int column) {
        Plot plot = plot(row, column);
        return plot == null ? NOWHERE : plot.block();
    }
}
