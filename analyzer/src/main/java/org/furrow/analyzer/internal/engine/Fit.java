package org.furrow.analyzer.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/** A fitted {@link Model}. What cannot be estimated comes back as NaN. */
public final class Fit {
    private static final int MOST_CONTRASTS_FOR_DF = 60;
    private static final int PAIRS_FOR_DF = 3;

    private final Solution solution;
    private final Model model;
    private final Variances variances;
    private final Convergence convergence;

    /** The effects, in the trait's unit. */
    private final double[] effects;

    /** What takes the inverse of the equations to the trait's unit. */
    private final double dispersion;

    private final double widening;

    /** The fewest degrees of freedom of whatever holds the general mean. */
    private final double dfOfMeans;

    Fit(Solution solution, Variances variances, Convergence convergence) {
        this(solution, variances, convergence, 1, 1);
    }

    private Fit(Solution solution, Variances variances, Convergence convergence, double widening, double dfOfMeans) {
        this.dfOfMeans = dfOfMeans;
        this.widening = widening;
        this.solution = solution;
        this.variances = variances;
        this.convergence = convergence;
        model = solution.model;
        effects = Vectors.times(Vectors.times(solution.effects, solution.scales), model.unit);
        int error = model.parameters.errors().get(0).index();
        dispersion = variances.value(error) / solution.values[error];
    }

    /**
     * The same fit, in which the variance of whatever does not hold the general mean allows for the parameters being
     * estimates. One factor serves for all: that of these typical differences.
     *
     * <p>A mean gets at least their degrees of freedom. Satterthwaite's would be those of the level of a soil without end,
     * of which one smooth field tells next to nothing; but the mean is wanted for this field.
     */
    public Fit widenedLike(List<Contrast> differences) {
        List<Contrast> typical = differences.stream().filter(this::isEstimable).toList();
        double df = typical.stream()
                .limit(PAIRS_FOR_DF)
                .mapToDouble(each -> estimate(each).df())
                .filter(Double::isFinite)
                .min()
                .orElse(1);
        return new Fit(solution, variances, convergence, Widening.of(solution, variances, typical), df);
    }

    /** The factor of {@link #widenedLike}, or 1. */
    public double widening() {
        return widening;
    }

    private double widening(Contrast contrast) {
        return contrast.mean == 0 ? widening : 1;
    }

    /** The estimates of the {@link #parameters}. */
    public Variances variances() {
        return variances;
    }

    public ParameterList parameters() {
        return model.parameters;
    }

    public double value(Parameter parameter) {
        return variances.value(parameter.index());
    }

    /** NaN at a bound. There an error variance stands for zero, although its value is not quite that. */
    public double se(Parameter parameter) {
        return variances.se(parameter.index());
    }

    public List<Term> randomTerms() {
        return List.copyOf(model.random);
    }

    public Factor errorGroups() {
        return model.errorGroups;
    }

    public double variance(Term term) {
        return value(model.parameters.variance(term));
    }

    /** A new array of each group's error variance. */
    public double[] errorVariances() {
        return model.parameters.errors().stream().mapToDouble(this::value).toArray();
    }

    /** The error variance; the mean of the groups' where there are several. */
    public double errorVariance() {
        return Vectors.mean(errorVariances());
    }

    /**
     * The error variance of a plot; the mean of the groups'. Beside a correlated field it is that of independent plots
     * which carry as much information: the degrees of freedom of the nugget and the field together, over tr P.
     */
    public double plotError() {
        return Vectors.mean(plotErrors());
    }

    /** The same for each error group. */
    public double[] plotErrors() {
        double[] errors = errorVariances();
        if (model.parameters.hasCorrelations()) {
            double[] df = solution.score().df;
            for (Term term : model.random) {
                if (term.correlations() > 0) {
                    Parameter error = model.parameters
                            .errors()
                            .get(model.errorGroups.level(term.factor().firstPlot(0)));
                    errors[error.owner()] +=
                            value(error) * df[model.parameters.variance(term).index()] / df[error.index()];
                }
            }
        }
        return errors;
    }

    /** Why the variances cannot be trusted, if they cannot. */
    public List<String> warnings() {
        return convergence.warnings();
    }

    public boolean converged() {
        return convergence.reached();
    }

    /** The number of plots less the rank of the fixed terms. */
    public int residualDf() {
        return model.y.length - model.rank().value;
    }

    /** The sum of the squared residuals; exactly zero if they are only rounding. */
    public double residualSquares() {
        return solution.residualSquares();
    }

    /** -2 times the residual log likelihood. */
    public double deviance() {
        double deviance = solution.deviance() + residualDf() * Math.log(2 * Math.PI * model.unit * model.unit);
        for (Term term : model.terms) {
            for (int level = 0; level < term.size(); level++) {
                deviance += isDependent(term, level) ? 0 : 2 * Math.log(term.unit);
            }
        }
        return deviance;
    }

    /** Whether a fixed effect or slope adds nothing to those before it. Slopes come after all factors. */
    public boolean isDependent(Term term, int level) {
        return model.rank().dependent.get(model.first(term) + level);
    }

    /** The levels of a fixed term, in the groups within which differences can be estimated. */
    public List<List<Integer>> comparable(Term term) {
        double[] marks = solution.part(model.rank().nullVector, term);
        List<List<Integer>> groups = new ArrayList<>();
        for (int level = 0; level < marks.length; level++) {
            int g = 0;
            while (g < groups.size()
                    && !Rank.estimable(marks[level] - marks[groups.get(g).get(0)])) {
                g++;
            }
            if (g == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(g).add(level);
        }
        return groups;
    }

    public boolean isEstimable(Contrast contrast) {
        return Rank.estimable(Vectors.dot(model.weightsOf(contrast), model.rank().nullVector));
    }

    public double value(Contrast contrast) {
        return isEstimable(contrast)
                ? Vectors.dot(model.weightsOf(contrast), effects) + contrast.mean * model.origin
                : Double.NaN;
    }

    /** One estimate, with Satterthwaite's degrees of freedom. */
    public Estimate estimate(Contrast contrast) {
        return isEstimable(contrast) ? jointly(List.of(contrast)).estimate(0) : Estimate.NONE;
    }

    /** For each level of a factor, the estimate of a base plus its effect, without degrees of freedom, in one solution. */
    public List<Estimate> estimates(Contrast base, Term term) {
        double[] k = model.weightsOf(base);
        double[] covariances = covariances(k);
        double value = Vectors.dot(k, effects);
        double variance = Vectors.dot(k, covariances);
        double[] nullVector = model.rank().nullVector;
        double mark = Vectors.dot(k, nullVector);
        List<Estimate> estimates = new ArrayList<>();
        for (int column = model.first(term); estimates.size() < term.size(); column++) {
            double scale = solution.scales[column];
            double own = dispersion * scale * scale * solution.inverse().diagonal(column);
            estimates.add(
                    Rank.estimable(mark + nullVector[column])
                            ? new Estimate(
                                    value + effects[column] + base.mean * model.origin,
                                    widening(base) * (variance + 2 * covariances[column] + own),
                                    Double.NaN)
                            : Estimate.NONE);
        }
        return estimates;
    }

    private double[] covariances(double[] k) {
        // Not refined, so that its rounding is that of the inverse's diagonal and cancels against it.
        double[] solved = solution.equations.inverseTimes(Vectors.times(solution.scales, k));
        return Vectors.times(Vectors.times(solution.scales, solved), dispersion);
    }

    /** Several estimable functions together. The work grows with the square of their number. */
    public Joint jointly(List<Contrast> contrasts) {
        double[] values = new double[contrasts.size()];
        List<List<Joint.Loading>> loadings = new ArrayList<>();
        for (Contrast contrast : contrasts) {
            values[loadings.size()] = value(contrast);
            loadings.add(solution.loadings(Vectors.times(model.weightsOf(contrast), Math.sqrt(widening(contrast)))));
        }
        return joint(values, loadings, contrasts);
    }

    private Joint joint(double[] values, List<List<Joint.Loading>> loadings, List<Contrast> contrasts) {
        boolean predictions = false;
        double fewest = 1;
        for (Contrast contrast : contrasts) {
            fewest = contrast.mean == 0 ? fewest : dfOfMeans;
            for (Contrast.Weight weight : contrast.weights) {
                predictions |= weight.term().isRandom();
            }
        }
        return new Joint(values, loadings, variances, predictions ? Math.max(fewest, errorDf()) : fewest, residualDf());
    }

    /**
     * Gives the degrees of freedom of the difference between two contrasts. It keeps the solution of each contrast that it
     * is given, which pays where each of many is compared with each of several.
     */
    public ToDoubleBiFunction<Contrast, Contrast> dfOfDifferences() {
        Map<Contrast, List<Joint.Loading>> known = new HashMap<>();
        Function<Contrast, List<Joint.Loading>> solve = contrast -> solution.loadings(model.weightsOf(contrast));
        return (a, b) -> joint(
                        new double[2],
                        List.of(known.computeIfAbsent(a, solve), known.computeIfAbsent(b, solve)),
                        List.of(a, b))
                .difference(0, 1)
                .df();
    }

    /**
     * The degrees of freedom of the error variances. A prediction gets at least these, because Satterthwaite's fall to
     * zero with the variance of what is predicted.
     */
    private double errorDf() {
        return model.parameters.errors().stream()
                .mapToDouble(error -> 2 * Math.pow(value(error) / se(error), 2))
                .filter(Double::isFinite)
                .sum();
    }

    /** Tests that independent estimable functions are all zero. */
    public Wald test(List<Contrast> contrasts) {
        if (contrasts.size() <= MOST_CONTRASTS_FOR_DF) {
            return jointly(contrasts).test();
        }
        SymmetricMatrix covariance = new SymmetricMatrix(contrasts.size());
        for (int a = 0; a < contrasts.size(); a++) {
            double[] covariances = covariances(model.weightsOf(contrasts.get(a)));
            for (int b = 0; b <= a; b++) {
                for (Contrast.Weight weight : contrasts.get(b).weights) {
                    covariance.add(a, b, weight.value() * covariances[model.first(weight.term()) + weight.level()]);
                }
            }
        }
        covariance.invert(new double[contrasts.size()]);
        double[] values = contrasts.stream().mapToDouble(this::value).toArray();
        return new Wald(
                Vectors.dot(values, covariance.times(values)) / widening, values.length, denominatorDf(contrasts));
    }

    /**
     * Tests that a fixed term can be replaced by simpler ones, from one more solution at the same variances.
     *
     * @param contrasts those that the hypothesis sets to zero, for the denominator degrees of freedom
     */
    public Wald test(Term term, List<Term> simpler, List<Contrast> contrasts) {
        Model reduced = model.replacing(term, simpler);
        double rise = reduced.solve(solution.values).quadratic - solution.quadratic;
        return new Wald(
                Math.max(0, rise) * model.unit * model.unit / dispersion / widening,
                model.rank().value - reduced.rank().value,
                denominatorDf(contrasts));
    }

    /** Of many contrasts, an even sample decides. */
    private double denominatorDf(List<Contrast> contrasts) {
        int count = contrasts.size() <= MOST_CONTRASTS_FOR_DF ? contrasts.size() : MOST_CONTRASTS_FOR_DF / 3;
        List<Contrast> sample = IntStream.range(0, count)
                .mapToObj(s -> contrasts.get((int) ((long) s * contrasts.size() / count)))
                .filter(this::isEstimable)
                .toList();
        return sample.isEmpty() ? Double.NaN : jointly(sample).test().denominatorDf();
    }

    /** Each plot's value less its fitted value, which includes the random effects. */
    public double[] residuals() {
        return Vectors.times(solution.residuals, model.unit);
    }

    /** The residuals that another variate would have in the trait's place. */
    public double[] residualsOf(double[] variate) {
        return solution.residualsOf(Vectors.centred(variate));
    }

    /** The weight of a plot's own value in its fitted value. */
    public double leverage(int plot) {
        return solution.leverage(plot);
    }

    /** Satterthwaite's degrees of freedom for the variance of a plot's residual. It costs a solution. */
    public double dfOfResidual(int plot) {
        double[] gradient = solution.loadingsOfResidual(plot).stream()
                .mapToDouble(each -> Vectors.dot(each.left(), each.right()))
                .toArray();
        return Math.min(residualDf(), variances.estimate(0, gradient).df());
    }

    /** What a term adds to each plot's fitted value. For a fixed factor, only differences may have a meaning. */
    public double[] contributions(Term term) {
        double[] only = new double[effects.length];
        System.arraycopy(effects, model.first(term), only, model.first(term), term.size());
        return model.columns.times(only);
    }

    /** For a least-squares fit, tr Z'(I - P<sub>X</sub>)Z, where Z holds the indicators of a factor. */
    public double residualTrace(Factor factor) {
        double trace = 0;
        for (List<Integer> level : factor.plots()) {
            double[] totals = model.columns.totals(level);
            trace += level.size() - Vectors.dot(totals, solution.equations.inverseTimes(totals));
        }
        return trace;
    }
}
