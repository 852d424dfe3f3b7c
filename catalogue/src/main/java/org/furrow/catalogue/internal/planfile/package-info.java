/** The file in which a plan is recorded. */
@NullMarked
package org.furrow.catalogue.internal.planfile;

import org.jspecify.annotations.NullMarked;
