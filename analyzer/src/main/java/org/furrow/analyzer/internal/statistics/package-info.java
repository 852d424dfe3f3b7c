/** Distributions and multiple comparisons, apart from any model. */
@NullMarked
package org.furrow.analyzer.internal.statistics;

import org.jspecify.annotations.NullMarked;
