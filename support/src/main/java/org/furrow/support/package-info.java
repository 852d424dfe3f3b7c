/** What knows nothing of trials and serves several modules. It is for Furrow alone: no promise covers it. */
@NullMarked
package org.furrow.support;

import org.jspecify.annotations.NullMarked;
