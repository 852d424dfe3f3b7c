package org.furrow.catalogue;

import java.util.List;

/**
 * Pairs of treatments that are compared alike. Variances are of an intrablock difference, in units of the error
 * variance.
 *
 * @param meetings the blocks that each pair shares
 * @param pairs how many pairs there are
 * @param variance their mean variance
 * @param least the smallest variance among them
 * @param most the largest
 * @param example one of the pairs
 */
public record PairClass(int meetings, long pairs, double variance, double least, double most, List<Integer> example) {}
