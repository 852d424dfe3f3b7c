/** The door through which a plugin has Furrow's engine fit its own terms. */
@NullMarked
package org.furrow.analyzer.model;

import org.jspecify.annotations.NullMarked;
