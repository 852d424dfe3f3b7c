package org.furrow.analyzer.internal.analysis.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.blocks.SiteModel;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.EntryWeights;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Parameter;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Variances;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.Progress;

/**
 * One site's means with entries fixed, and their weights in an analysis of several sites' means (Smith, Cullis and
 * Gilmour, 2001). The model is the site's own, with its field if that leads, and so are the variances.
 *
 * <p>Where the site's own entries are random, the design's variances are estimated again with them fixed. Those of a
 * field are kept, because plots of fixed single entries would say nothing of it.
 */
public final class FixedEntries {
    /** A nugget of zero is a divisor, so it is given this share of the field's variance. */
    private static final double LEAST_NUGGET = 1e-5;

    private final Entries entries;
    private final List<Term> others;
    private final Contrast base;
    private final Fit fit;
    private final double[] values;
    private final boolean spatial;

    private FixedEntries(Observations site, Result own) {
        values = site.values();
        spatial = own.method().equals(Spatial.METHOD);
        SiteModel design = new SiteModel(site);
        entries = Entries.fixed(site.plots());
        others = Terms.join(
                design.terms(),
                spatial
                        ? FieldTerms.of(SiteMap.requireWhole(site), 0, values.length, design.terms())
                                .all()
                        : List.of());
        others.removeAll(design.entries().terms());
        Term first = others.isEmpty() || site.structure().isAugmented() ? null : others.get(0);
        base = first == null ? Contrast.MEAN : Contrast.MEAN.plus(Terms.average(first));
        Model model = Model.of(values, Terms.join(others, entries.terms()));
        fit = (own.predicted() && !spatial ? afresh(model) : Optional.<Fit>empty())
                .orElseGet(() -> model.given(Variances.known(
                        model.parameters(),
                        model.parameters().all().stream()
                                .mapToDouble(parameter -> estimate(own, parameter))
                                .toArray())));
    }

    /** Empty if the site has no analysis of its own, or if some of its entries cannot be compared when all are fixed. */
    public static Optional<FixedEntries> of(Observations site) {
        return site.result("reml")
                .map(plain -> site.result(Spatial.METHOD)
                        .filter(result -> !result.recommendation().isEmpty())
                        .orElse(plain))
                .map(own -> new FixedEntries(site, own))
                .filter(fixed -> Arrays.stream(fixed.means()).allMatch(Double::isFinite));
    }

    private static Optional<Fit> afresh(Model model) {
        try {
            return Optional.of(model.reml(Progress.NONE)).filter(Parameters::isSound);
        } catch (NotAnalysableException e) {
            return Optional.empty();
        }
    }

    private static double estimate(Result own, Parameter parameter) {
        return switch (parameter.kind()) {
            case VARIANCE -> own.variance(parameter.name());
            case ERROR ->
                Component.RESIDUAL.in(own) > 0
                        ? Component.RESIDUAL.in(own)
                        : LEAST_NUGGET * own.variance(FieldTerms.SOIL);
            case CORRELATION ->
                own.correlations().stream()
                        .filter(each -> each.key().equals(parameter.name()))
                        .mapToDouble(Figure::value)
                        .findFirst()
                        .orElse(0);
        };
    }

    /** The entries, in the order of the means and weights. */
    public Factor entries() {
        return entries.factor();
    }

    public double[] means() {
        return entries.estimates(fit, base).stream()
                .mapToDouble(Estimate::value)
                .toArray();
    }

    /** The diagonal of the inverse of the means' covariance matrix. */
    public double[] weights() {
        return EntryWeights.of(Model.of(values, others), fit.variances(), entries.factor(), base);
    }

    /** The degrees of freedom that fixed blocking and entries would leave for error; at least 1. */
    public int errorDf() {
        int blocking = others.stream()
                .filter(term -> term.isRandom() && term.correlations() == 0)
                .mapToInt(term -> term.size() - 1)
                .sum();
        return Math.max(1, fit.residualDf() - blocking);
    }

    public boolean isSpatial() {
        return spatial;
    }
}
