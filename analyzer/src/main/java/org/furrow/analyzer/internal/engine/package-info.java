/** The one mixed-model engine. An analysis declares the terms of a {@code Model} and reads its {@code Fit}. */
@NullMarked
package org.furrow.analyzer.internal.engine;

import org.jspecify.annotations.NullMarked;
