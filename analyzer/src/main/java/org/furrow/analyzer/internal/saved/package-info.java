/** Reads back the {@code results.json} that an analysis saved. */
@NullMarked
package org.furrow.analyzer.internal.saved;

import org.jspecify.annotations.NullMarked;
