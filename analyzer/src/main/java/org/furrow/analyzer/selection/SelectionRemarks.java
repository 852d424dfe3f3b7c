package org.furrow.analyzer.selection;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.furrow.analyzer.selection.Criteria.Criterion;
import org.furrow.analyzer.selection.EntryTable.EntryLine;
import org.furrow.support.text.Words;

/** What a breeder must be told of a selection. */
final class SelectionRemarks {
    private static final double AT_FIVE_PERCENT = 1.96;

    private final Criteria criteria;
    private final List<Merit> merits;
    private final Cut cut;

    SelectionRemarks(Criteria criteria, List<Merit> merits, Cut cut) {
        this.criteria = criteria;
        this.merits = merits;
        this.cut = cut;
    }

    static List<String> names(List<Merit> merits) {
        return merits.stream().map(merit -> merit.entry).toList();
    }

    static String whyNone(Criteria criteria, List<Merit> merits) {
        return merits.stream().anyMatch(merit -> merit.hasIndex)
                ? "No entry meets all the limits. " + passing(criteria, merits) + " Loosen one, or leave it out."
                : "Only checks have means in the weighted traits. Name another with --weight.";
    }

    private static String passing(Criteria criteria, List<Merit> merits) {
        List<String> counts = criteria.all.stream()
                .flatMap(each -> each.limits().stream())
                .map(TraitLimit::toString)
                .map(limit -> limit + " by "
                        + merits.stream()
                                .filter(merit -> !merit.fails.contains(limit))
                                .count())
                .toList();
        return counts.isEmpty()
                ? ""
                : "Of " + Words.count(merits.size(), "entry", "entries") + ", "
                        + counts.get(0).replaceFirst(" by (\\d+)$", " is met by $1")
                        + counts.stream().skip(1).map(count -> ", " + count).collect(Collectors.joining()) + ".";
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(passing(criteria, merits), closeCalls()));
        notes.add(
                about(
                        each -> !each.predictions().means.predicted() && each.predictions().hasErrors,
                        traits -> "The table shows unshrunk means of " + traits
                                + ". For the index and the expected change they are drawn towards the average, and the less precise ones further."));
        notes.add(about(
                each -> each.column().transform() != null && each.weight() != 0,
                traits -> "The index takes " + traits + " on the scale of the analysis."));
        notes.add(about(
                each -> each.counts() && each.column().site() != null,
                traits -> "What is expected of " + traits + " holds for one site and season. Elsewhere, expect less."));
        notes.add(about(
                each -> each.column().checkMean() != null && !criteria.hasPercent(each.trait()),
                traits -> "There is no percent of the checks for " + traits
                        + ": their mean is near zero, or some means are negative."));
        if (criteria.table.entries().stream().noneMatch(EntryLine::check)) {
            notes.add("The analysis has no checks. For percent of the checks' mean, name them with --checks.");
        }
        notes.removeIf(String::isEmpty);
        return notes;
    }

    private String closeCalls() {
        if (!cut.leavesSomeOut()) {
            return "";
        }
        List<Merit> close = cut.within(1);
        Set<Merit> unproven = Set.copyOf(cut.within(AT_FIVE_PERCENT));
        List<Merit> kept = cut.kept();
        Set<Merit> isKept = Set.copyOf(kept);
        long clear = kept.stream().filter(merit -> !unproven.contains(merit)).count();
        String first = close.isEmpty()
                ? "No entry is too close to call."
                : "Some are too close to call: each is within one standard error of changing places between kept and left out."
                        + of(close, isKept::contains, " Kept: ")
                        + of(close, merit -> !isKept.contains(merit), " Left out: ");
        return first + " At the 5% level, " + (clear == 0 ? "none" : clear) + " of the " + kept.size() + " kept "
                + (clear > 1 ? "are" : "is") + " ahead of the best entry left out.";
    }

    List<String> warnings(int wanted, boolean factorial) {
        List<String> warnings = new ArrayList<>();
        if (cut.places() < wanted) {
            warnings.add("Only " + cut.places() + " can be kept, not " + wanted + ": "
                    + (cut.places() == merits.size()
                            ? "the trial has no more, beside any checks."
                            : "the others miss a limit or have no index."));
        }
        if (criteria.equalWeights && criteria.all.size() > 1) {
            warnings.add("No --weight is given, so the index is of "
                    + Words.list(criteria.weighted().stream()
                            .map(each -> (each.weight() < 0 ? "low " : "high ") + each.trait())
                            .toList())
                    + (criteria.weighted().size() > 1 ? ", all alike." : "."));
        }
        if (factorial) {
            warnings.add(
                    "The entries are combinations of factors' levels, and are taken here for unrelated lines. The report compares the factors.");
        }
        warnings.addAll(ofTraits());
        warnings.addAll(ofEntries());
        warnings.removeIf(String::isEmpty);
        return warnings;
    }

    private List<String> ofTraits() {
        List<String> warnings = new ArrayList<>();
        if (!criteria.unjoined.isEmpty()) {
            warnings.add("Left out, because they have no result across sites: " + Words.list(criteria.unjoined)
                    + ". See one site with --site.");
        }
        warnings.add(about(
                each -> each.weight() != 0 && each.predictions().spread == 0,
                traits -> "The entries differ by no more than error in " + traits
                        + ", which adds nothing to the index and only breaks its ties."));
        warnings.add(about(
                each -> !each.predictions().hasErrors && Double.isFinite(each.predictions().centre),
                traits -> "The means of " + traits
                        + " have no standard errors and are taken for exact. So the expected change"
                        + " is too large, and too few entries are too close to call."));
        SetMultimap<String, String> traitsOf = LinkedHashMultimap.create();
        criteria.all.stream()
                .filter(Criterion::counts)
                .forEach(each -> each.predictions().means.warnings().forEach(text -> traitsOf.put(text, each.trait())));
        traitsOf.asMap()
                .forEach((text, traits) -> warnings.add("From the analysis of " + Words.list(traits) + ": " + text));
        return warnings;
    }

    private List<String> ofEntries() {
        Merit last = cut.kept().get(cut.places() - 1);
        List<Merit> barred = merits.stream()
                .filter(merit ->
                        merit.hasIndex && !merit.fails.isEmpty() && (!cut.leavesSomeOut() || merit.index > last.index))
                .toList();
        return List.of(
                of(cut.tied(), merit -> true, "Tied for the last place, so that the order of their names decides: "),
                of(cut.kept(), merit -> merit.seenOnce, "Kept, but seen in only one environment: "),
                of(
                        cut.kept(),
                        merit -> !merit.lacks.isEmpty(),
                        "Kept, but counted as average in a weighted trait that has no mean: "),
                of(cut.kept(), merit -> !merit.near.isEmpty(), "Kept, but within one standard error of a limit: "),
                of(
                        barred,
                        merit -> merit.near.containsAll(merit.fails),
                        "Good enough to keep, but past a limit by less than one standard error: "),
                of(barred, this::lacksLimited, "Good enough to keep, but without a mean to show that a limit is met: "),
                of(merits, merit -> !merit.hasIndex, "Not ranked, because there is no mean in any weighted trait: "));
    }

    private boolean lacksLimited(Merit merit) {
        List<String> unknown = criteria.all.stream()
                .filter(each -> merit.lacks.contains(each.trait()))
                .flatMap(each -> each.limits().stream().map(TraitLimit::toString))
                .toList();
        return unknown.containsAll(merit.fails);
    }

    private static String of(List<Merit> among, Predicate<Merit> test, String lead) {
        List<String> names = names(among.stream().filter(test).toList());
        return names.isEmpty() ? "" : lead + Words.list(names) + ".";
    }

    private String about(Predicate<Criterion> test, UnaryOperator<String> sentence) {
        List<String> traits =
                criteria.all.stream().filter(test).map(Criterion::trait).toList();
        return traits.isEmpty() ? "" : sentence.apply(Words.list(traits));
    }
}
