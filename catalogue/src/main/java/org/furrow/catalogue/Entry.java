package org.furrow.catalogue;

/**
 * One thing under test.
 *
 * @param number its number, from 1, the same at every site
 * @param name its name; {@code main:sub} in a split-plot
 * @param check whether it is a check
 * @param main its main-plot level in a split-plot, else empty
 * @param sub its subplot level in a split-plot, else empty
 */
public record Entry(int number, String name, boolean check, String main, String sub) {}
