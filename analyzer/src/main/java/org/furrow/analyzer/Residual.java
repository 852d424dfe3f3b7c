package org.furrow.analyzer;

/**
 * How well the model fits one plot. A number that does not apply is NaN.
 *
 * @param plot the plot
 * @param value what was measured
 * @param fitted what the model gives
 * @param studentized the residual over its standard error; NaN for a plot that alone determines its fitted value
 * @param quantile the normal quantile of the studentized residual's rank
 * @param suspect whether the residual is too large to be put down to chance
 */
public record Residual(
        HarvestPlot plot, double value, double fitted, double studentized, double quantile, boolean suspect) {}
