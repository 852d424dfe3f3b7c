package org.furrow.catalogue;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furrow.catalogue.internal.families.AugmentedDesigns;
import org.furrow.catalogue.internal.families.Balanced;
import org.furrow.catalogue.internal.families.CheckedDesigns;
import org.furrow.catalogue.internal.families.CirculantFamily;
import org.furrow.catalogue.internal.families.CompleteBlocks;
import org.furrow.catalogue.internal.families.DesignFamily;
import org.furrow.catalogue.internal.families.ExtraPlots;
import org.furrow.catalogue.internal.families.Factorials;
import org.furrow.catalogue.internal.families.LatinSquares;
import org.furrow.catalogue.internal.families.Lattices;
import org.furrow.catalogue.internal.families.Pbibds;
import org.furrow.catalogue.internal.families.PrepDesigns;
import org.furrow.catalogue.internal.families.RowColumnDesigns;
import org.furrow.catalogue.internal.families.SizedFamily;
import org.furrow.catalogue.internal.families.SplitPlots;
import org.furrow.catalogue.internal.families.Unblocked;
import org.furrow.support.text.Words;

/** The registry of design families: rebuilds a constructed or stored design from its ID. */
public final class Designs {
    private static final List<SizedFamily> SIZED = ImmutableList.<SizedFamily>builder()
            .add(new Lattices(), new CompleteBlocks(), new RowColumnDesigns())
            .addAll(SplitPlots.all())
            .add(new AugmentedDesigns(), new Unblocked(), new LatinSquares())
            .build();
    private static final List<DesignFamily> FAMILIES = ImmutableList.<DesignFamily>builder()
            .add(new CirculantFamily(), new Balanced(), new Pbibds())
            .addAll(SIZED)
            .add(new CheckedDesigns(), new ExtraPlots(), new Factorials(), new PrepDesigns())
            .build();

    private Designs() {}

    /** The design with this ID, in any case, if a family knows it. */
    public static Optional<Design> find(String id) {
        return find(id, Designs::find);
    }

    /**
     * As {@link #find(String)}, for a design that enlarges one that only the caller has. For {@code check2-BASE},
     * {@code bases} is asked for the design with the ID BASE.
     */
    public static Optional<Design> find(String id, Function<String, Optional<Design>> bases) {
        String lower = Words.lower(id);
        return FAMILIES.stream()
                .flatMap(family -> family.build(lower, bases).stream())
                .findFirst()
                .or(() -> SearchedId.parse(lower)
                        .flatMap(search -> StoredCatalogue.shipped().find(lower)));
    }

    /**
     * The design whose ID is this word and these sizes: {@code of("rcb", 12, 4)} is {@code rcb-12-4}.
     *
     * @throws InputException if a size is impossible
     * @throws IllegalArgumentException if no IDs have this word and that many sizes
     */
    public static Design of(String word, int... sizes) {
        return SIZED.stream()
                .flatMap(family -> family.of(word, sizes).stream())
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("No ID is " + word + " and " + sizes.length + " sizes"));
    }

    /** The constructed two-plot designs of a size that are partially balanced with two associate classes. */
    public static List<Design> partiallyBalanced(int treatments, int replicates) {
        return Pbibds.of(treatments, replicates);
    }

    /** The number of levels of each factor of the design with this ID; empty unless it has several factors. */
    public static List<Integer> factorLevels(String id) {
        return IdStructure.levels(Words.lower(id));
    }

    /** How many treatments of a design, numbered last, are checks that were added to its entries. */
    public static int addedChecks(Design design) {
        return FAMILIES.stream().mapToInt(family -> family.addedChecks(design)).sum();
    }

    /**
     * The kind of trial that a design ID stands for, or empty if it is of no family that this release knows. Nothing is
     * searched, so the digest of a searched design is taken on trust.
     */
    public static Optional<TrialKind> kindOf(String id) {
        String lower = Words.lower(id);
        return isKnown(lower) ? Optional.of(TrialKind.ofId(lower)) : Optional.empty();
    }

    private static boolean isKnown(String id) {
        try {
            return needsSearch(id) || find(id).isPresent();
        } catch (InputException ofAKnownFamily) {
            return true;
        }
    }

    private static boolean needsSearch(String id) {
        return SearchedId.parse(id).isPresent()
                || RowColumnId.parse(id).isPresent()
                || FAMILIES.stream().flatMap(family -> family.base(id).stream()).anyMatch(Designs::needsSearch);
    }

    /** Valid IDs, of every family, that someone who typed this one may have meant. */
    public static Stream<String> idsNear(String id) {
        String lower = Words.lower(id);
        return Stream.concat(
                FAMILIES.stream().flatMap(family -> family.idsNear(lower)), StoredCatalogue.shipped().ids().stream());
    }
}
