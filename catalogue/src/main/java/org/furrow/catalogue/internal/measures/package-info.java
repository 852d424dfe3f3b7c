/** The arithmetic behind a design's measures. */
@NullMarked
package org.furrow.catalogue.internal.measures;

import org.jspecify.annotations.NullMarked;
