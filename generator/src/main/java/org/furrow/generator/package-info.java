/** Enumerates, searches, verifies, randomizes and lays out designs. */
@NullMarked
package org.furrow.generator;

import org.jspecify.annotations.NullMarked;
