package org.furrow.analyzer;

import java.util.Arrays;
import java.util.Locale;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/** What a column of a harvest sheet says about a plot, other than a measurement. */
public enum Role {
    /** The plan's ID. */
    PLAN_ID,
    /** An ID that is unique over all sites. */
    PLOT_ID,
    /** The site. */
    SITE,
    /** The plot's number. */
    PLOT,
    /** The replicate within the site. */
    REP,
    /** The block within the replicate. */
    BLOCK,
    /** The row in the field. */
    ROW,
    /** The column in the field. */
    COLUMN,
    /** The entry's name. */
    ENTRY,
    /** Whether the entry is a check. */
    CHECK,
    /** The main-plot level of a split-plot, or that of the main strips. */
    MAIN,
    /** The subplot level of a split-plot. */
    SUB,
    /** The level of a factor that splits the subplots again. */
    SUBSUB,
    /** The number of a sample within its plot. */
    SAMPLE,
    /** The year or season. */
    YEAR,
    /** The trial, where a site has several in one year. */
    TRIAL,
    /** The standard error of a mean, in a table of means. */
    SE;

    /** The name used by {@code --column}, which is also its header in a field book. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The role with this label, in any case. */
    public static Role of(String label) {
        return Arrays.stream(values())
                .filter(role -> role.label().equalsIgnoreCase(label.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + label + "' is not a role. The roles are "
                        + Words.list(Arrays.stream(values()).map(Role::label).toList()) + "."));
    }
}
