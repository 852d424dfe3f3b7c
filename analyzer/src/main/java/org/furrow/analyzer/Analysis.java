package org.furrow.analyzer;

import org.furrow.catalogue.TrialKind;

/**
 * A way to analyse one trait. Implementations are found with {@link java.util.ServiceLoader}, the built-in ones too, and
 * are called from several threads at once.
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
