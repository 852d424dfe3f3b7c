/** The analyses of trials whose factors lie on different units, at one site and across sites. */
@NullMarked
package org.furrow.analyzer.internal.analysis.strata;

import org.jspecify.annotations.NullMarked;
