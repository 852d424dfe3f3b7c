/** Enumerates two-plot designs, chooses among them, and checks the published tables against them. */
@NullMarked
package org.furrow.generator.internal.twoplot;

import org.jspecify.annotations.NullMarked;
