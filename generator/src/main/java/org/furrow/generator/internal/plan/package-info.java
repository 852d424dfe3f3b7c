/** The families that can be planned, and the one randomizer and layout that serve them all. */
@NullMarked
package org.furrow.generator.internal.plan;

import org.jspecify.annotations.NullMarked;
