/** Tables in and out, as people save them. */
@NullMarked
package org.furrow.sheets;

import org.jspecify.annotations.NullMarked;
