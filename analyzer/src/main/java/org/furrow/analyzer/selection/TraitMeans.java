package org.furrow.analyzer.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scale;
import org.furrow.analyzer.Section;

/**
 * The means of one trait by the result that speaks for it at one site, or across sites. They are on the result's scale.
 *
 * @param site the site; empty across sites
 * @param sed the mean standard error of a difference between two entries that are not checks, or NaN
 * @param lsd the least significant difference, or NaN
 * @param means the means, best first
 * @param warnings the result's warnings
 */
record TraitMeans(
        String trait,
        String site,
        String method,
        boolean predicted,
        Scale scale,
        double sed,
        double lsd,
        List<Measured> means,
        List<String> warnings) {
    /** One entry's mean. {@code environments} and {@code years} are 0 where they are not known. */
    record Measured(
            String entry, boolean check, double mean, double se, double effectSe, int environments, int years) {}

    /** For each section, its first result that has means: as a rule, the recommended one. */
    static List<TraitMeans> of(Findings findings) {
        List<TraitMeans> all = new ArrayList<>();
        for (Section section : findings.sections()) {
            section.results().stream()
                    .filter(result -> !result.means().isEmpty())
                    .findFirst()
                    .ifPresent(result -> all.add(of(section, result)));
        }
        return all;
    }

    private static TraitMeans of(Section section, Result result) {
        List<Measured> means = result.means().stream()
                .filter(mean -> Double.isFinite(mean.mean()))
                .map(mean -> new Measured(
                        mean.entry(),
                        mean.check(),
                        mean.mean(),
                        mean.se(),
                        mean.effectSe(),
                        mean.environments(),
                        mean.years()))
                .toList();
        return new TraitMeans(
                section.trait(),
                section.site(),
                result.method(),
                result.predicted(),
                result.scale(),
                sed(result::figure),
                result.figure("lsd"),
                means,
                result.warnings());
    }

    static double sed(ToDoubleFunction<String> figure) {
        double ofOthers = figure.applyAsDouble("sedOthers");
        return Double.isNaN(ofOthers) ? figure.applyAsDouble("sed") : ofOthers;
    }

    /** Trait by trait, the means across sites, or else those of each site. */
    static List<List<TraitMeans>> leading(List<TraitMeans> all) {
        Map<String, List<TraitMeans>> byTrait = new LinkedHashMap<>();
        all.forEach(each ->
                byTrait.computeIfAbsent(each.trait, trait -> new ArrayList<>()).add(each));
        return byTrait.values().stream()
                .map(ofTrait -> ofTrait.stream()
                        .filter(each -> each.site.isEmpty())
                        .findFirst()
                        .map(List::of)
                        .orElse(ofTrait))
                .toList();
    }

    /** Whether the analysis ranked the trait from low to high. A saved one says so by the order of its means alone. */
    boolean rankedUpward() {
        return means.size() > 1
                && means.get(means.size() - 1).mean - means.get(0).mean > 1e-9 * Math.abs(means.get(0).mean);
    }

    /** The same means, with these entries as checks too. */
    TraitMeans withChecks(Collection<String> checks) {
        List<Measured> marked = means.stream()
                .map(one -> new Measured(
                        one.entry,
                        one.check || checks.contains(one.entry),
                        one.mean,
                        one.se,
                        one.effectSe,
                        one.environments,
                        one.years))
                .toList();
        return new TraitMeans(trait, site, method, predicted, scale, sed, lsd, marked, warnings);
    }

    /** The entries that are not checks. */
    List<Measured> candidates() {
        return means.stream().filter(one -> !one.check).toList();
    }

    /** A mean in the trait's own unit. */
    double own(Measured one) {
        return scale.back(one.mean);
    }

    /** About the standard error of {@link #own}, or NaN. */
    double ownError(Measured one) {
        return (scale.back(one.mean + one.se) - scale.back(one.mean - one.se)) / 2;
    }
}
