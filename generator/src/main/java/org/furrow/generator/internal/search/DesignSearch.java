package org.furrow.generator.internal.search;

import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.SearchedId;
import org.furrow.catalogue.SearchedId.Blocking;
import org.furrow.generator.internal.twoplot.ClassicPool;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.furrow.support.text.Words;

/**
 * Searches for the design of a size with the highest efficiency factor.
 *
 * <p>The same request gives the same design on every machine, and the design's ID names the request, so {@link
 * #repeat} finds it again. Effort 1 is the usual search, and effort N takes N times as many steps. Interrupting the
 * calling thread ends a search with a {@link java.util.concurrent.CancellationException}.
 */
public final class DesignSearch {
    private static final int MOST_EFFORT = 100;

    private static final int FEWEST_ENTRIES = 4;

    private DesignSearch() {}

    /**
     * A regular two-plot design, at least as efficient as the best of the constructed designs of its size.
     *
     * @param constructed those designs; the best is one of the search's starts
     */
    public static Design twoPlot(ClassicPool constructed, int effort, Progress progress) {
        Design start = constructed.best().design();
        int replicates = start.replicates().orElseThrow();
        SearchedId id = new SearchedId(Blocking.TWO_PLOT, start.treatments(), 2, replicates, effort);
        DesignSize sizes =
                new DesignSize(start.treatments(), replicates, start.blocks().size(), false);
        return search(id, sizes, List.<int[][]>of(start.blocksFromZero()), progress);
    }

    /**
     * A design in complete replicates, each cut into {@link BlockSize#blocksPerReplicate} blocks.
     *
     * @throws InputException if a size is out of range
     */
    public static Design resolvable(int entries, int blockSize, int replicates, int effort, Progress progress) {
        requireResolvable(entries, blockSize, replicates);
        int blocks = BlockSize.blocksPerReplicate(entries, blockSize);
        DesignSize sizes = new DesignSize(entries, replicates, blocks * replicates, true);
        SearchedId id =
                new SearchedId(Blocking.ALPHA, entries, Math.min(blockSize, sizes.largestBlock()), replicates, effort);
        return search(id, sizes, Starts.fromLattice(sizes).stream().toList(), progress);
    }

    /**
     * An equally replicated design in blocks of one size, which are not grouped into replicates.
     *
     * @throws InputException if a size is out of range, or the plots do not fill whole blocks
     */
    public static Design blocks(int treatments, int blockSize, int replicates, int effort, Progress progress) {
        Limit.CHECKS.require(treatments, 3);
        Limit.REPLICATES.require(replicates, 2);
        requireIncomplete(treatments, blockSize);
        if (treatments * replicates % blockSize != 0) {
            throw new InputException(new TwoPlotSize(treatments, replicates) + " make "
                    + Words.count((long) treatments * replicates, "plot") + ", which do not fill blocks of "
                    + blockSize + ". Change the block size or the number of replicates.");
        }
        DesignSize sizes = new DesignSize(treatments, replicates, treatments * replicates / blockSize, false);
        return search(
                new SearchedId(Blocking.BLOCKS, treatments, blockSize, replicates, effort), sizes, List.of(), progress);
    }

    /** The design that the search named by a lower-case ID leads to, whatever the ID's digest. Empty if it names no search. */
    public static Optional<Design> repeat(String id, Progress progress) {
        return SearchedId.parse(id).flatMap(search -> run(search, progress));
    }

    private static Optional<Design> run(SearchedId id, Progress progress) {
        return switch (id.blocking()) {
            case ALPHA ->
                Optional.of(resolvable(id.treatments(), id.blockSize(), id.replicates(), id.effort(), progress));
            case BLOCKS -> Optional.of(blocks(id.treatments(), id.blockSize(), id.replicates(), id.effort(), progress));
            case TWO_PLOT ->
                Optional.of(TwoPlotSize.possible(id.treatments(), id.replicates()))
                        .filter(size -> size.copies() == 0)
                        .map(size -> twoPlot(ClassicPool.of(size), id.effort(), progress));
        };
    }

    private static Design search(SearchedId id, DesignSize sizes, List<int[][]> constructed, Progress progress) {
        requireEffort(id.effort());
        int threads = Runtime.getRuntime().availableProcessors();
        return id.design(Optimizer.search(sizes, constructed, id.effort(), threads, progress)
                .blocks());
    }

    /** Refuses what {@link #resolvable} would. Up to 200 entries, as the checks of a trial, may have 100 replicates. */
    public static void requireResolvable(int entries, int blockSize, int replicates) {
        Limit.ALPHA_ENTRIES.require(entries, FEWEST_ENTRIES);
        (entries <= Limit.CHECKS.most() ? Limit.REPLICATES : Limit.ALPHA_REPLICATES).require(replicates, 2);
        requireIncomplete(entries, blockSize);
    }

    /** Refuses an effort that is out of range. */
    public static void requireEffort(int effort) {
        if (effort < 1 || effort > MOST_EFFORT) {
            throw new InputException("--effort must be from 1 to " + MOST_EFFORT + ", not " + effort + ".");
        }
    }

    private static void requireIncomplete(int entries, int blockSize) {
        if (blockSize < 2 || blockSize >= entries) {
            throw new InputException("The block size for " + Words.count(entries, "entry", "entries")
                    + " must be from 2 to " + (entries - 1) + ", not " + blockSize + "."
                    + (blockSize < 2 ? "" : " For complete blocks, use 'furrow plan rcb'."));
        }
    }
}
