package org.furrow.analyzer.internal.analysis.table;

import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.engine.Factor;

/** An analysis of the {@link MeansTable}. From plots it runs unasked only where it is quick and has something to say. */
abstract class TableAnalysis extends BuiltInAnalysis {
    static final int FEWEST_ENVIRONMENTS = 3;

    /** Each replicated entry's weight costs a pass over its site's plots, so larger trials wait to be asked. */
    private static final double MOST_WORK_UNASKED = 5e6;

    TableAnalysis(String method, String description) {
        super(method, description, (structure, scope) -> scope == Scope.ACROSS_SITES && !structure.isFactorial());
    }

    @Override
    protected boolean takesMeans() {
        return true;
    }

    @Override
    public boolean runsUnasked(Observations observations) {
        if (observations.sites().size() < FEWEST_ENVIRONMENTS) {
            return false;
        }
        if (observations.structure().isTableOfMeans() || observations.options().axes() > 0) {
            return true;
        }
        double work = observations.sites().stream()
                .mapToDouble(site -> (double) site.plots().size()
                        * Factor.of(site.plots(), HarvestPlot::entry).size())
                .sum();
        return work <= MOST_WORK_UNASKED && suits(observations);
    }

    /** Whether these plots give a table that is worth analysing in this way. It fits nothing. */
    abstract boolean suits(Observations observations);

    static void requireEnvironments(Observations observations) {
        if (observations.sites().size() < FEWEST_ENVIRONMENTS) {
            throw new NotAnalysableException("A pattern of interaction takes " + FEWEST_ENVIRONMENTS + " "
                    + Environment.noun(observations.environments()) + "s or more. With two, reml says all there is.");
        }
    }
}
