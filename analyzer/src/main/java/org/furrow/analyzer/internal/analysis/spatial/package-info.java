/**
 * The spatial model: the design's own, with the rows, the columns and the correlated soil of each field.
 *
 * <p>The likelihood may have several peaks, so a field of up to about 400 plots is started from correlations of 0.5 and
 * of 0.9, and a larger one from 0.8. One factor widens all the differences of a result; it comes from a sample of pairs
 * of entries. A mean's own standard error is not widened, and its interval has at least the degrees of freedom of a
 * difference.
 *
 * <p>With random entries, the gain is the ratio of the errors that the two generalized heritabilities imply. The
 * entries that moved are those of the best tenth, at least 3 and at most 10. The fitted soil is all that a plot's place
 * adds, with replicates, blocks and trends. A plot's fitted value is what the other plots predict for it, and the
 * variogram is of residuals with the patches of soil left in.
 */
@NullMarked
package org.furrow.analyzer.internal.analysis.spatial;

import org.jspecify.annotations.NullMarked;
