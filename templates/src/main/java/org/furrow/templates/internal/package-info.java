/** The Freemarker configuration and the stylesheet that all of Furrow's pages share. */
@NullMarked
package org.furrow.templates.internal;

import org.jspecify.annotations.NullMarked;
