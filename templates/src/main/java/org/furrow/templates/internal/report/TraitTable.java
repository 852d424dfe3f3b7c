package org.furrow.templates.internal.report;

import com.google.common.base.Strings;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Section;
import org.furrow.analyzer.selection.EntryTable;
import org.furrow.analyzer.selection.EntryTable.EntryLine;
import org.furrow.analyzer.selection.EntryTable.TraitColumn;
import org.furrow.analyzer.selection.EntryTable.TraitPair;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/** What the terminal, the workbook and a selection share in showing a table of entries by traits. */
final class TraitTable {
    private TraitTable() {}

    static double orNaN(@Nullable Number value) {
        return value == null ? Double.NaN : value.doubleValue();
    }

    static double mean(EntryLine line, TraitColumn trait) {
        return orNaN(line.means().get(trait.name()));
    }

    static double percent(EntryLine line, TraitColumn trait) {
        return orNaN(line.percentOfChecks().get(trait.name()));
    }

    /** For a column's means: it shows two digits of a typical standard error. */
    static Notation notation(EntryTable table, TraitColumn trait) {
        double size = table.entries().stream()
                .mapToDouble(line -> Math.abs(mean(line, trait)))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double error = orNaN(trait.se());
        return error > size * 1e-9 ? Notation.of(Math.max(size, error), error, 2) : Notation.of(size, size, 4);
    }

    /** "reml across sites, entries random". */
    private static String source(TraitColumn trait, boolean withSite) {
        return trait.method()
                + (trait.site() == null ? " across sites" : withSite ? " at " + trait.site() : "")
                + (trait.predicted() ? ", entries random" : ", entries fixed");
    }

    /** A sentence that says which result each of these columns is from. */
    static String sources(List<TraitColumn> traits) {
        boolean oneField = traits.stream().allMatch(trait -> "1".equals(trait.site()));
        SetMultimap<String, String> bySource = LinkedHashMultimap.create();
        traits.forEach(trait ->
                bySource.put(source(trait, !oneField && trait.name().equals(trait.trait())), trait.name()));
        List<String> transformed = traits.stream()
                .filter(trait -> trait.transform() != null)
                .map(trait -> trait.transform() + "(" + trait.trait() + ")")
                .distinct()
                .toList();
        return bySource.asMap().entrySet().stream()
                        .map(each -> each.getKey()
                                + (bySource.keySet().size() > 1 ? ", for " + Words.list(each.getValue()) : ""))
                        .collect(Collectors.joining("; ", "The means are those of the recommended result: ", "."))
                + (transformed.isEmpty()
                        ? ""
                        : " Analysed as " + Words.list(transformed) + ", and shown in the trait's own unit.");
    }

    /** Looks up the correlation of two columns, in either order; NaN if there is none. */
    static ToDoubleBiFunction<TraitColumn, TraitColumn> correlations(List<TraitPair> pairs) {
        Map<Set<String>, Double> known = new HashMap<>();
        pairs.forEach(pair -> known.put(Set.of(pair.first(), pair.second()), pair.correlation()));
        return (a, b) -> a.name().equals(b.name()) ? 1 : known.getOrDefault(Set.of(a.name(), b.name()), Double.NaN);
    }

    /** The section and the result that a column is from. */
    record Origin(Section section, Result result) {
        static Origin of(Findings findings, TraitColumn trait) {
            Section section = findings.sections().stream()
                    .filter(each ->
                            each.trait().equals(trait.trait()) && each.site().equals(Strings.nullToEmpty(trait.site())))
                    .findFirst()
                    .orElseThrow();
            return new Origin(
                    section,
                    section.results().stream()
                            .filter(result -> !result.means().isEmpty())
                            .findFirst()
                            .orElseThrow());
        }

        /** The generalized heritability, or else that of an entry's mean; NaN without either. */
        double heritability() {
            double generalized = result.figure("generalizedHeritability");
            return Double.isNaN(generalized) ? result.figure("heritability") : generalized;
        }
    }
}
