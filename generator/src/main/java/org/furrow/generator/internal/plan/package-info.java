/**
 * The families that can be planned, and the one randomizer and layout that serve them all.
 *
 * <p>To add a family:
 *
 * <ol>
 *   <li>If its designs are constructed, extend {@code SizedFamily} or implement {@code DesignFamily} in the catalogue,
 *       to build a {@code Design} from its ID, and list it in {@code Designs}. {@code CompleteBlocks} is a small model.
 *       The commands that take an ID then work.
 *   <li>Implement {@code PlanFamily}, with its name, its options and the design for a request, and list it in {@code
 *       PlanFamilies}. {@code CompleteBlockFamily} is a small model. The help, the planning form and {@code
 *       Planner.suggest} read that list.
 *   <li>Test its efficiency factor against a published or derived value, pin one plan ID, and describe it in
 *       docs/designs.md.
 * </ol>
 *
 * <p>A family in blocks needs no more, and {@code CrossedFactors} lets it plan a factorial. One with other units or
 * factors also needs a recipe, a {@code TrialKind}, an {@code Allotment} that names its entries, and a {@code Role} for
 * each new factor.
 *
 * <p>The n-th output of a {@code SplitMix64} that is started at the plan's seed seeds the generator of site n. The
 * {@code Randomizer} then shuffles, in this order: the new entries and the added checks, each among their like (not in
 * split-plots or strips); the plots of each block, in the design's order of blocks; the blocks of each replicate; and
 * the replicates. Latin squares are drawn afresh after the entries, by a {@code LatinChain} that stops at its (50 +
 * 2n^2)-th proper square. That number is not proved to be enough; the tests check the distribution at sides 4, 5 and
 * 29.
 */
@NullMarked
package org.furrow.generator.internal.plan;

import org.jspecify.annotations.NullMarked;
