package org.furrow.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.twoplot.Candidate;
import org.furrow.generator.internal.twoplot.ClassicPool;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.furrow.support.combinatorics.LatticeShape;
import org.furrow.support.text.Words;

/** Draws up the list of designs for a number of treatments. */
final class DesignListing {
    /** Up to this many treatments, a list runs on to the balanced design. */
    private static final int IN_FULL_UP_TO = 40;

    private static final int MOST_REPLICATES_UNASKED = 12;

    private final int treatments;
    private final int limit;
    private final List<DesignList.Line> lines = new ArrayList<>();
    private final List<Integer> partlyEnumerated = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int unlisted;

    private DesignListing(int treatments, int limit) {
        this.treatments = treatments;
        this.limit = limit;
    }

    static DesignList of(int treatments, OptionalInt replicates, int limit, Progress progress) {
        if (limit < 1) {
            throw new InputException("The limit must be at least 1, not " + limit + ".");
        }
        DesignListing listing = new DesignListing(treatments, limit);
        List<Design> lattices = lattices(treatments, replicates);
        List<TwoPlotSize> sizes = listing.twoPlotSizes(replicates, !lattices.isEmpty());
        for (int i = 0; i < sizes.size(); i++) {
            progress.report("Enumerating", (double) i / sizes.size());
            listing.addTwoPlot(sizes.get(i));
        }
        lattices.forEach(lattice -> listing.add(Candidate.of(lattice)));
        if (!sizes.stream().allMatch(size -> size.remainder().isStored())) {
            listing.notes.add(
                    "Past " + Catalogue.MOST_STORED_TREATMENTS + " treatments or " + Catalogue.MOST_STORED_REPLICATES
                            + " replicates, only constructed designs are listed. 'furrow catalogue best' searches for better ones.");
        }
        if (!listing.partlyEnumerated.isEmpty()) {
            listing.notes.add("For " + Words.list(listing.partlyEnumerated) + " replicates there are too many "
                    + "circulants to try them all; the best that exchanging steps found is listed.");
        }
        return new DesignList(treatments, List.copyOf(listing.lines), listing.unlisted, List.copyOf(listing.notes));
    }

    /** The lattice in the replicates asked for, or else those whose replicates all differ. */
    private static List<Design> lattices(int treatments, OptionalInt replicates) {
        Limit.ENTRIES.require(treatments, 2);
        return LatticeShape.of(treatments).stream()
                .flatMapToInt(shape -> replicates.isPresent()
                        ? replicates.stream()
                        : IntStream.rangeClosed(2, Math.min(MOST_REPLICATES_UNASKED, shape.distinctReplicates())))
                .mapToObj(count -> Designs.of("lattice", treatments, count))
                .toList();
    }

    private List<TwoPlotSize> twoPlotSizes(OptionalInt replicates, boolean hasLattices) {
        try {
            if (replicates.isPresent()) {
                return List.of(TwoPlotSize.possible(treatments, replicates.getAsInt()));
            }
            Limit.requireTwoPlot(treatments, 2);
        } catch (InputException noTwoPlotDesign) {
            if (!hasLattices) {
                throw noTwoPlotDesign;
            }
            notes.add(String.valueOf(noTwoPlotDesign.getMessage()));
            return List.of();
        }
        if (treatments <= IN_FULL_UP_TO) {
            return TwoPlotSize.upTo(treatments, Math.max(2, treatments - 1));
        }
        notes.add("Designs in up to " + MOST_REPLICATES_UNASKED
                + " replicates are listed. Ask for more by their number.");
        return TwoPlotSize.upTo(treatments, MOST_REPLICATES_UNASKED);
    }

    private void addTwoPlot(TwoPlotSize size) {
        if (size.copies() > 0) {
            add(TwoPlotChoice.known(size).best());
            return;
        }
        ClassicPool classic = ClassicPool.of(size);
        if (!classic.everyCirculant()) {
            partlyEnumerated.add(size.replicates());
        }
        List<Candidate> candidates = new ArrayList<>(classic.candidates());
        candidates.addAll(Candidate.stored(size));
        candidates.sort(Candidate.BEST_FIRST);
        candidates.stream().limit(limit).forEach(this::add);
        unlisted += Math.max(0, candidates.size() - limit);
    }

    private void add(Candidate candidate) {
        Design design = candidate.design();
        lines.add(new DesignList.Line(
                design.id(),
                design.title(),
                design.plots() / treatments,
                design.plots() / design.blocks().size(),
                design.blocks().size(),
                design.errorDf(),
                candidate.efficiency()));
    }
}
