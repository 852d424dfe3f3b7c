/** Notices likely slips of the pen in a harvest, and words the cure. It changes nothing. */
@NullMarked
package org.furrow.analyzer.internal.slips;

import org.jspecify.annotations.NullMarked;
