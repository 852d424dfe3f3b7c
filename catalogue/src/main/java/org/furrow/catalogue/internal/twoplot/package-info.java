/** The constructed designs in blocks of two. */
@NullMarked
package org.furrow.catalogue.internal.twoplot;

import org.jspecify.annotations.NullMarked;
