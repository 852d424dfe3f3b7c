package org.furrow.catalogue;

/**
 * A named number.
 *
 * @param key its name in JSON
 * @param label its name on a page, with its unit if it has one
 * @param value the number
 */
public record Figure(String key, String label, double value) {}
