/** The search for efficient block designs, and the bounds that tell how good they are. */
@NullMarked
package org.furrow.generator.internal.search;

import org.jspecify.annotations.NullMarked;
