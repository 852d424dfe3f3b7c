/** Designs, their measures, the published tables and the plan record. */
@NullMarked
package org.furrow.catalogue;

import org.jspecify.annotations.NullMarked;
