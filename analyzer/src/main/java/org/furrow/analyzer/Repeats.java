package org.furrow.analyzer;

/** What to make of several values of one trait on one plot. */
public enum Repeats {
    /** Their mean. */
    MEAN,
    /** The earliest: by the Field Book app's {@code number}, else by timestamp, else by the order of the rows. */
    FIRST,
    /** The latest, in the same order. */
    LAST
}
