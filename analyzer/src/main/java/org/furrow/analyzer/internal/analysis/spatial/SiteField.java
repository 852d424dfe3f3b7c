package org.furrow.analyzer.internal.analysis.spatial;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.DesignModel;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Parameter;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.Progress;
import org.furrow.support.algebra.Vectors;

/** The field of one site, with all its parameters free. */
final class SiteField implements Fields {
    /** Up to this work of one step, a second start costs a fraction of a second. */
    private static final double CHEAP = 5e7;

    /** The share of the design's error variance that a term starts from, if nothing speaks for more. */
    private static final double SMALL_SHARE = 0.05;

    private final Observations observations;
    private final DesignModel design;
    private final Result plain;
    private final SiteMap map;
    private final FieldTerms field;
    private final Model model;

    /** Given the result of the design's model alone. */
    SiteField(Observations observations, DesignModel design, Result plain) {
        this.observations = observations;
        this.design = design;
        this.plain = plain;
        map = SiteMap.requireWhole(observations);
        field = FieldTerms.of(map, 0, map.places.size(), design.terms());
        if (field.soil().correlations() == 0) {
            throw new NotAnalysableException("The spatial model needs a field of more than one plot.");
        }
        model = Model.of(observations.values(), Terms.join(design.terms(), field.all()));
    }

    @Override
    public List<Term> terms() {
        return field.all();
    }

    @Override
    public int parameters() {
        return field.parameters();
    }

    @Override
    public double work() {
        return model.work();
    }

    /** The likelihood often has one peak with small patches and another with a smooth trend. */
    @Override
    public Fit fit(Progress progress) {
        return model.reml(progress, work() < CHEAP ? List.of(start(0.5), start(0.9)) : List.of(start(0.8)));
    }

    /** The soil takes most of the error, and half of what the design's blocks took. */
    private ToDoubleFunction<Parameter> start(double correlation) {
        double error = Component.RESIDUAL.in(plain);
        List<Term> blocks = design.soil().stream().filter(Term::isRandom).toList();
        double ofBlocks =
                blocks.stream().mapToDouble(term -> plain.variance(term.name())).sum();
        return parameter -> switch (parameter.kind()) {
            case CORRELATION -> correlation;
            case ERROR -> error / 3;
            case VARIANCE -> {
                Term term = model.parameters().termOf(parameter);
                double own = design.terms().contains(term)
                        ? plain.variance(term.name()) / (blocks.contains(term) ? 2 : 1)
                        : 0;
                yield term.equals(field.soil()) ? 2 * error / 3 + ofBlocks / 2 : Math.max(own, SMALL_SHARE * error);
            }
        };
    }

    @Override
    public String sentence() {
        return "The map adds " + FieldTerms.inWords(field.all()) + ", as random effects.";
    }

    @Override
    public void addTo(Result.Builder result, Fit fit) {
        Parameters.addVariances(result, observations, fit, fit.randomTerms());
        for (Parameter correlation :
                fit.variance(field.soil()) > 0 ? fit.parameters().correlations(field.soil()) : List.<Parameter>of()) {
            result.correlation(new Figure(
                    correlation.name(), "One " + correlation.name() + " to the next", fit.value(correlation)));
        }
        double[] residuals = fit.residuals();
        Vectors.addMultiple(residuals, 1, fit.contributions(field.soil()));
        Variogram.of(map.places, residuals).addTo(result);
    }
}
