/** The search by swaps of two plots that row-column and partially replicated designs share, and its budget. */
@NullMarked
package org.furrow.generator.internal.interchange;

import org.jspecify.annotations.NullMarked;
