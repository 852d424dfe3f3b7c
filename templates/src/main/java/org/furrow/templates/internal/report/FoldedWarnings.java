package org.furrow.templates.internal.report;

import com.google.common.collect.Multimaps;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Section;
import org.furrow.support.text.Words;

/**
 * The warnings of a large analysis in few lines. Warnings are of one kind if they differ only in names and numbers. Of a
 * kind that comes up many times, the first stands, and a sentence names the traits and sites of the others. No kind
 * is dropped, and a warning about the model across sites is never folded into one about a single site.
 */
final class FoldedWarnings {
    private static final int MOST_UNFOLDED = 2;
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    /** The words that change with the length of a list, without any final s. */
    private static final Set<String> OF_NUMBER =
            Set.of("and", "more", "i", "are", "it", "they", "ha", "have", "wa", "were");

    /** Where a warning applies, if that is a list of more than five. */
    private static final Pattern MANY_SITES =
            Pattern.compile("^([^:]* at \\w+s [^,:]+, [^,:]+, [^,:]+), [^,:]+, [^:]+: ");

    private static final int MOST_NAMED = 8;

    private final List<String> traits;
    private final Set<String> sites = new LinkedHashSet<>();
    private final Set<String> inNames = new HashSet<>();

    private FoldedWarnings(Findings findings) {
        traits = findings.sections().stream().map(Section::trait).distinct().toList();
        Set<String> names = new HashSet<>(traits);
        for (HarvestPlot plot : findings.harvest().plots()) {
            sites.add(plot.site());
            names.add(plot.entry());
        }
        names.addAll(sites);
        names.forEach(name -> words(name).forEach(inNames::add));
    }

    /** Folds some of the warnings of an analysis. */
    static List<String> of(Findings findings, List<String> warnings) {
        FoldedWarnings folding = new FoldedWarnings(findings);
        return Multimaps.index(warnings, folding::kind).asMap().values().stream()
                .flatMap(alike ->
                        alike.size() <= MOST_UNFOLDED ? alike.stream() : Stream.of(folding.fold(List.copyOf(alike))))
                .map(warning -> MANY_SITES.matcher(warning).replaceFirst("$1 and others: "))
                .toList();
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    private List<String> kind(String warning) {
        return words(warning)
                .filter(word -> !inNames.contains(word) && word.chars().noneMatch(Character::isDigit))
                .map(word -> word.endsWith("s") ? word.substring(0, word.length() - 1) : word)
                .filter(word -> !OF_NUMBER.contains(word))
                .toList();
    }

    private String fold(List<String> alike) {
        List<String> others = alike.subList(1, alike.size());
        List<String> ofTraits = others.stream()
                .map(this::trait)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        List<String> named = sites.stream()
                .filter(site -> others.stream().anyMatch(warning -> isAbout(warning, site)))
                .toList();
        return alike.get(0) + " " + Words.count(others.size(), "more warning") + " of this kind"
                + (ofTraits.isEmpty() ? "" : ", for " + Words.list(ofTraits))
                + (named.isEmpty()
                        ? ""
                        : named.size() > MOST_NAMED
                                ? ", about " + named.size() + " sites"
                                : ", about " + Words.list(named))
                + ", are in the report.";
    }

    /** The trait with which a warning begins. */
    private Optional<String> trait(String warning) {
        return traits.stream()
                .filter(trait -> warning.startsWith(trait + " ") || warning.startsWith(trait + ":"))
                .max(Comparator.comparingInt(String::length));
    }

    /** Whether what a warning says, after where it applies, names a site. */
    private static boolean isAbout(String warning, String site) {
        int said = warning.indexOf(": ");
        return Stream.of("ite ", "nvironment ").anyMatch(noun -> warning.indexOf(noun + site + " ", said) >= 0);
    }
}
