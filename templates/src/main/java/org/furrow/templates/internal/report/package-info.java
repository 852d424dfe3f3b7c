/** Turns findings into the tables and charts of a report. It lays numbers out, and estimates none. */
@NullMarked
package org.furrow.templates.internal.report;

import org.jspecify.annotations.NullMarked;
