/**
 * The search for efficient block designs, and the bounds that tell how good they are.
 *
 * <p>The criterion is the sum of the reciprocals of the canonical efficiency factors (the A-criterion). A move swaps
 * two plots, within one replicate if the design is resolvable. That changes the information matrix by rank two, so a
 * move is judged and made without a new inversion. Where there are fewer blocks than entries, the work is done on the
 * dual design.
 *
 * <p>The {@code Optimizer} starts from constructed designs: the best circulant or partially balanced two-plot design,
 * or some rows of a square lattice. It then searches among symmetric designs, for up to ten abelian groups; if the
 * blocks are uneven, it does so for the nearest number of entries with even blocks. Free interchange goes on from all
 * those and from random designs. The search ends early at the bound, which is the least of those in {@code
 * EfficiencyBounds}.
 *
 * <p>The IDs are {@code alpha-ENTRIES-BLOCKSIZE-REPLICATES-digest}, the same with {@code blocks-} where blocks are not
 * grouped in replicates, and {@code two-plot-ENTRIES-REPLICATES-digest}. An effort above 1 stands before the digest, as
 * {@code -e10}.
 */
@NullMarked
package org.furrow.generator.internal.search;

import org.jspecify.annotations.NullMarked;
