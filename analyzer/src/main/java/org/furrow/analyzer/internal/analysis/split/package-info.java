/** The analyses of a split-plot, at one site and across sites. */
@NullMarked
package org.furrow.analyzer.internal.analysis.split;

import org.jspecify.annotations.NullMarked;
