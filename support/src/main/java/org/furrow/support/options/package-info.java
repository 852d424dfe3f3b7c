/** An option's one declaration, which the command line, the web form and the command that is shown all read. */
@NullMarked
package org.furrow.support.options;

import org.jspecify.annotations.NullMarked;
