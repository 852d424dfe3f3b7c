package org.furrow.analyzer.internal.analysis.spatial;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.Variance;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.DesignModel;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.FieldCorrelation;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Parameter;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.Progress;
import org.furrow.support.text.Words;

/**
 * The fields of several sites, each with parameters of its own. A site has one if its own spatial model leads, with the
 * terms that have a variance there. In a large series their parameters are held at the sites' own estimates.
 * A site with too little replication for a spatial model of its own has all the terms, with free parameters.
 */
final class SeriesFields implements Fields {
    /** Up to this work of one step, estimating every field afresh takes about a second. */
    private static final double CHEAP = 5e7;

    /** The share of the design's error variance that a variance starts from, if nothing speaks for more. */
    private static final double SMALL_SHARE = 0.02;

    private static final double USUAL_CORRELATION = 0.7;

    private final Observations observations;
    private final Result plain;
    private final List<Site> sites = new ArrayList<>();
    private final Model model;
    private final boolean held;

    /** A site with a field: its own spatial result if it has one, its terms in this model, and the parameters that they took. */
    private record Site(String name, Optional<Result> own, List<Term> terms, int parameters) {}

    /** Given the result of the design's model alone. */
    SeriesFields(Observations observations, DesignModel design, Result plain) {
        this.observations = observations;
        this.plain = plain;
        boolean all = areAllEven(observations) && observations.sites().stream().noneMatch(SiteMap::needsOtherSites);
        int first = 0;
        for (Observations site : observations.sites()) {
            boolean helped = SiteMap.needsOtherSites(site);
            Optional<Result> own =
                    helped ? Optional.empty() : site.result(Spatial.METHOD).filter(result -> all || leads(result));
            if (helped || own.isPresent()) {
                FieldTerms field = FieldTerms.of(
                        new SiteMap(site), first, observations.plots().size(), design.terms());
                List<Term> terms = field.all().stream()
                        .filter(term -> own.map(result -> result.variance(term.name()) > 0)
                                .orElse(true))
                        .toList();
                sites.add(new Site(site.site(), own, terms, field.parameters()));
            }
            first += site.plots().size();
        }
        if (sites.isEmpty()) {
            throw new NotAnalysableException(
                    "No site has a spatial result of its own to build on. Analyse each site with --method spatial to see why.");
        }
        Factor errors = plain.residualBySite().isEmpty()
                ? Factor.constant(first)
                : Factor.of(observations.plots(), HarvestPlot::site);
        Model free = Model.of(observations.values(), Terms.join(design.terms(), terms()), errors);
        List<Term> known = sites.stream()
                .filter(site -> site.own().isPresent())
                .flatMap(site -> site.terms().stream())
                .toList();
        held = free.work() > CHEAP && !known.isEmpty();
        model = held ? free.holding(known) : free;
    }

    /** Whether sites have spatial results, and none of them leads. It fits those that are not fitted yet, side by side. */
    static boolean areAllEven(Observations observations) {
        List<Result> results = observations.sites().parallelStream()
                .flatMap(site -> site.result(Spatial.METHOD).stream())
                .toList();
        return !results.isEmpty() && results.stream().noneMatch(SeriesFields::leads);
    }

    private static boolean leads(Result result) {
        return !result.recommendation().isEmpty();
    }

    @Override
    public List<Term> terms() {
        return sites.stream().flatMap(site -> site.terms().stream()).toList();
    }

    @Override
    public int parameters() {
        return sites.stream().mapToInt(Site::parameters).sum();
    }

    @Override
    public double work() {
        return model.work();
    }

    @Override
    public Fit fit(Progress progress) {
        return model.reml(progress, List.of(this::start));
    }

    private double start(Parameter parameter) {
        double least = SMALL_SHARE * Component.RESIDUAL.in(plain);
        if (parameter.kind() == Parameter.Kind.ERROR) {
            return plain.residualBySite().isEmpty()
                    ? Math.max(least, average(Component.RESIDUAL::in, Component.RESIDUAL.in(plain)))
                    : startOfError(plain.residualBySite().get(parameter.owner()));
        }
        Term term = model.parameters().termOf(parameter);
        Optional<Site> holder =
                sites.stream().filter(site -> site.terms().contains(term)).findFirst();
        if (holder.isEmpty()) {
            // The fields take over much of the variance of blocks, but none of that of entries.
            double ofDesign = plain.variance(term.name());
            return Math.max(
                    least,
                    Component.ENTRY.isOf(term) ? ofDesign : average(site -> site.variance(term.name()), ofDesign));
        }
        Optional<Result> own = holder.get().own();
        if (own.isEmpty()) {
            return parameter.kind() == Parameter.Kind.CORRELATION
                    ? USUAL_CORRELATION
                    : term.correlations() > 0 ? Component.RESIDUAL.in(plain) / 2 : least;
        }
        return parameter.kind() == Parameter.Kind.VARIANCE
                ? own.get().variance(term.name())
                : own.get().correlations().stream()
                        .filter(each -> each.key().equals(parameter.name()))
                        .findFirst()
                        .orElseThrow()
                        .value();
    }

    private double startOfError(Variance ofDesign) {
        return sites.stream()
                .filter(site -> site.name().equals(ofDesign.name()))
                .findFirst()
                .map(site -> Math.max(
                        site.own().map(Component.RESIDUAL::in).orElse(ofDesign.value() / 2),
                        SMALL_SHARE * ofDesign.value()))
                .orElse(ofDesign.value());
    }

    /** Over all sites, of a variance in their own spatial results; a site without one counts with the design's. */
    private double average(ToDoubleFunction<Result> variance, double ofDesign) {
        return ofDesign
                + sites.stream()
                                .flatMap(site -> site.own().stream())
                                .mapToDouble(own -> variance.applyAsDouble(own) - ofDesign)
                                .filter(Double::isFinite)
                                .sum()
                        / observations.sites().size();
    }

    @Override
    public String sentence() {
        return "The map adds " + FieldTerms.inWords(terms()) + " at "
                + (sites.size() == observations.sites().size()
                        ? "each " + Environment.noun(observations.environments())
                        : Words.list(Lists.transform(sites, Site::name)))
                + ", as random effects.";
    }

    @Override
    public void addTo(Result.Builder result, Fit fit) {
        List<Term> added = terms();
        Parameters.addVariances(
                result,
                observations,
                fit,
                fit.randomTerms().stream().filter(term -> !added.contains(term)).toList());
        Statistic.ERROR_WITHOUT_MAP.addTo(result, Component.RESIDUAL.in(plain));
        TableBuilder table = new TableBuilder("fields", "The sites' fields", "Site")
                .note(
                        "The variances that each site's map adds, and the correlations of its soil from one row or column to the next.")
                .column("row", "Rows", Format.NUMBER)
                .column("column", "Columns", Format.NUMBER)
                .column(FieldTerms.SOIL, "Patches of soil", Format.NUMBER)
                .column("rowCorrelation", "Correlation, rows", Format.NUMBER)
                .column("columnCorrelation", "Correlation, columns", Format.NUMBER);
        sites.forEach(site -> table.row(site.name(), estimates(site, fit)));
        table.addTo(result);
        if (held) {
            result.note(
                    "The parameters of each site's field are held at the estimates from that site alone, to save time.");
        }
        if (sites.size() < observations.sites().size()) {
            result.note("A site has a field in this model only if its own spatial model leads.");
        }
    }

    /** In the order of the table's columns. */
    private static double[] estimates(Site site, Fit fit) {
        double[] estimates = {0, 0, 0, Double.NaN, Double.NaN};
        for (Term term : site.terms()) {
            estimates[
                            term.correlations() > 0
                                    ? 2
                                    : Ascii.toLowerCase(term.name()).endsWith(FieldCorrelation.ROW) ? 0 : 1] =
                    fit.variance(term);
            for (Parameter correlation :
                    fit.variance(term) > 0 ? fit.parameters().correlations(term) : List.<Parameter>of()) {
                estimates[correlation.name().equals(FieldCorrelation.ROW) ? 3 : 4] = fit.value(correlation);
            }
        }
        return estimates;
    }
}
