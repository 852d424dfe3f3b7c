package org.furrow.analyzer;

import com.google.common.primitives.ImmutableDoubleArray;

/**
 * A trait or covariate.
 *
 * @param name its name
 * @param values one value for each plot of the harvest, NaN where the plot is lost or excluded
 */
public record Variate(String name, ImmutableDoubleArray values) {}
