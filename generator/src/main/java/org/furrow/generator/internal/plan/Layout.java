package org.furrow.generator.internal.plan;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Structure;
import org.furrow.generator.PlanOption;
import org.furrow.support.text.Words;

/** Gives randomized blocks their rows, columns and plot numbers. Each replicate fills one {@link ReplicateRectangle}. */
public final class Layout {
    private final AllottedDesign allotted;
    private final Placement placement;
    private final ReplicateRectangle rectangle;
    private final int replicateRows;
    private final boolean grouped;
    private final int replicates;
    /** The replicates that share the field's width. */
    private final int across;

    private final int askedWidth;

    /** Whether blocks are rows, which columns cross. */
    private final boolean crossed;

    private final Numbering numbering;

    /** The layout that every site of a design shares. */
    public Layout(AllottedDesign allotted, FamilyRequest request, Placement placement) {
        Collection<List<Design.Block>> groups = allotted.design().blocks().stream()
                .collect(Collectors.groupingBy(Design.Block::replicate))
                .values();
        this.allotted = allotted;
        this.placement = placement;
        grouped = allotted.design().blocks().get(0).replicate() > 0;
        replicates = groups.size();
        if (request.has(PlanOption.SIDE_BY_SIDE) && !grouped) {
            throw new InputException(
                    "--side-by-side does not apply to " + allotted.design().id()
                            + ", whose blocks are not grouped in replicates. A larger --width puts blocks side by side.");
        }
        across = request.has(PlanOption.SIDE_BY_SIDE) ? replicates : 1;
        int blocks = groups.stream().mapToInt(List::size).max().orElseThrow();
        int blockSize = allotted.design().blocks().stream()
                .mapToInt(block -> block.treatments().size())
                .max()
                .orElseThrow();
        crossed = allotted.across().isPresent();
        askedWidth = crossed ? blockSize * across : request.count(PlanOption.WIDTH, 0);
        rectangle = askedWidth == 0
                ? ReplicateRectangle.compact(
                        blocks,
                        blockSize,
                        allotted.plotsTogether(),
                        allotted.structure().units().size() > 1)
                : ReplicateRectangle.within(askedWidth, across, blocks, blockSize, allotted.plotsTogether());
        replicateRows = groups.stream().mapToInt(rectangle::rows).max().orElseThrow();
        int largest = groups.stream()
                .mapToInt(group -> group.stream()
                        .mapToInt(block -> block.treatments().size())
                        .sum())
                .max()
                .orElseThrow();
        numbering = Numbering.of(placement.firstPlot(), largest);
    }

    public Field field() {
        return new Field(
                replicateRows * replicates / across,
                rectangle.width() * across,
                placement.start(),
                placement.serpentine(),
                placement.border(),
                placement.plotSize());
    }

    /** Says where the field differs from what the user may expect. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        Field field = field();
        if (field.columns() < askedWidth) {
            notes.add("The trial takes " + field.columns() + " of the field's " + askedWidth + " columns"
                    + (across < replicates ? "; --side-by-side would use more of them." : "."));
        }
        int fillers = field.rows() * field.columns() - allotted.design().plots();
        if (fillers > 0) {
            notes.add("The field has " + Words.count(fillers, "spare place") + ", shown on the map as "
                    + (fillers == 1 ? "a filler." : "fillers."));
        }
        return notes;
    }

    /** The plots of one site, from its entries by replicate and block. */
    public List<Plot> place(List<List<List<Integer>>> sown) {
        List<Plot> plots = new ArrayList<>();
        int width = rectangle.width();
        boolean numbered =
                allotted.structure().units().stream().anyMatch(unit -> unit.label() == Structure.Label.BLOCK);
        for (int replicate = 0; replicate < sown.size(); replicate++) {
            int number = numbering.first(replicate, plots.size());
            int top = replicate / across * replicateRows;
            int left = replicate % across * width;
            int place = 0;
            List<List<Integer>> blocks = sown.get(replicate);
            for (int block = 0; block < blocks.size(); block++) {
                // A row that is sown backwards must still leave each of its entries in its own column.
                List<Integer> entries =
                        crossed && backwards(top + block) ? Lists.reverse(blocks.get(block)) : blocks.get(block);
                place = rectangle.start(block, place);
                for (int entry : entries) {
                    int row = top + place / width;
                    int column = left + (backwards(row) ? width - 1 - place % width : place % width);
                    plots.add(new Plot(
                            number++,
                            grouped ? replicate + 1 : 0,
                            numbered ? block + 1 : 0,
                            row + 1,
                            column + 1,
                            entry));
                    place++;
                }
            }
        }
        return plots;
    }

    private boolean backwards(int row) {
        return placement.serpentine() && row % 2 == 1;
    }
}
