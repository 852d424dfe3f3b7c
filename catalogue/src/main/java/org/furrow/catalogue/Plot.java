package org.furrow.catalogue;

/**
 * One sown plot of a plan.
 *
 * @param number its number, unique within its site; plots are sown in this order
 * @param replicate its replicate, from 1; 0 if the design has none
 * @param block its block within the replicate (the main plot in a split-plot), from 1; 0 if the design has none
 * @param row its row in the field, from 1 at the starting corner, borders not counted
 * @param column its column in the field, counted in the same way
 * @param entry the {@link Entry#number} sown in it
 */
public record Plot(int number, int replicate, int block, int row, int column, int entry) {}
