/** Draws charts as lists of shapes and labels, which {@code chart.ftlh} writes as SVG. */
@NullMarked
package org.furrow.templates.internal.chart;

import org.jspecify.annotations.NullMarked;
