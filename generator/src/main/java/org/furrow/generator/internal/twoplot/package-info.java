/**
 * Enumerates two-plot designs, chooses among them, and checks the published tables against them.
 *
 * <p>The stored catalogue has a line for a size only where a search beats every constructed design. To improve it, run
 *
 * <pre>
 * ./furrow catalogue rebuild catalogue/src/main/resources/org/furrow/catalogue/two-plot.txt
 * </pre>
 *
 * <p>That adds each design that beats those known, saves after each gain, and never takes a line out. A whole rebuild
 * took 11 minutes of CPU time on a two-core machine. Append the IDs that it prints to the tests' {@code
 * shipped-ids.txt}: the tests hold the catalogue to that list, and recompute every efficiency from the blocks.
 */
@NullMarked
package org.furrow.generator.internal.twoplot;

import org.jspecify.annotations.NullMarked;
