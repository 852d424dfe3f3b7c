/** Fills the stored catalogue of two-plot designs. */
@NullMarked
package org.furrow.generator.internal.rebuild;

import org.jspecify.annotations.NullMarked;
