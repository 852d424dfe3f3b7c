/** Turns the HTML of a template into a PDF. */
@NullMarked
package org.furrow.templates.internal.pdf;

import org.jspecify.annotations.NullMarked;
