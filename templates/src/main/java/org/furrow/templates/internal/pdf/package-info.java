/** Makes PDFs: it draws text, boxes and QR codes directly, or lays out the HTML of a user's template. */
@NullMarked
package org.furrow.templates.internal.pdf;

import org.jspecify.annotations.NullMarked;
