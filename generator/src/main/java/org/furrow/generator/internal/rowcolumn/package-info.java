/** Resolvable row-column designs: lattice squares, the search, and the bound that tells how good they are. */
@NullMarked
package org.furrow.generator.internal.rowcolumn;

import org.jspecify.annotations.NullMarked;
