package org.example;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.catalogue.TrialKind;

/** Ranks the entries by the median of their plots, which one wild plot cannot move far. */
public final class Medians implements Analysis {
    private static final double NONE = Double.NaN;

    @Override
    public String method() {
        return "median";
    }

    @Override
    public String description() {
        return "The median of each entry's plots, not adjusted for blocks.";
    }

    @Override
    public boolean applies(TrialKind kind, Scope scope) {
        return kind == TrialKind.BLOCKS && scope == Scope.SITE;
    }

    @Override
    public Result analyze(Observations observations) {
        if (!observations.covariates().isEmpty()) {
            throw new NotAnalysableException("Medians cannot be adjusted for a covariate.");
        }
        double[] values = observations.values();
        Map<String, List<Double>> byEntry = new LinkedHashMap<>();
        Map<String, HarvestPlot> samples = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            HarvestPlot plot = observations.plots().get(i);
            byEntry.computeIfAbsent(plot.entry(), entry -> new ArrayList<>()).add(values[i]);
            samples.put(plot.entry(), plot);
        }
        List<EntryMean> medians = new ArrayList<>();
        byEntry.forEach((entry, plots) -> {
            boolean check = samples.get(entry).check();
            double median = Quantiles.median().compute(plots);
            medians.add(new EntryMean(entry, check, plots.size(), median, NONE, NONE, NONE, NONE, NONE, null, ""));
        });
        Comparator<EntryMean> lowFirst = Comparator.comparingDouble(EntryMean::mean);
        boolean low = observations.options().lowerIsBetter().stream().anyMatch(observations.trait()::equalsIgnoreCase);
        medians.sort(low ? lowFirst : lowFirst.reversed());
        return Result.builder(method(), "Medians", "The median of each entry's plots.")
                .finding(medians.get(0).entry() + " has the best median.")
                .means(medians)
                .note("Medians ignore the blocks, so use them to check the adjusted means, not to replace them.")
                .build();
    }
}
