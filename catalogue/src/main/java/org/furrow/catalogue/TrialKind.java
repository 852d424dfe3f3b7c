package org.furrow.catalogue;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** How a trial was randomized, which decides how it is analysed. */
public enum TrialKind {
    /** Any design in complete or incomplete blocks. */
    BLOCKS("blocks", Recipes.blocks()),
    /** Replicated checks in blocks, among unreplicated new entries. */
    AUGMENTED("augmented", Recipes.blocks().augmented(), "augmented-"),
    /** Replicated checks spread over rows and columns, among unreplicated new entries. */
    AUGMENTED_ROW_COLUMN("augmented-row-column", Recipes.rowsByColumns().augmented(), "rowcol-"),
    /** Main plots in replicates, each split into subplots. */
    SPLIT_PLOT("split-plot", Recipes.splitPlot(), "split-"),
    /** Entries on plots at random, without blocks. */
    UNBLOCKED("unblocked", Recipes.unblocked(), "crd-"),
    /** Rows that cross columns within each replicate. A Latin square is one replicate. */
    ROW_COLUMN("row-column", Recipes.rowsByColumnsInReplicates(), "square-", "row-column-"),
    /** In each replicate, the strips of one factor cross those of another. */
    STRIP_PLOT("strip-plot", Recipes.stripPlot(), "strip-"),
    /** Rows and columns within replicates, where the columns also run through all the replicates. */
    LATINIZED("latinized", Recipes.latinized(), "latinized-"),
    /** Entries in rows and columns, of which some have several plots at a site without being checks. */
    P_REP("p-rep", Recipes.rowsByColumns().partiallyReplicated(), "p-rep-", "sparse-"),
    /** No plots, but a table of the entries' means in several environments. */
    MEANS("means", Recipes.unblocked().summarized());

    private final String label;
    private final ImmutableList<String> idPrefixes;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Structure structure;

    TrialKind(String label, Structure structure, String... idPrefixes) {
        this.label = label;
        this.idPrefixes = ImmutableList.copyOf(idPrefixes);
        this.structure = structure;
    }

    /** The name used by {@code --design} and in JSON. */
    public String label() {
        return label;
    }

    /** Its units and factors. */
    public Structure structure() {
        return structure;
    }

    /** The kind with this label, in any case. */
    public static TrialKind of(String label) {
        return Arrays.stream(values())
                .filter(kind -> kind.label.equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + label + "' is not a kind of design. Use one of: "
                        + Arrays.stream(values()).map(TrialKind::label).collect(Collectors.joining(", ")) + "."));
    }

    /** The kind that a design ID or plan ID stands for. */
    public static TrialKind ofId(String id) {
        String lower = IdStructure.base(id.toLowerCase(Locale.ROOT));
        return Arrays.stream(values())
                .filter(kind -> kind.idPrefixes.stream().anyMatch(lower::startsWith))
                .findFirst()
                .orElse(BLOCKS);
    }
}
