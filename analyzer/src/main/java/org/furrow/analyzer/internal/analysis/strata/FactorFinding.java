package org.furrow.analyzer.internal.analysis.strata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Finding;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.support.text.Amounts;
import org.furrow.support.text.Words;

/**
 * Says which effects are shown. Interactions come first, and a factor's best level is named only if it is the best at
 * every level of the factors that it is shown to interact with.
 *
 * @param tests the test of each effect that has one
 */
record FactorFinding(CellEstimates estimates, Map<Effect, Wald> tests) {
    private static final double LEVEL = 0.05;

    /** Up to so many effects, those that are not shown get a sentence each. */
    private static final int FEW_EFFECTS = 3;

    private static final int MOST_LEADERS_NAMED = 4;
    private static final Pattern ANSWER =
            Pattern.compile("(?i)yes|no|none|with|without|on|off|low|medium|high|true|false|[-+]");

    void addTo(Result.Builder result, List<FactorTrends> trends) {
        List<Effect> tested = estimates.cells().effects.stream()
                .filter(effect -> tests.containsKey(effect)
                        && !Double.isNaN(tests.get(effect).p()))
                .toList();
        List<Effect> shown = tested.stream()
                .filter(this::isShown)
                .sorted(Comparator.comparingInt(effect -> -effect.order()))
                .toList();
        for (Effect effect : shown) {
            if (effect.order() > 1) {
                say(
                        result,
                        effect,
                        "The " + effect.subject() + " interact"
                                + (effect.equals(shown.get(0))
                                        ? ", so compare their combinations rather than their averages"
                                        : ""));
            } else {
                say(result, effect, "The " + effect.subject() + " differ" + (isQualified(effect) ? " on average" : ""));
                result.finding(leader(effect));
                trends.stream()
                        .filter(trend -> effect.members().contains(trend.factor())
                                && leaders(effect).size() == 1)
                        .forEach(trend -> result.finding(trend.shape()));
            }
        }
        List<Effect> others = tested.stream().filter(effect -> !isShown(effect)).toList();
        if (tested.size() <= FEW_EFFECTS) {
            others.forEach(effect -> say(result, effect, denial(effect)));
        } else if (!others.isEmpty()) {
            result.finding("No " + (shown.isEmpty() ? "" : "other ")
                    + "main effect or interaction is significant at the 5% level.");
        }
    }

    private String denial(Effect effect) {
        if (effect.order() > 1) {
            return "No interaction "
                    + (effect.isHighest() && effect.order() == 2 ? "" : "of the " + effect.subject() + " ")
                    + "is shown";
        }
        return isQualified(effect)
                ? "The " + effect.subject() + " are not shown to differ on average"
                : "The " + effect.subject() + " may differ only by chance";
    }

    private void say(Result.Builder result, Effect effect, String words) {
        result.finding(Finding.verdict(Objects.requireNonNull(tests.get(effect)), words, words));
    }

    private boolean isShown(Effect effect) {
        Wald test = tests.get(effect);
        return test != null && test.p() < LEVEL;
    }

    /** Whether an interaction that contains the effect is shown. */
    boolean isQualified(Effect effect) {
        return !partners(effect).isEmpty();
    }

    /** The other factors of those interactions. */
    private List<Integer> partners(Effect effect) {
        return tests.keySet().stream()
                .filter(other -> other.contains(effect) && isShown(other))
                .flatMap(other -> other.members().stream())
                .filter(factor -> !effect.members().contains(factor))
                .distinct()
                .sorted()
                .toList();
    }

    /** Each level of a main effect that is the best somewhere, with the levels of its partners at which it is. */
    private Map<String, List<String>> leaders(Effect effect) {
        Cells cells = estimates.cells();
        int factor = effect.members().get(0);
        Map<String, List<String>> leaders = new LinkedHashMap<>();
        for (List<Integer> at : cells.places(partners(effect))) {
            List<List<Integer>> rivals = new ArrayList<>();
            for (int level = 0; level < cells.levels.get(factor).size(); level++) {
                rivals.add(new ArrayList<>(at));
                rivals.get(level).set(factor, level);
            }
            List<List<Integer>> ranked = estimates.ranked(rivals);
            if (ranked.size() < rivals.size()) {
                return Map.of();
            }
            leaders.computeIfAbsent(
                            named(
                                    effect.members(),
                                    cells.levels.get(factor).get(ranked.get(0).get(factor))),
                            first -> new ArrayList<>())
                    .add(cells.name(at));
        }
        return leaders;
    }

    /** A bare number, or a word such as "no", does not say which factor it is a level of. */
    private String named(List<Integer> factors, String levels) {
        Cells cells = estimates.cells();
        boolean bare = factors.size() == 1
                && (Amounts.of(cells.levels.get(factors.get(0))).isPresent()
                        || cells.levels.get(factors.get(0)).stream().allMatch(ANSWER.asMatchPredicate()));
        return bare ? cells.terms.structure().factors().get(factors.get(0)).name() + " = " + levels : levels;
    }

    private String leader(Effect effect) {
        Cells cells = estimates.cells();
        Map<String, List<String>> leaders = leaders(effect);
        String best = Ranking.direction(cells.observations) > 0 ? "highest" : "lowest";
        String partners = Words.list(partners(effect).stream().map(cells::level).toList());
        if (leaders.size() == 1) {
            return "The " + best + " is " + leaders.keySet().iterator().next()
                    + (partners.isEmpty() ? "." : ", at every " + partners + ".");
        }
        if (leaders.isEmpty()) {
            return "";
        }
        boolean few = leaders.values().stream().mapToInt(List::size).sum() <= 2 * MOST_LEADERS_NAMED
                && leaders.size() <= MOST_LEADERS_NAMED;
        return "But which is " + best + " depends on the " + partners
                + (few
                        ? leaders.entrySet().stream()
                                .map(leader -> leader.getKey() + " at "
                                        + named(partners(effect), Words.list(leader.getValue())))
                                .collect(Collectors.joining("; ", ": ", "."))
                        : ".");
    }
}
