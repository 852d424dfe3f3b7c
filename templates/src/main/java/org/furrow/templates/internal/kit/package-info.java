/** What goes out to the field. The public records here are the data model of the kit's templates. */
@NullMarked
package org.furrow.templates.internal.kit;

import org.jspecify.annotations.NullMarked;
