/** What the built-in analyses share: terms from plots, and the parts of a result from a fit. */
@NullMarked
package org.furrow.analyzer.internal.analysis;

import org.jspecify.annotations.NullMarked;
