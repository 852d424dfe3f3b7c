package org.furrow.analyzer.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.furrow.analyzer.internal.engine.Parameter.Kind;

/** The parameters of a model, and which belongs to what. An array of values has one for each, at its index. */
public final class ParameterList {
    private final List<Term> random;
    private final List<Parameter> all = new ArrayList<>();
    private final List<Parameter> variances = new ArrayList<>();
    private final List<Parameter> errors = new ArrayList<>();
    private final List<List<Parameter>> correlations = new ArrayList<>();

    ParameterList(List<Term> random, int errorGroups, List<Term> held) {
        this.random = random;
        for (Term term : random) {
            variances.add(add(
                    term.name(), Kind.VARIANCE, variances.size(), 0, Double.POSITIVE_INFINITY, held.contains(term)));
        }
        for (int group = 0; group < errorGroups; group++) {
            errors.add(add("residual", Kind.ERROR, group, 0, Double.POSITIVE_INFINITY, false));
        }
        for (Term term : random) {
            correlations.add(term.correlation.parameters().stream()
                    .map(range -> add(
                            range.name(),
                            Kind.CORRELATION,
                            correlations.size(),
                            range.lower(),
                            range.upper(),
                            held.contains(term)))
                    .toList());
        }
    }

    private Parameter add(String name, Kind kind, int owner, double lower, double upper, boolean held) {
        all.add(new Parameter(all.size(), name, kind, owner, lower, upper, held));
        return all.get(all.size() - 1);
    }

    /** The variances of the random terms, then those of the error groups, and then the correlations. */
    public List<Parameter> all() {
        return Collections.unmodifiableList(all);
    }

    public int size() {
        return all.size();
    }

    public Parameter variance(Term term) {
        return variances.get(random.indexOf(term));
    }

    /** One for each error group. */
    public List<Parameter> errors() {
        return Collections.unmodifiableList(errors);
    }

    public List<Parameter> correlations(Term term) {
        return correlations.get(random.indexOf(term));
    }

    /** The random term of a parameter that is not an error's. */
    public Term termOf(Parameter parameter) {
        return random.get(parameter.owner());
    }

    /** Whether some term's effects are correlated. */
    public boolean hasCorrelations() {
        return all.size() > variances.size() + errors.size();
    }

    /** The values of a term's correlations, from those of all parameters. */
    double[] correlations(Term term, double[] values) {
        return correlations(term).stream()
                .mapToDouble(parameter -> values[parameter.index()])
                .toArray();
    }

    /** The same parameters where the trait's variance is a multiple of what it was. */
    double[] rescaled(double[] values, double multiple) {
        return all.stream()
                .mapToDouble(each -> values[each.index()] * (each.isLinear() ? multiple : 1))
                .toArray();
    }
}
