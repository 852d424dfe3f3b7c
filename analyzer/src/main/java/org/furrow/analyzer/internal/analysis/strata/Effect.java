package org.furrow.analyzer.internal.analysis.strata;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.support.text.Words;

/**
 * A main effect or an interaction, and what it is called.
 *
 * @param all the trial's treatment factors
 * @param members the places of its own among them
 */
record Effect(List<TreatmentFactor> all, List<Integer> members) {
    /** The main effects, then the interactions of two factors, and so on. */
    static List<Effect> allOf(Structure structure) {
        List<TreatmentFactor> all = structure.factors();
        return IntStream.range(1, 1 << all.size())
                .mapToObj(bits -> new Effect(
                        all,
                        IntStream.range(0, all.size())
                                .filter(f -> (bits >> f & 1) == 1)
                                .boxed()
                                .toList()))
                .sorted(Comparator.comparingInt(Effect::order))
                .toList();
    }

    int order() {
        return members.size();
    }

    /** Whether it is the interaction of all factors. */
    boolean isHighest() {
        return order() == all.size();
    }

    private List<String> names() {
        return members.stream().map(f -> all.get(f).name()).toList();
    }

    /** Its factors as a name in JSON, such as {@code mainBySub}. */
    String key() {
        return names().get(0)
                + names().stream()
                        .skip(1)
                        .map(name -> "By" + Words.capital(name))
                        .collect(Collectors.joining());
    }

    /** Whether the user named one of its factors. Such a name is written as it was given. */
    private boolean isNamed() {
        return members.stream().map(all::get).anyMatch(factor -> factor.name().equals(factor.adjective()));
    }

    boolean contains(Effect other) {
        return members.containsAll(other.members);
    }

    /** Its line in an analysis of variance. */
    String source() {
        if (isNamed()) {
            return String.join(" × ", names());
        }
        return Words.capital(order() == 1 ? all.get(members.get(0)).adjective() + " factor" : symbol());
    }

    /** What stands for it in an expected mean square. */
    String symbol() {
        return order() == 2 && isHighest() && !isNamed() ? "interaction" : String.join("×", names());
    }

    /** "main-plot levels", or for an interaction "factors". */
    String subject() {
        if (isNamed()) {
            return (order() == 1 ? "levels of " : "factors ") + Words.list(names());
        }
        return order() == 1
                ? all.get(members.get(0)).adjective() + " levels"
                : all.size() == 2 ? "factors" : "factors " + Words.list(names());
    }

    String hypothesis() {
        return order() == 1 ? Words.capital(subject()) + " do not differ" : "The " + subject() + " do not interact";
    }

    /** Its random interaction with sites. */
    Term bySite(Factor combinations) {
        String noun = isNamed()
                ? source()
                : isHighest() ? (order() == 2 ? "both" : "all") + " factors" : Words.lower(source());
        return Term.random((isHighest() && order() > 1 ? "cell" : key()) + "BySite", noun + " × sites", combinations);
    }
}
