package org.furrow.catalogue;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** How a trial was randomized, which decides how it is analysed. */
public enum TrialKind {
    /** Any design in complete or incomplete blocks. */
    BLOCKS("blocks", "", Recipes.blocks()),
    /** Replicated checks in blocks, among unreplicated new entries. */
    AUGMENTED("augmented", "augmented-", Recipes.blocks().augmented()),
    /** Replicated checks spread over rows and columns, among unreplicated new entries. */
    AUGMENTED_ROW_COLUMN(
            "augmented-row-column", "rowcol-", Recipes.rowsByColumns().augmented()),
    /** Main plots in replicates, each split into subplots. */
    SPLIT_PLOT("split-plot", "split-", Recipes.splitPlot()),
    /** Entries on plots at random, without blocks. */
    UNBLOCKED("unblocked", "crd-", Recipes.unblocked()),
    /** Rows that cross columns within each replicate. A Latin square is one replicate. */
    ROW_COLUMN("row-column", "square-", Recipes.rowsByColumnsInReplicates()),
    /** In each replicate, the strips of one factor cross those of another. */
    STRIP_PLOT("strip-plot", "strip-", Recipes.stripPlot());

    private final String label;
    private final String idPrefix;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Structure structure;

    TrialKind(String label, String idPrefix, Structure structure) {
        this.label = label;
        this.idPrefix = idPrefix;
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
                .filter(kind -> kind != BLOCKS && lower.startsWith(kind.idPrefix))
                .findFirst()
                .orElse(BLOCKS);
    }
}
