/** The searched designs that ship with Furrow. */
@NullMarked
package org.furrow.catalogue.internal.stored;

import org.jspecify.annotations.NullMarked;
