/** The pages of the catalogue. The records here are what its templates read. */
@NullMarked
package org.furrow.site.internal.catalogue;

import org.jspecify.annotations.NullMarked;
