/** What the static site and the web app share. Not part of the public interface. */
@NullMarked
package org.furrow.site.internal;

import org.jspecify.annotations.NullMarked;
