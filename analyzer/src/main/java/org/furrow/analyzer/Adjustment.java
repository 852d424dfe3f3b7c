package org.furrow.analyzer;

/** How the p values of pairwise differences allow for their number. */
public enum Adjustment {
    /** By the studentized range, with each pair's own standard error (Tukey-Kramer). */
    TUKEY,
    /** By Holm's step-down rule. */
    HOLM,
    /** Not at all. */
    NONE
}
