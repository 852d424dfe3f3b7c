/** Partially replicated designs: which entries are doubled at a site, and where their plots lie. */
@NullMarked
package org.furrow.generator.internal.prep;

import org.jspecify.annotations.NullMarked;
