package org.furrow.analyzer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.furrow.support.text.NaturalOrder;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/** Runs the analyses of one trait at one site, or across sites, each at most once, and makes their section. */
final class SectionBuilder {
    private static final int FEWEST_PLOTS_TO_JOIN = 3;

    private final Observations.Source source;
    private final Scope scope;
    private final List<Analysis> analyses;
    private final Observations observations;
    private final Optional<String> hopeless;
    private final Map<String, Attempt> outcomes = new HashMap<>();

    private record Attempt(Optional<Result> result, String reason) {}

    /** One site, given the indexes of its plots in the harvest. */
    SectionBuilder(Observations.Source source, List<Analysis> analyses, List<Integer> field) {
        this.source = source;
        this.scope = Scope.SITE;
        this.analyses = analyses;
        observations = Observations.ofSite(source, field, this::result);
        hopeless = screen(observations);
    }

    /** Across sites. */
    SectionBuilder(Observations.Source source, List<SectionBuilder> sites, List<Analysis> analyses, String whyNot) {
        this.source = source;
        this.scope = Scope.ACROSS_SITES;
        this.analyses = analyses;
        observations = Observations.across(
                source, sites.stream().map(site -> site.observations).toList(), this::result);
        hopeless = sites.size() < 2 ? Optional.of(whyNot) : Optional.empty();
    }

    String site() {
        return observations.site();
    }

    private static Optional<String> screen(Observations observations) {
        double[] values = observations.values();
        String unit = observations.structure().isTableOfMeans() ? "entry" : "plot";
        if (values.length == 0) {
            return Optional.of(
                    observations.covariates().isEmpty()
                            ? "No " + unit + " has a value."
                            : "No plot has a value of both the trait and every covariate.");
        }
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return Optional.of(
                    values.length == 1
                            ? "Only one " + unit + " has a value."
                            : "Every " + unit + " has the same value, " + Numbers.significant(values[0], 3) + ".");
        }
        String entry = observations.plots().get(0).entry();
        return observations.plots().stream().allMatch(plot -> plot.entry().equals(entry))
                ? Optional.of("Only one entry, " + entry + ", has values.")
                : Optional.empty();
    }

    /** Why this site cannot be part of an analysis across sites, if it cannot. */
    Optional<String> whyNotJoined() {
        double[] values = observations.values();
        if (observations.structure().isTableOfMeans() && values.length > 1 && values.length <= FEWEST_PLOTS_TO_JOIN) {
            // No error variance is estimated there, and a few means may well tie. Their differences count.
            return Optional.empty();
        }
        if (hopeless.isPresent()) {
            return hopeless;
        }
        Set<String> replicates = new HashSet<>();
        Map<String, Double> firstValues = new HashMap<>();
        boolean varies = false;
        int repeated = 0;
        for (int i = 0; i < values.length; i++) {
            replicates.add(observations.plots().get(i).replicate());
            Double first = firstValues.putIfAbsent(observations.plots().get(i).entry(), values[i]);
            varies |= first != null && first != values[i];
            repeated += first != null && !observations.plots().get(i).check() ? 1 : 0;
        }
        if (values.length - replicates.size() < FEWEST_PLOTS_TO_JOIN - 1) {
            return Optional.of("Only " + Words.count(values.length, "plot") + " have a value.");
        }
        return !varies && repeated >= FEWEST_PLOTS_TO_JOIN
                ? Optional.of("Each entry has the same value in all its plots, as if one replicate had been copied.")
                : Optional.empty();
    }

    private Optional<Result> result(String method) {
        return applicable().stream()
                .filter(analysis -> analysis.method().equals(method))
                .findFirst()
                .filter(this::isWanted)
                .flatMap(analysis -> outcome(analysis).result());
    }

    private boolean isWanted(Analysis analysis) {
        return observations.asksFor(analysis.method()) || analysis.runsUnasked(observations);
    }

    private List<Analysis> applicable() {
        return analyses.stream()
                .filter(analysis -> analysis.appliesTo(source.harvest(), scope))
                .toList();
    }

    private Attempt outcome(Analysis analysis) {
        Attempt outcome = outcomes.get(analysis.method());
        if (outcome == null) {
            outcome = hopeless.map(reason -> new Attempt(Optional.empty(), reason))
                    .orElseGet(() -> run(analysis));
            outcomes.put(analysis.method(), outcome);
        }
        return outcome;
    }

    private Attempt run(Analysis analysis) {
        try {
            return new Attempt(Optional.of(analysis.analyze(observations).of(observations)), "");
        } catch (NotAnalysableException e) {
            return new Attempt(Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    /** The outcome of these methods, as far as they apply. */
    Section section(Set<String> methods) {
        List<Result> results = new ArrayList<>();
        Map<String, List<String>> skipped = new LinkedHashMap<>();
        for (Analysis analysis : applicable()) {
            if (methods.contains(analysis.method()) && isWanted(analysis)) {
                Attempt outcome = outcome(analysis);
                outcome.result()
                        .ifPresentOrElse(
                                results::add,
                                () -> skipped.computeIfAbsent(outcome.reason(), reason -> new ArrayList<>())
                                        .add(analysis.method()));
            }
        }
        String recommendation = lead(results);
        Set<HarvestPlot> excluded = Set.copyOf(source.harvest().excluded());
        return new Section(
                observations.trait(),
                scope,
                scope == Scope.SITE ? site() : "",
                observations.missing().stream()
                        .filter(plot -> !excluded.contains(plot))
                        .sorted(Comparator.comparing(HarvestPlot::site, NaturalOrder.OF_TEXT)
                                .thenComparing(HarvestPlot::label, NaturalOrder.OF_TEXT))
                        .toList(),
                results,
                recommendation,
                skipped.entrySet().stream()
                        .map(e -> new Section.Skipped(e.getValue(), e.getKey()))
                        .toList());
    }

    /** Moves the recommended result to the front, and the one that it supersedes behind it. Says why it is recommended. */
    private static String lead(List<Result> results) {
        Optional<Result> own = toFront(
                        results, result -> !result.recommendation().isEmpty() && !result.supersedes())
                .or(() -> toFront(results, result -> !result.means().isEmpty()));
        return toFront(results, Result::supersedes)
                .or(() -> own)
                .map(Result::recommendation)
                .orElse("");
    }

    private static Optional<Result> toFront(List<Result> results, Predicate<Result> wanted) {
        Optional<Result> found = results.stream().filter(wanted).findFirst();
        found.ifPresent(result -> {
            results.remove(result);
            results.add(0, result);
        });
        return found;
    }
}
