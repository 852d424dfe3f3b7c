/** The spatial model: the design's own, with the rows, the columns and the correlated soil of each field. */
@NullMarked
package org.furrow.analyzer.internal.analysis.spatial;

import org.jspecify.annotations.NullMarked;
