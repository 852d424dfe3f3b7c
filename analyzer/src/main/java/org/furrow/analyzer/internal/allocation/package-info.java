/** The mathematics of dividing plots among entries, replicates and sites. */
@NullMarked
package org.furrow.analyzer.internal.allocation;

import org.jspecify.annotations.NullMarked;
