/** Steps from table to table that bring a sheet, in the shape that people keep it, to one row for each plot. */
@NullMarked
package org.furrow.analyzer.internal.shapes;

import org.jspecify.annotations.NullMarked;
