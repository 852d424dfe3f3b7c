package org.furrow.generator.internal.plan;

import static org.furrow.generator.internal.Counts.divideUp;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Structure;
import org.furrow.generator.PlanOption;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Separation;
import org.furrow.support.text.Words;

/**
 * Gives one site's randomized blocks their rows, columns and plot numbers. Each replicate fills one {@link ReplicateRectangle}, which reaches across rows and columns that are skipped whole. Where it meets other skipped places, rows that columns cross and main plots keep their shape and pass over that row; other blocks wind round the places.
 */
public final class Layout {
    private final AllottedDesign allotted;
    private final Placement placement;
    private final Ground ground;
    private final ReplicateRectangle rectangle;
    private final int replicateRows;
    private final boolean grouped;
    private final int replicates;

    /** The replicates that share the field's width. */
    private final int across;

    private final int askedWidth;

    /** Whether blocks are rows, which columns cross. */
    private final boolean crossed;

    /** The plots of the largest replicate. */
    private final int largest;

    /** The field's columns that hold plots. */
    private final int[] columns;

    /** The land of each replicate. */
    private final List<Patch> patches = new ArrayList<>();

    /**
     * Where a replicate lies.
     *
     * @param rows the field's rows that hold it
     * @param left its first place in {@link #columns}
     * @param winding whether skipped places lie among its plots
     */
    private record Patch(List<Integer> rows, int left, boolean winding) {
        int lastRow() {
            return rows.get(rows.size() - 1);
        }
    }

    private Layout(AllottedDesign allotted, FamilyRequest request, Ground ground) {
        Collection<List<Design.Block>> groups = allotted.design().blocks().stream()
                .collect(Collectors.groupingBy(Design.Block::replicate))
                .values();
        this.allotted = allotted;
        this.ground = ground;
        placement = request.placement();
        grouped = allotted.design().blocks().get(0).replicate() > 0;
        replicates = groups.size();
        int blocks = groups.stream().mapToInt(List::size).max().orElseThrow();
        int blockSize = allotted.design().blocks().stream()
                .mapToInt(block -> block.places().size())
                .max()
                .orElseThrow();
        crossed = allotted.across().isPresent();
        askedWidth = ground.width() > 0 ? ground.width() : request.count(PlanOption.WIDTH, 0);
        across = across(request.has(PlanOption.SIDE_BY_SIDE), blockSize);
        int open = crossed ? blockSize * across : askedWidth == 0 ? 0 : ground.openColumns(askedWidth);
        rectangle = open == 0
                ? ReplicateRectangle.compact(
                        blocks,
                        blockSize,
                        allotted.plotsTogether(),
                        allotted.structure().units().size() > 1)
                : ReplicateRectangle.within(
                        open, crossed ? 0 : askedWidth - open, across, blocks, blockSize, allotted.plotsTogether());
        replicateRows = groups.stream().mapToInt(rectangle::rows).max().orElseThrow();
        largest = groups.stream()
                .mapToInt(group -> group.stream()
                        .mapToInt(block -> block.treatments().size())
                        .sum())
                .max()
                .orElseThrow();
        columns = ground.columns().limit((long) rectangle.width() * across).toArray();
        for (int replicate = 0; replicate < replicates; replicate++) {
            patches.add(patch(
                    replicate % across * rectangle.width(),
                    replicate < across ? 0 : patches.get(replicate - across).lastRow()));
        }
    }

    /** The layout of each site. Sites on like ground share one. */
    public static List<Layout> allOf(AllottedDesign allotted, FamilyRequest request) {
        Map<Ground, Layout> known = new HashMap<>();
        return SiteNotes.forEach(
                request,
                site -> known.computeIfAbsent(
                        request.placement().grounds().get(site), ground -> new Layout(allotted, request, ground)));
    }

    /** A replicate of rows and columns has its own width, so a field's width says how many lie side by side. */
    private int across(boolean sideBySide, int blockSize) {
        if (sideBySide && !grouped) {
            throw new InputException(
                    "--side-by-side does not apply to " + allotted.design().id()
                            + ", whose blocks are not grouped in replicates. A larger --width puts blocks side by side.");
        }
        if (sideBySide && allotted.hasLongColumns()) {
            throw new InputException(
                    "The replicates of a latinized design lie one behind another, so that its columns run through them. Leave out --side-by-side.");
        }
        int least = sideBySide ? replicates : 1;
        if (!crossed || askedWidth == 0) {
            return least;
        }
        int fitting = ground.openColumns(askedWidth) / blockSize;
        if (fitting < least) {
            throw new InputException("A width of " + Words.count(askedWidth, "plot") + " is too narrow for "
                    + (least > 1 ? least + " replicates side by side, each of " : "the design's ") + blockSize
                    + " columns. The nearest width that fits is "
                    + ground.columns()
                            .skip((long) least * blockSize - 1)
                            .findFirst()
                            .orElseThrow() + ".");
        }
        // As few side by side as keep the field that short.
        return allotted.hasLongColumns() ? 1 : divideUp(replicates, divideUp(replicates, fitting));
    }

    /** The land of a replicate that begins after this row. */
    private Patch patch(int left, int after) {
        List<Integer> usual = rowsAfter(after).limit(replicateRows).boxed().toList();
        IntPredicate whole = row -> open(row, left) == rectangle.width();
        if (usual.stream().allMatch(whole::test)) {
            return new Patch(usual, left, false);
        }
        if (keepsShape()) {
            return new Patch(
                    rowsAfter(after).filter(whole).limit(replicateRows).boxed().toList(), left, false);
        }
        List<Integer> rows = new ArrayList<>();
        PrimitiveIterator.OfInt next = rowsAfter(after).iterator();
        for (int room = 0; room < largest; room += open(rows.get(rows.size() - 1), left)) {
            rows.add(next.nextInt());
        }
        return new Patch(rows, left, true);
    }

    private boolean keepsShape() {
        return crossed || allotted.structure().isSplit();
    }

    private IntStream rowsAfter(int row) {
        return ground.skips().isEmpty()
                ? IntStream.iterate(row + 1, next -> next + 1)
                : ground.rows().dropWhile(before -> before <= row);
    }

    /** The places of a replicate's row that can be sown. */
    private int open(int row, int left) {
        return (int) Arrays.stream(columns, left, left + rectangle.width())
                .filter(column -> !ground.isSkipped(row, column))
                .count();
    }

    public Field field() {
        int rows = patches.stream().mapToInt(Patch::lastRow).max().orElseThrow();
        return placement.field(ground, rows, columns[columns.length - 1]);
    }

    /** Says where the sites' fields differ from what the user may expect. */
    public static List<String> notes(List<Layout> layouts, List<String> sites) {
        return SiteNotes.merged(sites, layouts.stream().map(Layout::notes).toList());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        Field field = field();
        if (field.columns() < askedWidth) {
            notes.add("The trial takes " + field.columns() + " of the field's " + askedWidth + " columns"
                    + (across < replicates && !crossed ? "; --side-by-side would use more of them." : "."));
        }
        if (field.skipped().stream()
                .anyMatch(place -> Arrays.binarySearch(columns, place.column()) >= 0
                        && rowsAfter(place.row() - 1).findFirst().orElseThrow() == place.row())) {
            notes.add(
                    keepsShape()
                            ? "A replicate passes over any row in which it would meet a skipped place, so that its "
                                    + (crossed ? "rows and columns" : "main plots") + " keep their shape."
                            : "The plots wind round the skipped places, so not every block is a rectangle.");
        }
        notes.addAll(ground.notes(field, allotted.design().plots()));
        return notes;
    }

    /** The plots of the site, from a randomization of its own. */
    public List<Plot> sow(SplitMix64 random) {
        List<List<List<Integer>>> sown = Randomizer.randomize(allotted, random);
        List<Slot> slots = slots(sown);
        int[] entryAt = slots.stream()
                .mapToInt(slot -> sown.get(slot.replicate()).get(slot.block()).get(slot.index()) - 1)
                .toArray();
        if (placement.apart()) {
            new Separation(Lists.transform(slots, Slot::place), entryAt)
                    .separate(new DesignMoves(allotted, slots, random)::from);
        }
        boolean numbered =
                allotted.structure().units().stream().anyMatch(unit -> unit.label() == Structure.Label.BLOCK);
        Numbering numbering = Numbering.of(placement.firstPlot(), largest);
        List<Plot> plots = new ArrayList<>();
        int replicate = -1;
        int number = 0;
        for (int i : inOrderOfSowing(slots)) {
            Slot slot = slots.get(i);
            if (slot.replicate() != replicate) {
                replicate = slot.replicate();
                number = numbering.first(replicate, plots.size());
            }
            if (entryAt[i] >= 0) {
                plots.add(new Plot(
                        number++,
                        grouped ? replicate + 1 : 0,
                        numbered ? slot.block() + 1 : 0,
                        slot.place().row(),
                        slot.place().column(),
                        entryAt[i] + 1));
            }
        }
        return plots;
    }

    private List<Integer> inOrderOfSowing(List<Slot> slots) {
        Comparator<Slot> order =
                Comparator.comparingInt(Slot::replicate).thenComparing(Slot::place, placement.alongRows());
        return IntStream.range(0, slots.size())
                .boxed()
                .sorted(Comparator.comparing(slots::get, order))
                .toList();
    }

    /** A place for each plot and each filler of the design, block by block. */
    private List<Slot> slots(List<List<List<Integer>>> sown) {
        List<Slot> slots = new ArrayList<>();
        for (int replicate = 0; replicate < sown.size(); replicate++) {
            Patch patch = patches.get(replicate);
            List<Field.Place> path = path(patch);
            int taken = 0;
            for (int block = 0; block < sown.get(replicate).size(); block++) {
                taken = patch.winding() ? taken : rectangle.start(block, taken);
                for (int index = 0; index < sown.get(replicate).get(block).size(); index++) {
                    slots.add(new Slot(replicate, block, index, path.get(taken++)));
                }
            }
        }
        return slots;
    }

    /**
     * The places of a replicate in the order in which blocks fill them. A row that columns cross is filled from the same side however it is numbered, and a winding block always turns back, so that it stays in one piece.
     */
    private List<Field.Place> path(Patch patch) {
        List<Field.Place> path = new ArrayList<>();
        int width = rectangle.width();
        for (int row : patch.rows()) {
            boolean backwards = patch.winding() ? row % 2 == 0 : !crossed && placement.backwards(row);
            for (int i = 0; i < width; i++) {
                int column = columns[patch.left() + (backwards ? width - 1 - i : i)];
                if (!ground.isSkipped(row, column)) {
                    path.add(new Field.Place(row, column));
                }
            }
        }
        return path;
    }
}
