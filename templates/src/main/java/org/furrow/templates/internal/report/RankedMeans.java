package org.furrow.templates.internal.report;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.EntryMean.VersusCheck;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scale;
import org.furrow.analyzer.Section;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.report.TextTable.CellContent;

/** A result's entries in order of merit: which of them to show, how to write their means, and their table. */
final class RankedMeans {
    private static final double LEVEL = 0.05;
    private static final int MOST_CHECKS = 12;
    private static final int MOST_SITES_NAMED = 2;

    private final Result result;
    private final List<RankedEntry> places = new ArrayList<>();
    private final Notation notation;

    record RankedEntry(int rank, EntryMean mean) {
        String entry() {
            return mean.entry();
        }

        /** Whether its mean is better than the best check's. */
        boolean ahead() {
            return mean.versusCheck() != null && mean.versusCheck().better();
        }

        /** Whether it is ahead by more than chance. */
        boolean clearlyAhead() {
            return ahead() && Objects.requireNonNull(mean.versusCheck()).p() < LEVEL;
        }

        String unlessCheck(String text) {
            return mean.check() ? "" : text;
        }

        String versus(Function<VersusCheck, String> text) {
            return mean.versusCheck() == null ? "" : text.apply(mean.versusCheck());
        }
    }

    RankedMeans(Result result) {
        this.result = result;
        result.means().forEach(mean -> places.add(new RankedEntry(places.size() + 1, mean)));
        double[] errors = result.means().stream()
                .mapToDouble(EntryMean::se)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double size = result.means().stream()
                .mapToDouble(mean -> Math.abs(mean.mean()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double error = errors.length == 0 ? 0 : errors[errors.length / 2];
        notation = Notation.of(Math.max(size, error), error, 3);
    }

    /** For anything in the trait's unit: it shows three digits of a typical standard error. */
    Notation notation() {
        return notation;
    }

    Result result() {
        return result;
    }

    /** A section's trait, on the scale of these means. */
    String label(Section section) {
        return result.scale().label(section.trait());
    }

    List<RankedEntry> all() {
        return places;
    }

    /** The best entries, and the checks that rank below them. */
    List<RankedEntry> best(int count) {
        List<RankedEntry> shown = new ArrayList<>(places.subList(0, Math.min(count, places.size())));
        places.stream()
                .skip(count)
                .filter(place -> place.mean().check())
                .limit(MOST_CHECKS)
                .forEach(shown::add);
        return shown;
    }

    /** The check that the entries are compared with. */
    Optional<String> bestCheck() {
        return result.means().stream()
                .map(EntryMean::versusCheck)
                .filter(Objects::nonNull)
                .map(VersusCheck::check)
                .findFirst();
    }

    /** Says what {@link #best} left out, or nothing. */
    String selection(int count) {
        int shown = best(count).size();
        return shown == places.size()
                ? ""
                : "The best " + count + " of " + Words.count(places.size(), "entry", "entries")
                        + (shown > count ? ", and checks." : ".");
    }

    /** The best entries and the checks, with their means by other methods beside them. */
    TextTable table(int count, List<Result> others) {
        boolean predicted = result.predicted();
        TextTable.Builder<RankedEntry> table = TextTable.of(best(count))
                .style(place -> place.mean().check() ? "check" : place.clearlyAhead() ? "ahead" : "")
                .number("Rank", place -> String.valueOf(place.rank()))
                .column("Entry", CellContent.NAME, RankedEntry::entry);
        // In a table of means an entry's count of values is that of its environments.
        if (varies(EntryMean::plots) && result.means().stream().anyMatch(mean -> mean.plots() != mean.environments())) {
            table.number("Plots", place -> String.valueOf(place.mean().plots()));
        }
        boolean counted = addSites(table);
        table.number("Mean", place -> notation.format(place.mean().mean()))
                .number("SE", place -> notation.format(place.mean().se()));
        if (predicted) {
            // A check is fixed, so it has no BLUP.
            table.number(
                            "BLUP",
                            place -> place.unlessCheck(
                                    notation.signed(place.mean().effect())))
                    .number(
                            "PE",
                            place -> place.unlessCheck(
                                    notation.format(place.mean().effectSe())));
        } else {
            table.number("Effect", place -> notation.signed(place.mean().effect()));
        }
        table.column("Groups", CellContent.TEXT, place -> place.mean().letters());
        addBackTransformed(table);
        table.group("Against " + Canvas.fit(bestCheck().orElse(""), 140))
                .number("Difference", place -> place.versus(versus -> notation.signed(versus.difference())))
                .number("p", place -> place.versus(versus -> Numbers.probability(versus.p())))
                .column("", CellContent.TEXT, place -> place.clearlyAhead() ? "▲" : place.ahead() ? "△" : "")
                .group("By other methods");
        List<String> methods = others.stream().map(Result::method).toList();
        for (Result other : others) {
            Map<String, Double> means = new HashMap<>();
            other.means().forEach(mean -> means.put(mean.entry(), mean.mean()));
            boolean alone = Collections.frequency(methods, other.method()) == 1
                    && !other.method().equals(result.method());
            table.column(
                    alone ? other.method() : other.title(),
                    CellContent.ASIDE,
                    place -> notation.format(means.getOrDefault(place.entry(), Double.NaN)));
        }
        return table.build(predicted ? "Predicted means" : "Adjusted means", note(count, counted));
    }

    private void addBackTransformed(TextTable.Builder<RankedEntry> table) {
        Scale scale = result.scale();
        if (scale.isTransformed()) {
            Notation own = Notation.ofColumn(result.means().stream()
                    .mapToDouble(mean -> scale.back(mean.mean()))
                    .toArray());
            table.group("Back-transformed")
                    .number("Mean", place -> own.format(scale.back(place.mean().mean())))
                    .number("Lower", place -> own.format(scale.back(place.mean().lower())))
                    .number("Upper", place -> own.format(scale.back(place.mean().upper())));
        }
    }

    /** Says where each entry has values, and in how many years. Returns false if all are alike, and need no column. */
    private boolean addSites(TextTable.Builder<RankedEntry> table) {
        SetMultimap<String, String> sites = LinkedHashMultimap.create();
        result.residuals()
                .forEach(each -> sites.put(each.plot().entry(), each.plot().site()));
        int all = Set.copyOf(sites.values()).size();
        boolean years = result.means().stream().anyMatch(mean -> mean.years() > 1);
        if (years || (sites.isEmpty() && varies(EntryMean::environments))) {
            table.number(
                    years ? "Envs" : "Sites",
                    place -> String.valueOf(place.mean().environments()));
        } else if (sites.size() < (long) all * sites.keySet().size()) {
            table.column("Sites", CellContent.TEXT, place -> {
                Set<String> own = sites.get(place.entry());
                return own.size() == all
                        ? "all " + all
                        : own.size() <= MOST_SITES_NAMED ? "only " + Words.list(own) : own.size() + " of " + all;
            });
        } else {
            return false;
        }
        table.number("Years", place -> years ? String.valueOf(place.mean().years()) : "");
        return true;
    }

    private boolean varies(ToIntFunction<EntryMean> count) {
        return result.means().stream().mapToInt(count).distinct().count() > 1;
    }

    private String note(int count, boolean counted) {
        List<String> sentences = new ArrayList<>();
        if (!selection(count).isEmpty()) {
            sentences.add(selection(count) + " All are in means.csv.");
        }
        int environments =
                result.means().stream().mapToInt(EntryMean::environments).min().orElse(0);
        if (!counted && environments > 0) {
            sentences.add("Each has values in " + Words.count(environments, "environment") + ".");
        } else if (result.means().stream().anyMatch(mean -> mean.years() > 1)) {
            sentences.add("Envs: environments with a value.");
        }
        sentences.add(
                result.predicted()
                        ? "SE: standard error. BLUP: predicted difference from the average entry. PE: its prediction"
                                + " error."
                        : "SE: standard error. Effect: difference from the average entry.");
        if (result.scale().isTransformed()) {
            sentences.add(
                    "Back-transformed means, with their 95% limits, are in the trait's own unit; all else is on the "
                            + result.scale().name() + " scale.");
        }
        if (places.stream().anyMatch(place -> !place.mean().letters().isEmpty())) {
            sentences.add("Entries that share a letter do not differ significantly.");
        }
        if (places.stream().anyMatch(RankedEntry::ahead)) {
            sentences.add("▲ beats the best check at the 5% level; △ is ahead of it, but within chance.");
        }
        bestCheck().ifPresent(check -> sentences.add("p is not adjusted for the number of entries."));
        return String.join(" ", sentences);
    }
}
