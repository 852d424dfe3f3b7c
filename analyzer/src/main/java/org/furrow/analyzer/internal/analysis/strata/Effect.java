package org.furrow.analyzer.internal.analysis.strata;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.internal.analysis.Finding;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;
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

    /** Its line in an analysis of variance. */
    String source() {
        return order() == 1 ? all.get(members.get(0)).adjective() + " factor" : symbol();
    }

    /** What stands for it in an expected mean square. */
    String symbol() {
        return order() == 2 && isHighest() ? "interaction" : String.join("×", names());
    }

    /** "main-plot levels", or for an interaction "factors". */
    String subject() {
        return order() == 1
                ? all.get(members.get(0)).adjective() + " levels"
                : all.size() == 2 ? "factors" : "factors " + Words.list(names());
    }

    String hypothesis() {
        return order() == 1 ? Words.capital(subject()) + " do not differ" : "The " + subject() + " do not interact";
    }

    String verdict(Wald test) {
        return order() == 1
                ? Finding.verdict(
                        test, "The " + subject() + " differ", "The " + subject() + " may differ only by chance")
                : Finding.verdict(
                        test,
                        "The " + subject() + " interact, so read the cells rather than the margins",
                        all.size() == 2
                                ? "No interaction is shown"
                                : "No interaction of the " + subject() + " is shown");
    }

    /** Its random interaction with sites. */
    Term bySite(Factor combinations) {
        String noun = isHighest() ? (order() == 2 ? "both" : "all") + " factors" : source();
        return Term.random((isHighest() ? "cell" : key()) + "BySite", noun + " × sites", combinations);
    }
}
