/** The families of constructed designs, each of which builds a design from its ID. */
@NullMarked
package org.furrow.catalogue.internal.families;

import org.jspecify.annotations.NullMarked;
