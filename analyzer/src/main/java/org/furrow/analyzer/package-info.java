/** Matches a harvest to its plan and analyses it. */
@NullMarked
package org.furrow.analyzer;

import org.jspecify.annotations.NullMarked;
