package org.furrow.analyzer.internal.analysis.spatial;

import java.util.List;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.Progress;

/** The terms that one field or several add to a design's model, and how the whole is fitted. */
interface Fields {
    List<Term> terms();

    /** How many parameters were estimated for them. */
    int parameters();

    /** Roughly the arithmetic operations of one step of the fit. */
    double work();

    Fit fit(Progress progress);

    /** What they add to the model, in one sentence. */
    String sentence();

    /** Adds the fit's variances and correlations. */
    void addTo(Result.Builder result, Fit fit);
}
