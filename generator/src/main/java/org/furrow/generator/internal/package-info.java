/** The generator's workings, not meant for callers; anything here may change. */
@NullMarked
package org.furrow.generator.internal;

import org.jspecify.annotations.NullMarked;
