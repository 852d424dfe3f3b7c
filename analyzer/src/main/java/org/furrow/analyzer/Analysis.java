package org.furrow.analyzer;

import org.furrow.catalogue.TrialKind;

/**
 * A way to analyse one trait. Implementations are found with {@link java.util.ServiceLoader}, the built-in ones too, and
 * are called from several threads at once.
 *
 * <ul>
 *   <li>Keep no state in the class.
 *   <li>A plugin may not be named {@code intrablock}, {@code classical} or {@code reml}. One that has the name of
 *       another built-in method takes its place.
 *   <li>{@link Observations} holds only the plots that have a value, already on the scale of {@code --transform}.
 *       Furrow transforms a result's means back. Its {@code result("reml")} gives another method's result to build on.
 *   <li>A result lists its means best first, and a number that does not apply is NaN. {@code Result.Builder.supersede}
 *       claims the lead over the design's own methods.
 *   <li>If one analysis throws {@link NotAnalysableException}, the others still run.
 *   <li>{@code org.furrow.analyzer.model.MixedModel} has Furrow's engine fit a plugin's terms. Across sites, put the
 *       site in each term's key.
 * </ul>
 */
public interface Analysis {
    /** The name that {@code --method} selects it by. Analyses may share a name if they never apply to the same trial. */
    String method();

    /** What it does, in one line. */
    String description();

    /** Whether it is meant for such a trial. */
    boolean applies(TrialKind kind, Scope scope);

    /** Whether it is meant for this trial. By default its kind decides, and not the factors of its structure. */
    default boolean appliesTo(Harvest harvest, Scope scope) {
        return applies(harvest.kind(), scope);
    }

    /** Whether it should run on these observations when no method is named. If not, it is passed over in silence. */
    default boolean runsUnasked(Observations observations) {
        return true;
    }

    /**
     * Analyses one trait at one site, or across sites.
     *
     * @throws NotAnalysableException if these observations do not allow it
     */
    Result analyze(Observations observations);
}
