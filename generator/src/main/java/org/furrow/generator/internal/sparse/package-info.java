/** Sparse testing: which entries go to which sites, and the precision that results. */
@NullMarked
package org.furrow.generator.internal.sparse;

import org.jspecify.annotations.NullMarked;
