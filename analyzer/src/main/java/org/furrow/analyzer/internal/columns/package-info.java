/**
 * Reads a trial's design from the ways in which a sheet's columns divide its rows. Headers are evidence, and the values
 * decide. {@link org.furrow.analyzer.internal.columns.Readings} is the way in.
 */
@NullMarked
package org.furrow.analyzer.internal.columns;

import org.jspecify.annotations.NullMarked;
