/** The analyses of a block design or an augmented design across sites. */
@NullMarked
package org.furrow.analyzer.internal.analysis.sites;

import org.jspecify.annotations.NullMarked;
