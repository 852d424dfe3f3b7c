package org.furrow.analyzer;

/** What the columns of numbers are that stand side by side in a sheet. */
public enum SideBySide {
    /** Each is a replicate. */
    REPLICATES,
    /** Each is a site, a year, or a site in a year. */
    ENVIRONMENTS,
    /** Each is an entry. */
    ENTRIES,
    /** Each is a trait, so the sheet is read as it stands. */
    TRAITS
}
