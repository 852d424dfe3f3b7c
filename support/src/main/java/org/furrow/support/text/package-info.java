/** Wording, numbers and names as people read and type them. */
@NullMarked
package org.furrow.support.text;

import org.jspecify.annotations.NullMarked;
