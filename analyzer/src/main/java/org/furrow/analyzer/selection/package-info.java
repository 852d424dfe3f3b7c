/** Puts the entries' means in all traits side by side, and decides which entries go on. */
@NullMarked
package org.furrow.analyzer.selection;

import org.jspecify.annotations.NullMarked;
