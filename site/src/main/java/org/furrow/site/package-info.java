/** The catalogue as a web site, and the local web app. */
@NullMarked
package org.furrow.site;

import org.jspecify.annotations.NullMarked;
