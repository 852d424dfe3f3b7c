/** The local web app. Not part of the public interface. */
@NullMarked
package org.furrow.site.internal.app;

import org.jspecify.annotations.NullMarked;
