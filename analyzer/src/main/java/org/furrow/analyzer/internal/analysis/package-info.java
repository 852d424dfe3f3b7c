/**
 * What the built-in analyses share: terms from plots, and the parts of a result from a fit.
 *
 * <p>To add an analysis:
 *
 * <ol>
 *   <li>Extend {@code BuiltInAnalysis}, with its name, the structures and scopes that it applies to, and a {@code
 *       Result} for some {@code Observations}. {@code SiteReml} shows how to use the engine, and {@code Factorial}
 *       gives any fit with fixed entries its factors' tests, means, trends and finding.
 *   <li>List it in {@code META-INF/services/org.furrow.analyzer.Analysis}. Of the results that ask to be recommended,
 *       the one whose analysis is listed first leads, unless another supersedes it.
 *   <li>Test it against a paper or an independent program, and describe it in docs/methods.md.
 * </ol>
 *
 * <p>The summary, the report and the JSON show any {@code Result}, so none of them changes.
 */
@NullMarked
package org.furrow.analyzer.internal.analysis;

import org.jspecify.annotations.NullMarked;
