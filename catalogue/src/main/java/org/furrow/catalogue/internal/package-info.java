/** Shared by Furrow's modules and not meant for callers; anything here may change. */
@NullMarked
package org.furrow.catalogue.internal;

import org.jspecify.annotations.NullMarked;
