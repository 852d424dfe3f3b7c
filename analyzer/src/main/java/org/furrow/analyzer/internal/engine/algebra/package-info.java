/** The linear algebra of the mixed-model equations. It knows nothing of variances or trials. */
@NullMarked
package org.furrow.analyzer.internal.engine.algebra;

import org.jspecify.annotations.NullMarked;
