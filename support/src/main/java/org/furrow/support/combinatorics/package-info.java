/** Incidence structures, finite fields, nets and lattices, on plain numbers. */
@NullMarked
package org.furrow.support.combinatorics;

import org.jspecify.annotations.NullMarked;
