package org.furrow.analyzer.internal.analysis.spatial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.FieldCorrelation;
import org.furrow.analyzer.internal.engine.FieldCorrelation.Place;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.Words;

/**
 * What the spatial model adds for one site: its rows and its columns, unless the design has those very terms, and its
 * correlated soil.
 *
 * @param lines the rows and the columns
 * @param soil the correlated effects
 */
record FieldTerms(List<Term> lines, Term soil) {
    static final String SOIL = "spatial";

    /** For a model of so many plots, among which the site's begin at some index. */
    static FieldTerms of(SiteMap map, int first, int plots, List<Term> design) {
        List<Optional<Place>> places = IntStream.range(-first, plots - first)
                .mapToObj(
                        i -> i >= 0 && i < map.places.size() ? Optional.of(map.places.get(i)) : Optional.<Place>empty())
                .toList();
        Factor site = Factor.of(places, place -> place.isPresent() ? true : null);
        List<Term> lines = new ArrayList<>();
        for (String name : List.of(FieldCorrelation.ROW, FieldCorrelation.COLUMN)) {
            Factor line = Factor.of(
                    places,
                    place -> place.map(at ->
                                    List.of(at.field(), name.equals(FieldCorrelation.ROW) ? at.row() : at.column()))
                            .orElse(null));
            if (line.size() > 1
                    && line.size() < map.places.size()
                    && design.stream().noneMatch(term -> holds(term, line, site))) {
                boolean taken = design.stream()
                        .anyMatch(term -> term.isRandom() && term.name().equals(name));
                lines.add(Term.random(taken ? "field" + Words.capital(name) : name, name + "s of the field", line));
            }
        }
        return new FieldTerms(lines, Term.field(SOIL, "patches of soil", new FieldCorrelation(places)));
    }

    /** Whether, at this site, a term is these very lines, or is fixed and divides them. */
    private static boolean holds(Term term, Factor line, Factor site) {
        Factor own = term.factor().by(site);
        return own.covered() == line.covered()
                && own.subdivides(line)
                && (!term.isRandom() || own.size() == line.size());
    }

    /** "rows, columns and patches of soil (AR1 × AR1)", as far as they are among some fields' terms. */
    static String inWords(List<Term> terms) {
        List<String> nouns = terms.stream()
                .sorted(Comparator.comparing(term -> term.correlations() > 0))
                .map(term -> term.correlations() > 0
                        ? term.noun() + " (AR1 × AR1)"
                        : term.noun().replace(" of the field", ""))
                .distinct()
                .toList();
        return nouns.isEmpty() ? "nothing" : Words.list(nouns);
    }

    List<Term> all() {
        return Terms.join(lines, List.of(soil));
    }

    /** Its variances, and the soil's correlations. */
    int parameters() {
        return lines.size() + 1 + soil.correlations();
    }
}
