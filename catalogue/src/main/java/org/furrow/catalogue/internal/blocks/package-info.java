/** The constructed designs in larger blocks. */
@NullMarked
package org.furrow.catalogue.internal.blocks;

import org.jspecify.annotations.NullMarked;
