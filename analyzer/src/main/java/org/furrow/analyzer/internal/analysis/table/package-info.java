/** The analyses of the table of entries by environments, which comes from plots or is given as it is. */
@NullMarked
package org.furrow.analyzer.internal.analysis.table;

import org.jspecify.annotations.NullMarked;
