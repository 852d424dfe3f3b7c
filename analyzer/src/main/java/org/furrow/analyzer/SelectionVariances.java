package org.furrow.analyzer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.furrow.analyzer.internal.saved.SavedResults;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The variances that decide genetic advance, as an analysis across sites estimated them.
 *
 * @param trait the trait
 * @param method the method that estimated them
 * @param entry the variance of entries
 * @param interaction the entry-by-site variance; NaN if the trial could not separate it from error
 * @param error the error variance of a plot; where each site has its own, their mean. NaN from a table of means
 * @param byYear the entry-by-year variance, or NaN
 * @param bySiteAndYear the entry-by-site-by-year variance, or NaN
 */
public record SelectionVariances(
        String trait,
        String method,
        double entry,
        double interaction,
        double error,
        double byYear,
        double bySiteAndYear) {
    private static final String ERROR_WITHOUT_MAP = "errorWithoutMap";

    private static final String CURE = " Give --entry-variance, --interaction-variance and --error-variance instead.";

    /** Those of one season. */
    public SelectionVariances(String trait, String method, double entry, double interaction, double error) {
        this(trait, method, entry, interaction, error, Double.NaN, Double.NaN);
    }

    /** Whether it has a variance of years. */
    public boolean hasYears() {
        return !Double.isNaN(byYear) || !Double.isNaN(bySiteAndYear);
    }

    /**
     * From an analysis in memory. REML is preferred to other methods.
     *
     * @param trait the trait; may be null if only one was analysed across sites
     */
    public static SelectionVariances of(Findings findings, @Nullable String trait) {
        List<SelectionVariances> found = new ArrayList<>();
        for (Section section : findings.sections()) {
            if (section.scope() == Scope.ACROSS_SITES) {
                section.results()
                        .forEach(result -> found.add(named(
                                section.trait(),
                                result.method(),
                                result::variance,
                                result.figure(ERROR_WITHOUT_MAP),
                                findings.harvest().structure().isTableOfMeans())));
            }
        }
        return choose(found, trait, "The analysis");
    }

    /**
     * As {@link #of}, from a saved analysis.
     *
     * @param saved the file {@code results.json}, or the folder that holds it
     */
    public static SelectionVariances read(Path saved, @Nullable String trait) {
        SavedResults file = SavedResults.at(saved);
        List<JsonNode> across = new ArrayList<>();
        JsonNode head = file.read(result -> {
            if (result.path("scope").asText().equals(Scope.ACROSS_SITES.label())) {
                across.add(((ObjectNode) result).retain("trait", "method", "variances", "figures"));
            }
        });
        boolean ofMeans = Stream.of(TrialKind.values())
                .anyMatch(kind -> kind.structure().isTableOfMeans()
                        && kind.label().equals(head.path("design").asText()));
        List<SelectionVariances> found = across.stream()
                .map(result -> named(
                        result.path("trait").asText(),
                        result.path("method").asText(),
                        name -> result.path("variances").path(name).asDouble(Double.NaN),
                        result.path("figures").path(ERROR_WITHOUT_MAP).asDouble(Double.NaN),
                        ofMeans))
                .toList();
        return choose(found, trait, file.file().toString());
    }

    /** A spatial model's own error is only its nugget, and the next field's patches are not known: so the whole error counts. */
    private static SelectionVariances named(
            String trait, String method, ToDoubleFunction<String> variance, double errorWithoutMap, boolean ofMeans) {
        double byYear = variance.applyAsDouble("entryByYear");
        double bySite = variance.applyAsDouble("entryBySite");
        double byBoth = variance.applyAsDouble("entryBySiteByYear");
        // A season has one trial at a site, so what differs between trials goes with the smallest environment.
        double byTrial = variance.applyAsDouble("entryByTrial");
        boolean years = !Double.isNaN(sum(byYear, byBoth));
        double error = Double.isNaN(errorWithoutMap) ? variance.applyAsDouble("residual") : errorWithoutMap;
        return new SelectionVariances(
                trait,
                method,
                variance.applyAsDouble("entry"),
                years ? bySite : sum(bySite, byTrial),
                ofMeans ? Double.NaN : error,
                byYear,
                years ? sum(byBoth, byTrial) : byBoth);
    }

    /** Of those that are known; NaN if neither is. */
    private static double sum(double one, double other) {
        return Double.isNaN(one) ? other : Double.isNaN(other) ? one : one + other;
    }

    private static SelectionVariances choose(List<SelectionVariances> found, @Nullable String trait, String source) {
        if (found.isEmpty()) {
            throw new InputException(source + " has no result across sites, which takes two sites or more." + CURE);
        }
        List<String> traits =
                found.stream().map(SelectionVariances::trait).distinct().toList();
        if (trait == null && traits.size() > 1) {
            throw new InputException(
                    source + " has several traits: " + Words.list(traits) + ". Name one with --trait.");
        }
        String wanted = trait == null ? traits.get(0) : trait;
        String chosen = traits.stream()
                .filter(wanted::equalsIgnoreCase)
                .min(Comparator.comparing(name -> !name.equals(wanted)))
                .orElseThrow(() -> new InputException(source + " has no result across sites for '" + wanted
                        + "'. It has " + Words.list(traits) + "."));
        return found.stream()
                .filter(each -> each.trait.equals(chosen)
                        && Double.isFinite(each.entry)
                        && (Double.isFinite(each.error) || each.method.equals("reml")))
                .min(Comparator.comparing(each -> !each.method.equals("reml")))
                .orElseThrow(() -> new InputException(
                        source + " has no entry variance and error variance across sites for " + chosen + "." + CURE));
    }
}
