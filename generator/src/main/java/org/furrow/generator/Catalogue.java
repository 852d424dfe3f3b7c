package org.furrow.generator;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Measures;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.RowColumnId;
import org.furrow.catalogue.SearchedId;
import org.furrow.catalogue.StoredCatalogue;
import org.furrow.generator.internal.rowcolumn.RowColumnSearch;
import org.furrow.generator.internal.search.DesignSearch;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.furrow.support.text.Digest;
import org.furrow.support.text.Words;

/** Looks designs up: the best of a size, those of a size, or the one with an ID. */
public final class Catalogue {
    /** The best two-plot designs ship with Furrow for up to this many treatments. */
    public static final int MOST_STORED_TREATMENTS = TwoPlotSize.LARGEST_STORED.treatments();
    /** They do so for up to this many replicates. */
    public static final int MOST_STORED_REPLICATES = TwoPlotSize.LARGEST_STORED.replicates();

    private static final int FEWEST_ERROR_DF = 5;
    private static final int LONGEST_ID = 200;

    private Catalogue() {}

    /**
     * The best two-plot design of a size. A tie goes to a constructed design, and among those to the circulant.
     *
     * @param effort 1 for the usual search, which the stored catalogue has done already; more searches that many times
     *     as long
     * @throws InputException if no design has this size; the message names the nearest sizes that have one
     */
    public static BestDesign best(int treatments, int replicates, Pool pool, int effort, Progress progress) {
        TwoPlotSize size = TwoPlotSize.possible(treatments, replicates);
        DesignSearch.requireEffort(effort);
        if (pool == Pool.CLASSIC && effort > 1) {
            throw new InputException("The classic pool is not searched, so more effort cannot help. Use --pool all.");
        }
        TwoPlotChoice choice = TwoPlotChoice.of(size, pool, effort, progress);
        Design design = choice.best().design();
        double efficiency = choice.best().efficiency();
        return new BestDesign(
                design,
                efficiency,
                Standings.of(size, choice),
                BulletinDesign.beside(size, efficiency).orElse(null),
                choice.notes(),
                warnings(design.errorDf()));
    }

    /**
     * The design with an ID, in any case: constructed, stored, used by a plan in this folder, or found again by
     * repeating its search.
     *
     * @throws InputException if there is none; the message names the nearest ID that there is
     */
    public static Design design(String id, Path plans, Progress progress) {
        String typed = Words.lower(id);
        if (typed.length() > LONGEST_ID) {
            throw new InputException("That is not a design ID: none is longer than " + LONGEST_ID + " characters.");
        }
        return find(typed, plans, progress).orElseThrow(() -> unknown(typed, PlanStore.at(plans)));
    }

    /** As {@link #design}, but empty for an ID that no family knows. */
    public static Optional<Design> find(String id, Path plans, Progress progress) {
        String typed = Words.lower(id);
        if (typed.length() > LONGEST_ID) {
            return Optional.empty();
        }
        return Designs.find(typed)
                .or(() -> PlanStore.at(plans).design(typed))
                .or(() -> wouldBeStored(typed) ? Optional.empty() : searchedAgain(typed, progress))
                .or(() -> Designs.find(typed, base -> find(base, plans, progress)));
    }

    private static Optional<Design> searchedAgain(String id, Progress progress) {
        Optional<Design> found = DesignSearch.repeat(id, progress).or(() -> RowColumnSearch.repeat(id, progress));
        if (found.isPresent() && !found.get().id().equals(id)) {
            throw new InputException("No design has the ID '" + id + "'. Did you mean "
                    + found.get().id()
                    + "? If the ID is right, use --plans to name the folder of a plan made with it.");
        }
        return found;
    }

    /** Within the stored sizes the usual effort searches nothing, so an unknown digest there is a slip of the pen. */
    private static boolean wouldBeStored(String id) {
        return SearchedId.parse(id)
                .filter(search -> search.blocking() == SearchedId.Blocking.TWO_PLOT && search.effort() == 1)
                .filter(search -> new TwoPlotSize(search.treatments(), search.replicates()).isStored())
                .isPresent();
    }

    private static InputException unknown(String id, PlanStore store) {
        List<String> planIds = store.ids();
        if (planIds.contains(id)) {
            return new InputException("'" + id + "' is a plan ID. Its design is " + Digest.stem(id) + ".");
        }
        // Of IDs that are equally near, one that was only cut short is the likelier.
        Stream<String> known = Stream.concat(planIds.stream().map(Digest::stem), Designs.idsNear(id))
                .sorted(Comparator.comparing(candidate -> !candidate.startsWith(id)));
        String nearest = Words.nearest(id, known).orElseThrow();
        if (!nearest.startsWith(id)
                && (SearchedId.parse(id + "-aaaaaaaa").isPresent()
                        || RowColumnId.parse(id + "-aaaaaaaa").isPresent())) {
            return new InputException("No design has the ID '" + id + "'. That of a searched design ends in a digest,"
                    + " which 'furrow plan' or 'furrow catalogue best' gives.");
        }
        return new InputException("No design has the ID '" + id + "'. Did you mean " + nearest
                + "? 'furrow catalogue list --treatments N' lists the designs of a size.");
    }

    /** The measures of an answer from {@link #best}, with its standing and notes. */
    public static DesignProfile profile(BestDesign best) {
        return DesignProfile.of(
                best.design(),
                Measures.of(best.design()),
                best.standing(),
                best.bulletin(),
                best.notes(),
                best.warnings());
    }

    /** The measures and the standing of any design. Nothing is searched. */
    public static DesignProfile profile(Design design) {
        Measures measures = Measures.of(design);
        double efficiency = measures.efficiency();
        return DesignProfile.of(
                design,
                measures,
                Standings.of(design, efficiency).orElse(null),
                TwoPlotSize.of(design)
                        .flatMap(size -> BulletinDesign.beside(size, efficiency))
                        .orElse(null),
                List.of(),
                warnings(measures.errorDf()));
    }

    private static List<String> warnings(int errorDf) {
        return errorDf >= FEWEST_ERROR_DF
                ? List.of()
                : List.of("The design leaves " + Words.count(errorDf, "degree", "degrees")
                        + " of freedom for error. With fewer than " + FEWEST_ERROR_DF
                        + ", standard errors and tests are unreliable; add replicates.");
    }

    /**
     * The constructed and stored two-plot designs for a number of treatments, and its lattices.
     *
     * @param replicates the number of replicates, or empty for each number in turn
     * @param limit the most two-plot designs to list for one number of replicates
     */
    public static DesignList list(int treatments, OptionalInt replicates, int limit, Progress progress) {
        return DesignListing.of(treatments, replicates, limit, progress);
    }

    /** Recomputes the printed tables of Zoellner and Kempthorne (1954) and compares. */
    public static Verification verify() {
        return BulletinCheck.of(Bulletin.shipped());
    }

    /**
     * Searches the stored sizes again, and adds what is better to a {@link StoredCatalogue} in a file, which is begun if
     * it is not there.
     *
     * @param treatments only the sizes with this many treatments, or empty for all
     * @param added hears the ID of each design that is added
     * @return how many designs the file then has
     */
    public static int rebuild(
            Path file, OptionalInt treatments, int effort, Progress progress, Consumer<String> added) {
        List<TwoPlotSize> sizes = TwoPlotSize.stored().stream()
                .filter(size -> size.treatments() == treatments.orElse(size.treatments()))
                .toList();
        if (sizes.isEmpty()) {
            throw new InputException("The stored catalogue covers 2 to " + MOST_STORED_TREATMENTS + " treatments, not "
                    + treatments.orElseThrow() + ".");
        }
        return Rebuild.run(file, sizes, effort, progress, added);
    }
}
