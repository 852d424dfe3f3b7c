/** The analyses of one site of a block design or an augmented design. */
@NullMarked
package org.furrow.analyzer.internal.analysis.blocks;

import org.jspecify.annotations.NullMarked;
