package org.example;

import java.util.List;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.model.MixedModel;
import org.furrow.catalogue.TrialKind;

/** Allows for a harvester that runs up one column and down the next. It declares the terms, and Furrow fits them. */
public final class Direction implements Analysis {
    @Override
    public String method() {
        return "direction";
    }

    @Override
    public String description() {
        return "Random blocks, and a fixed difference between odd and even columns.";
    }

    @Override
    public boolean applies(TrialKind kind, Scope scope) {
        return kind == TrialKind.BLOCKS && scope == Scope.SITE;
    }

    @Override
    public boolean runsUnasked(Observations observations) {
        return false;
    }

    @Override
    public Result analyze(Observations observations) {
        if (observations.plots().stream().anyMatch(plot -> plot.column() == 0)) {
            throw new NotAnalysableException("The direction of harvest needs each plot's column.");
        }
        MixedModel model = MixedModel.of(observations)
                .fixed("replicate", HarvestPlot::replicate)
                .slope("odd column", plot -> plot.column() % 2);
        if (observations.plots().stream().anyMatch(plot -> !plot.block().isEmpty())) {
            model = model.random("block", plot -> List.of(plot.replicate(), plot.block()));
        }
        return model.fit(method(), "REML with the direction of harvest").build();
    }
}
