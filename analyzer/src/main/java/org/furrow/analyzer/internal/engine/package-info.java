/**
 * The one mixed-model engine. An analysis declares the terms of a {@code Model} and reads its {@code Fit}.
 *
 * <p>It never forms a plots-by-plots matrix or a dense design matrix.
 *
 * <ol>
 *   <li>{@code Model} centres and scales the trait and covariates, so no tolerance depends on units.
 *   <li>A random term has a variance and a {@code Correlation}, whose inverse is sparse and whose parameters have names
 *       and bounds.
 *   <li>{@code Elimination}, in the package {@code algebra}, absorbs one factor, eliminates a second in patches or as a
 *       band, and leaves a dense core to invert. Only the elements of the inverse that traces and leverages need are
 *       formed.
 *   <li>What depends on the design alone is a {@code Layout}, which models with the same columns share.
 *   <li>{@code Reml} takes {@code NewtonStep}s within the {@code Tolerances}. A trial with up to 60 residual degrees of
 *       freedom is started from several places, since its likelihood may have several peaks.
 * </ol>
 *
 * <p>Degrees of freedom are Satterthwaite's, with Fai and Cornelius's extension for several contrasts together. They
 * are kept between 1 and the plots less the fixed effects. Large trials take three short cuts, which touch only degrees
 * of freedom and the standard errors of variances:
 *
 * <ul>
 *   <li>Above 1,000 plots, the variances' covariance comes from average information, not observed information.
 *   <li>Above 200,000 entries times plots, estimates whose variances are within a tenth share their degrees of freedom.
 *   <li>Of more than 60 contrasts, an even sample of 20 gives the denominator's degrees of freedom.
 * </ul>
 */
@NullMarked
package org.furrow.analyzer.internal.engine;

import org.jspecify.annotations.NullMarked;
