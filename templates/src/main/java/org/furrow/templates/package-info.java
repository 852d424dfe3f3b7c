/** Renders plans, labels, reports and charts. */
@NullMarked
package org.furrow.templates;

import org.jspecify.annotations.NullMarked;
