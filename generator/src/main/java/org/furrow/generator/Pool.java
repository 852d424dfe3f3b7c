package org.furrow.generator;

/** The designs among which the best two-plot design is sought. */
public enum Pool {
    /** Circulants and two-class partially balanced designs, as in Zoellner and Kempthorne (1954). */
    CLASSIC,
    /** Those, and every design that enumeration or search can find. */
    ALL
}
