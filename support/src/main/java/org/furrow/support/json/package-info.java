/** Records as JSON. */
@NullMarked
package org.furrow.support.json;

import org.jspecify.annotations.NullMarked;
