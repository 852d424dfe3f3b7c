package org.furrow.analyzer.internal.analysis;

import java.util.List;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;

/** The mixed model that a trial's design calls for. {@code reml} fits it as it is, and {@code spatial} adds to it. */
public interface DesignModel {
    /** All its terms. */
    List<Term> terms();

    /** Those that stand for places in the field: replicates, blocks, rows, columns and a trend. */
    List<Term> soil();

    Entries entries();

    /** The model in one sentence. */
    String sentence(Fit fit);

    /** Adds what a fit says of the entries, the covariates and the plots. The fit may have further random terms. */
    void addTo(Result.Builder result, Fit fit);

    /** How a sentence names a fit's error variances. */
    static String errorsOf(Fit fit, String place) {
        return fit.errorGroups().size() > 1 ? "an error variance for each " + place : "one error variance";
    }
}
