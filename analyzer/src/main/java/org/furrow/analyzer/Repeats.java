package org.furrow.analyzer;

/** What to make of several values of one trait on one plot. */
public enum Repeats {
    /** Their mean. */
    MEAN,
    /** The earliest: by timestamp if every value has one, else by the order of the rows. */
    FIRST,
    /** The latest, in the same order. */
    LAST
}
