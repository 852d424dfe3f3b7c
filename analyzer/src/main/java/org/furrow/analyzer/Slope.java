package org.furrow.analyzer;

/**
 * The regression of a trait on a covariate.
 *
 * @param covariate the covariate's name
 * @param value the change in the trait per unit of the covariate
 * @param se its standard error
 * @param df the degrees of freedom of its t test
 * @param p the two-sided p value of that test
 */
public record Slope(String covariate, double value, double se, double df, double p) {}
