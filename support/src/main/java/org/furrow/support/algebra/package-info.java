/** Dense matrices and vectors. */
@NullMarked
package org.furrow.support.algebra;

import org.jspecify.annotations.NullMarked;
