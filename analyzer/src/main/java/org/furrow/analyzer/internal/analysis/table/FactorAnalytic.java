package org.furrow.analyzer.internal.analysis.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.sites.Links;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/**
 * The factor-analytic model of the table (Piepho, 1997; Smith, Cullis and Thompson, 2001). On a table of means it leads
 * if it fits better than {@code reml} and has entries enough. From plots it never does: the one-stage model loses nothing
 * between two stages, and the two likelihoods are of different data.
 */
public final class FactorAnalytic extends TableAnalysis {
    /** With fewer random entries in some environment, its loadings are too rough to run unasked from plots. */
    private static final int FEWEST_ENTRIES_UNASKED = 10;

    /** In simulations its means were no nearer the truth than those of reml with fewer entries in each environment. */
    private static final int FEWEST_ENTRIES_TO_LEAD = 30;

    /** The same where the means' errors are not known. Below it, the standard errors were too small as well. */
    private static final int FEWEST_WITHOUT_ERRORS = 80;

    /** The work of one step from which a search may take minutes. */
    private static final double MOST_WORK_UNASKED = 2e8;

    /** From plots, more environments than these would add seconds for each trait. */
    private static final int MOST_ENVIRONMENTS_UNASKED = 20;

    public FactorAnalytic() {
        super(
                "factor-analytic",
                "Genetic correlations between environments, and each entry's prediction in each of them.");
    }

    @Override
    boolean suits(Observations observations) {
        return observations.sites().size() <= MOST_ENVIRONMENTS_UNASKED
                && fewestEntries(observations) >= FEWEST_ENTRIES_UNASKED
                && Links.apart(observations.sites(), random(observations)).isEmpty();
    }

    private static Predicate<HarvestPlot> random(Observations observations) {
        return plot -> !plot.check() || observations.options().randomChecks();
    }

    private static Set<String> randomEntries(Observations site) {
        return site.plots().stream()
                .filter(random(site))
                .map(HarvestPlot::entry)
                .collect(Collectors.toSet());
    }

    private static int fewestEntries(Observations observations) {
        return observations.sites().stream()
                .mapToInt(site -> randomEntries(site).size())
                .min()
                .orElse(0);
    }

    @Override
    public Result analyze(Observations observations) {
        requireEnvironments(observations);
        List<String> thin = thin(observations);
        MeansTable whole = MeansTable.of(observations);
        MeansTable table = whole.without(whole.columns.stream()
                .filter(column -> thin.contains(column.environment().name()))
                .toList());
        FactorModel model = new FactorModel(table, observations.options().randomChecks());
        int asked = observations.options().axes();
        int axes = axes(observations, model);
        List<FactorSearch.Peak> peaks = model.fits(axes, asked > 0, observations.progress());
        FactorSearch.Peak peak = (asked > 0 ? peaks.subList(axes - 1, axes) : peaks)
                .stream()
                        .filter(FactorSearch.Peak::converged)
                        .min(Comparator.comparingDouble(each -> model.aic(each.top())))
                        .orElseThrow(() -> new NotAnalysableException(
                                "The factor-analytic model did not converge. Try fewer --axes, or rely on reml."));
        FactorLikelihood fit =
                new FactorLikelihood(model.data, peak.top().parameters.rotated());
        Result.Builder result = Result.builder(method(), "Factor-analytic model", sentence(model, fit));
        table.addNotes(result);
        if (!thin.isEmpty()) {
            result.warning("The factor-analytic model leaves out " + Words.list(thin) + ", with fewer than "
                    + (1 + FactorModel.SPARE_ENTRIES) + " entries to estimate a correlation from.");
        }
        if (!table.hasErrors() && fewestEntries(observations) < FEWEST_WITHOUT_ERRORS) {
            result.note(
                    "With few entries and no standard errors of the means, the axes take up some chance. Its standard"
                            + " errors are then too small, the more so the fewer the entries.");
        }
        FactorEntries entries = new FactorEntries(observations, model, fit);
        entries.addTo(result);
        FactorEnvironments environments = new FactorEnvironments(model, fit);
        environments.addTo(result);
        new Adaptation(entries, environments).addTo(result);
        addFits(result, model, peaks, fit);
        if (table.isGiven() && thin.isEmpty()) {
            observations.result("reml").ifPresent(plain -> compare(result, observations, plain, model.aic(fit)));
        }
        return result.build();
    }

    /** The environments with too few entries for even one axis. Refuses if the others do not make one series. */
    private static List<String> thin(Observations observations) {
        Map<Boolean, List<Observations>> enough = observations.sites().stream()
                .collect(Collectors.partitioningBy(site -> randomEntries(site).size() > FactorModel.SPARE_ENTRIES));
        List<Observations> kept = enough.getOrDefault(true, List.of());
        String noun = Environment.noun(observations.environments());
        if (kept.size() < FEWEST_ENVIRONMENTS) {
            throw new NotAnalysableException("It needs " + FEWEST_ENVIRONMENTS + " " + noun + "s with "
                    + (1 + FactorModel.SPARE_ENTRIES) + " entries or more, beside any fixed checks. Use reml.");
        }
        Links.apart(kept, random(observations)).ifPresent(groups -> {
            throw new NotAnalysableException("These groups of " + noun + "s share no entry, unless a fixed check, so"
                    + " their genetic correlations are unknown: "
                    + groups + ". Analyse each group alone, or use reml.");
        });
        return enough.getOrDefault(false, List.of()).stream()
                .map(Observations::site)
                .toList();
    }

    private int axes(Observations observations, FactorModel model) {
        int asked = observations.options().axes();
        int most = model.mostAxes();
        if (!(model.unit > 0)) {
            throw new NotAnalysableException("The entries' means do not differ anywhere.");
        }
        if (asked > most) {
            throw new NotAnalysableException("These " + model.table.noun() + "s and their entries can support only "
                    + Words.count(most, "axis", "axes") + ". Give --axes " + most + ", or leave the option out.");
        }
        int axes = asked > 0 ? asked : Math.min(most, FactorModel.MOST_AXES_UNASKED);
        if (model.work(axes) > MOST_WORK_UNASKED && !observations.asksFor(method())) {
            throw new NotAnalysableException("A factor-analytic model of this size may take minutes, so it is fitted"
                    + " only on request. Add --method reml,factor-analytic.");
        }
        return axes;
    }

    private static String sentence(FactorModel model, FactorLikelihood fit) {
        String noun = model.table.noun();
        boolean checks = model.data.stream().anyMatch(FactorRow.Data::fixed);
        return "REML on the table of means, with " + noun + "s" + (checks ? " and checks" : "")
                + " fixed. Each entry has random scores on " + Words.count(fit.parameters.axes, "axis", "axes")
                + ", which count for more in some " + noun + "s than in others, and a specific effect in each " + noun
                + (model.table.hasErrors() ? ". The means' error variances are taken as known." : ".");
    }

    private static void addFits(
            Result.Builder result, FactorModel model, List<FactorSearch.Peak> peaks, FactorLikelihood chosen) {
        result.figure("axes", "Axes", chosen.parameters.axes)
                .figure(Statistic.DEVIANCE.key(), "Deviance of the table", model.deviance(chosen));
        if (!model.table.isGiven()) {
            result.note("Its likelihood is that of the table of means, and cannot be compared with that of the plots.");
        }
        TableBuilder table = new TableBuilder("axes", "How many axes", "Axes")
                .note("The lowest AIC marks the model that is expected to predict best.")
                .column("parameters", "Parameters", Format.COUNT)
                .column("deviance", "Deviance", Format.NUMBER)
                .column("aic", "AIC", Format.NUMBER);
        for (FactorSearch.Peak peak : peaks) {
            int axes = peak.top().parameters.axes;
            table.row(
                    axes + (peak.converged() ? "" : ", not converged"),
                    FactorParameters.count(model.table.columns.size(), axes),
                    model.deviance(peak.top()),
                    model.aic(peak.top()));
        }
        table.addTo(result);
    }

    private static void compare(Result.Builder result, Observations observations, Result plain, double aic) {
        double gain = Statistic.DEVIANCE.in(plain) + 2 * plain.variances().size() - aic;
        result.figure("aicGain", "Fall in AIC from reml", gain);
        String noun = Environment.noun(observations.environments());
        int fewest = observations.standardErrors().isPresent() ? FEWEST_ENTRIES_TO_LEAD : FEWEST_WITHOUT_ERRORS;
        if (gain <= 0) {
            result.note("By AIC it fits no better than reml, which therefore leads.");
        } else if (fewestEntries(observations) < fewest) {
            result.note("By AIC it fits better than reml. But some " + noun + " has fewer than " + fewest
                    + " entries, which makes its correlations rough, so reml leads.");
        } else {
            result.supersede("It lets each " + noun + " have its own variance and its own likeness to the others,"
                    + " and fits better than reml: its AIC is lower by " + Numbers.fixed(gain, 1) + ".");
        }
    }
}
