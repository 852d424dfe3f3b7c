package org.furrow.analyzer.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/** A fitted {@link Model}. What cannot be estimated comes back as NaN. */
public final class Fit {
    private static final int MOST_CONTRASTS_FOR_DF = 60;

    private final Solution solution;
    private final Model model;
    private final Variances variances;
    private final List<String> warnings;

    /** The effects, in the trait's unit. */
    private final double[] effects;

    /** What takes the inverse of the equations to the trait's unit. */
    private final double dispersion;

    Fit(Solution solution, Variances variances, List<String> warnings) {
        this.solution = solution;
        this.variances = variances;
        this.warnings = List.copyOf(warnings);
        model = solution.model;
        effects = Vectors.times(Vectors.times(solution.effects, solution.scales), model.unit);
        dispersion = variances.value(variances.size() - 1) / solution.variances[variances.size() - 1];
    }

    /** The variances of {@link #randomTerms}, then those of the error groups. */
    public Variances variances() {
        return variances;
    }

    public List<Term> randomTerms() {
        return List.copyOf(model.random);
    }

    public Factor errorGroups() {
        return model.errorGroups;
    }

    public double variance(Term term) {
        return variances.value(model.random.indexOf(term));
    }

    /** The error variance; the mean of the groups' where there are several. */
    public double errorVariance() {
        return Vectors.mean(Arrays.copyOfRange(variances.values(), model.random.size(), variances.size()));
    }

    /** Why the variances cannot be trusted, if they cannot. */
    public List<String> warnings() {
        return warnings;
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
                                    variance + 2 * covariances[column] + own,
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
        List<double[][]> loadings = new ArrayList<>();
        for (Contrast contrast : contrasts) {
            values[loadings.size()] = value(contrast);
            loadings.add(solution.loadings(model.weightsOf(contrast)));
        }
        boolean predictions = contrasts.stream()
                .anyMatch(contrast -> contrast.weights.stream()
                        .anyMatch(weight -> weight.term().isRandom()));
        return new Joint(values, loadings, variances, predictions ? Math.max(1, errorDf()) : 1, residualDf());
    }

    /**
     * The degrees of freedom of the error variances. A prediction gets at least these, because Satterthwaite's fall to
     * zero with the variance of what is predicted.
     */
    private double errorDf() {
        return IntStream.range(model.random.size(), variances.size())
                .mapToDouble(j -> 2 * Math.pow(variances.value(j) / variances.se(j), 2))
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
        return new Wald(Vectors.dot(values, covariance.times(values)), values.length, denominatorDf(contrasts));
    }

    /**
     * Tests that a fixed term can be replaced by simpler ones, from one more solution at the same variances.
     *
     * @param contrasts those that the hypothesis sets to zero, for the denominator degrees of freedom
     */
    public Wald test(Term term, List<Term> simpler, List<Contrast> contrasts) {
        Model reduced = model.replacing(term, simpler);
        double rise = reduced.solve(solution.variances).quadratic - solution.quadratic;
        return new Wald(
                Math.max(0, rise) * model.unit * model.unit / dispersion,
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
        return solution.inverse().leverage(plot);
    }

    /** Satterthwaite's degrees of freedom for the variance of a plot's residual. It costs a solution. */
    public double dfOfResidual(int plot) {
        double[] unit = new double[model.y.length];
        unit[plot] = 1;
        double[] weights = solution.weighted(solution.residualsOf(unit));
        double[] gradient = new double[variances.size()];
        for (int j = 0; j < model.random.size(); j++) {
            Factor factor = model.random.get(j).factor();
            double[] means = factor.means(weights);
            for (int level = 0; level < means.length; level++) {
                gradient[j] += Math.pow(means[level] * factor.count(level), 2);
            }
        }
        for (int i = 0; i < weights.length; i++) {
            gradient[model.random.size() + model.errorGroups.level(i)] += weights[i] * weights[i];
        }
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
        List<List<Integer>> plots = new ArrayList<>();
        IntStream.range(0, factor.size()).forEach(level -> plots.add(new ArrayList<>()));
        IntStream.range(0, model.y.length)
                .forEach(i -> plots.get(factor.level(i)).add(i));
        double trace = 0;
        for (List<Integer> level : plots) {
            double[] totals = model.columns.totals(level);
            trace += level.size() - Vectors.dot(totals, solution.equations.inverseTimes(totals));
        }
        return trace;
    }
}
