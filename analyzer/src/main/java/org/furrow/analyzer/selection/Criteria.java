package org.furrow.analyzer.selection;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.furrow.analyzer.selection.EntryTable.TraitColumn;
import org.furrow.analyzer.selection.SelectionRequest.Rules;
import org.furrow.analyzer.selection.SelectionRequest.TraitWeight;
import org.furrow.analyzer.selection.TraitMeans.Measured;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/** The rules of a request, matched to the traits of its analysis. Whatever does not fit is refused here. */
final class Criteria {
    private static final String ONE_SITE = "Name one with --site, or analyse the sites together.";

    final EntryTable table;

    /** One for each column of the table. */
    final List<Criterion> all = new ArrayList<>();

    /** The traits that are left out, for having results at several sites and none across them. */
    final List<String> unjoined = new ArrayList<>();

    /** Whether the request gave no weight, so that the default holds. */
    final boolean equalWeights;

    private final List<String> traits;

    /**
     * A trait, and what is asked of it.
     *
     * @param weight its weight, negative if low values are favoured
     */
    record Criterion(TraitColumn column, TraitPredictions predictions, double weight, List<TraitLimit> limits) {
        String trait() {
            return column.trait();
        }

        boolean counts() {
            return weight != 0 || !limits.isEmpty();
        }

        double bound(TraitLimit limit) {
            return limit.bound(Objects.requireNonNullElse(column.checkMean(), Double.NaN));
        }
    }

    Criteria(SavedMeans analysis, Rules rules) {
        List<TraitMeans> columns = withChecks(columns(analysis.all(), rules.site), rules.checks);
        traits = columns.stream().map(TraitMeans::trait).toList();
        table = EntryTable.from(
                columns,
                rules.lowerIsBetter.stream()
                        .map(typed -> trait("--lower-is-better", typed))
                        .collect(Collectors.toSet()));
        List<TraitLimit> limits = rules.limits.stream()
                .map(limit -> limit.on(trait("--limit", limit.trait())))
                .toList();
        limits.forEach(this::requirePercent);
        equalWeights = rules.weights.isEmpty();
        Map<String, Double> weights = equalWeights ? equal(limits) : weights(rules.weights);
        for (int i = 0; i < columns.size(); i++) {
            TraitColumn column = table.traits().get(i);
            all.add(new Criterion(
                    column,
                    new TraitPredictions(columns.get(i)),
                    signed(column, weights.getOrDefault(column.trait(), 0.0)),
                    limits.stream()
                            .filter(limit -> limit.trait().equals(column.trait()))
                            .toList()));
        }
    }

    /** The traits that have a weight. */
    List<Criterion> weighted() {
        return all.stream().filter(each -> each.weight != 0).toList();
    }

    /** Whether a trait's means are given as percent of the checks' mean. */
    boolean hasPercent(String trait) {
        return table.entries().stream().anyMatch(line -> line.percentOfChecks().containsKey(trait));
    }

    private List<TraitMeans> columns(List<TraitMeans> results, String site) {
        if (results.isEmpty()) {
            throw new InputException(
                    "The analysis has no means of entries. Analyse the trial again, without --method.");
        }
        List<String> sites = results.stream()
                .map(TraitMeans::site)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (!site.isEmpty()) {
            String meant = among(sites, site)
                    .orElseThrow(() -> new InputException("--site names '" + site + "', but the analysis has "
                            + (sites.isEmpty()
                                    ? "no site's own results. Analyse the trial again, without --scope."
                                    : "results for " + Words.list(sites) + ".")));
            return results.stream().filter(each -> each.site().equals(meant)).toList();
        }
        List<TraitMeans> columns = new ArrayList<>();
        for (List<TraitMeans> ofTrait : TraitMeans.leading(results)) {
            if (ofTrait.size() == 1) {
                columns.add(ofTrait.get(0));
            } else {
                unjoined.add(ofTrait.get(0).trait());
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(
                    "The analysis has results for " + Words.list(sites) + ", but none across these sites. " + ONE_SITE);
        }
        return columns;
    }

    private static List<TraitMeans> withChecks(List<TraitMeans> columns, List<String> typed) {
        List<Measured> means =
                columns.stream().flatMap(column -> column.means().stream()).toList();
        Set<String> entries = new LinkedHashSet<>(Lists.transform(means, Measured::entry));
        Set<String> checks = new HashSet<>(typed);
        for (String check : typed) {
            if (!entries.contains(check)) {
                throw new InputException("--checks names '" + check + "', which is not an entry. The nearest is '"
                        + Words.nearest(check, entries.stream()).orElseThrow() + "'.");
            }
        }
        means.stream().filter(Measured::check).forEach(check -> checks.add(check.entry()));
        if (checks.containsAll(entries)) {
            throw new InputException("Every entry is a check, so there is none to select.");
        }
        return columns.stream().map(column -> column.withChecks(checks)).toList();
    }

    /** The name that is spelt so, or else the only one that differs in case alone. */
    private static Optional<String> among(List<String> names, String typed) {
        List<String> alike = names.stream()
                .filter(name -> Words.tidy(name).equalsIgnoreCase(Words.tidy(typed)))
                .toList();
        return names.contains(typed)
                ? Optional.of(typed)
                : alike.stream().findFirst().filter(name -> alike.size() == 1);
    }

    private String trait(String flag, String typed) {
        return among(traits, typed)
                .orElseThrow(() -> new InputException(flag + " names '" + typed + "', which has "
                        + (among(unjoined, typed).isPresent()
                                ? "results at several sites but none across them. " + ONE_SITE
                                : "no means here. The traits are " + Words.list(traits) + ".")));
    }

    private void requirePercent(TraitLimit limit) {
        if (limit.ofChecks() && !hasPercent(limit.trait())) {
            boolean hasChecks = table.entries().stream()
                    .anyMatch(line -> line.check() && line.means().containsKey(limit.trait()));
            throw new InputException("--limit '" + limit + "' cannot be used: "
                    + (hasChecks
                            ? "the checks' mean is near zero, or some means are negative. Give"
                            : "no check has a mean. Name some with --checks, or give")
                    + " the limit in the trait's own unit.");
        }
    }

    private Map<String, Double> equal(List<TraitLimit> limits) {
        List<String> free = new ArrayList<>(traits);
        free.removeAll(Lists.transform(limits, TraitLimit::trait));
        return Maps.toMap(free.isEmpty() ? traits : free, trait -> 1.0);
    }

    private Map<String, Double> weights(List<TraitWeight> typed) {
        Map<String, Double> weights = new HashMap<>();
        for (TraitWeight each : typed) {
            String trait = trait("--weight", each.trait());
            if (weights.put(trait, each.weight()) != null) {
                throw new InputException("--weight names " + trait + " twice. Give it one weight.");
            }
        }
        if (typed.stream().allMatch(each -> each.weight() == 0)) {
            throw new InputException("--weight must give some trait a weight other than 0.");
        }
        return weights;
    }

    private static double signed(TraitColumn column, double weight) {
        if (weight < 0 && column.lowerIsBetter()) {
            throw new InputException(
                    "--weight of " + column.trait() + " is negative, but lower is better there already, so"
                            + " that would favour its worst values. Leave out the minus.");
        }
        return column.lowerIsBetter() ? 0 - weight : weight;
    }
}
