/** The small languages in which options are written. */
@NullMarked
package org.furrow.analyzer.internal.options;

import org.jspecify.annotations.NullMarked;
