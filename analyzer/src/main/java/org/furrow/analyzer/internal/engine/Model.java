package org.furrow.analyzer.internal.engine;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix;
import org.furrow.analyzer.internal.engine.algebra.Elimination;
import org.furrow.analyzer.internal.engine.algebra.Equations;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.catalogue.Progress;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/**
 * The model y = X&beta; + &Sigma; Z<sub>j</sub>u<sub>j</sub> + e. Each u<sub>j</sub> has a variance of its own
 * times a {@link Correlation}, and e has a variance in each error group. X always holds a general mean, and need not have full rank.
 *
 * <p>Inside the engine y is centred and divided by its standard deviation, so that no tolerance depends on the trait's
 * unit or origin. Every number that leaves it is in the trait's unit again.
 */
public final class Model {
    /** The reason for refusing values that leave no error. */
    public static final String EXACT_FIT =
            "The model fits the values exactly, so no variance can be estimated. Check that no replicate was copied from another.";

    private static final int LARGEST_MATRIX = 12_000;

    /** The general mean, then the declared terms. */
    final List<Term> terms = new ArrayList<>();

    final List<Term> random = new ArrayList<>();
    final Factor errorGroups;
    final ParameterList parameters;
    final DesignMatrix columns;
    final Elimination order;
    final double[] y;
    final double origin;
    final double unit;

    private final double[] response;
    private final Layout layout;

    private Model(double[] response, List<Term> declared, Factor errorGroups, List<Term> held) {
        this.response = response;
        this.errorGroups = errorGroups;
        double[] centred = Vectors.centred(response);
        origin = Vectors.mean(response);
        unit = Term.size(centred);
        y = Vectors.times(centred, 1 / unit);
        terms.add(Term.fixed("mean", Factor.constant(response.length)));
        terms.addAll(declared);
        List<DesignMatrix.Band> bands = new ArrayList<>();
        for (Term term : terms) {
            bands.add(term.band);
            if (term.isRandom()) {
                random.add(term);
            }
        }
        parameters = new ParameterList(random, errorGroups.size(), held);
        layout = Layout.of(bands);
        columns = layout.columns;
        order = layout.order;
        if (order.largestMatrix() > LARGEST_MATRIX) {
            throw new NotAnalysableException("The model leaves " + Words.count(order.largestMatrix(), "equation")
                    + " to be solved together, and the limit is " + Words.count(LARGEST_MATRIX, "equation")
                    + ". Analyse fewer entries or sites at a time.");
        }
    }

    /** A model with one error variance. */
    public static Model of(double[] response, List<Term> terms) {
        return of(response, terms, Factor.constant(response.length));
    }

    /** A model with an error variance for each level of a factor that covers all plots. */
    public static Model of(double[] response, List<Term> terms, Factor errorGroups) {
        return new Model(response.clone(), terms, errorGroups, List.of());
    }

    /** The same model, in which REML leaves the parameters of some terms at their starting values. */
    public Model holding(List<Term> held) {
        return new Model(response, terms.subList(1, terms.size()), errorGroups, held);
    }

    /** Fits the fixed terms by least squares, leaving out any random ones. */
    public Fit leastSquares() {
        if (!isFixed()) {
            return fixedPart().leastSquares();
        }
        Solution solution =
                new Solution(this, new double[] {1}, layout.unweighted(), Vectors.ones(columns.count()), List.of());
        double df = y.length - rank().value;
        double meanSquare = df > 0 ? solution.residualSquares() / df : Double.NaN;
        return new Fit(
                solution, Variances.ofMeanSquares(new double[] {meanSquare}, new double[] {df}), Convergence.EXACT);
    }

    /** Fits by generalized least squares. */
    public Fit given(Variances variances) {
        return new Fit(solve(parameters.rescaled(variances.values(), 1 / (unit * unit))), variances, Convergence.EXACT);
    }

    /** Estimates the variances by residual maximum likelihood, and fits with them. */
    public Fit reml(Progress progress) {
        return new Reml(this, progress).fit();
    }

    /** The same, as the highest peak that is reached from some starts. Each gives every parameter a value. */
    public Fit reml(Progress progress, List<ToDoubleFunction<Parameter>> starts) {
        return new Reml(this, progress)
                .fit(starts.stream()
                        .map(start -> parameters.rescaled(
                                parameters.all().stream().mapToDouble(start).toArray(), 1 / (unit * unit)))
                        .toList());
    }

    public ParameterList parameters() {
        return parameters;
    }

    /** Roughly the arithmetic operations of one step of REML. */
    public double work() {
        return order.work();
    }

    /** Solves the equations for values of the parameters on the engine's own scale. */
    Solution solve(double[] values) {
        double[] scales = Vectors.ones(columns.count());
        List<SparseMatrix> blocks = new ArrayList<>();
        List<SparseMatrix> precisions = new ArrayList<>();
        for (Term term : terms) {
            if (term.isRandom()) {
                int first = first(term);
                Arrays.fill(
                        scales,
                        first,
                        first + term.size(),
                        Math.sqrt(values[parameters.variance(term).index()]));
                precisions.add(term.correlation.precision(parameters.correlations(term, values)));
            }
            blocks.add(term.isRandom() ? Iterables.getLast(precisions) : SparseMatrix.scalar(term.size(), 0));
        }
        BitSet dependent = rank().dependent;
        dependent.stream().forEach(column -> scales[column] = 0);
        double[] weights = weights(values);
        Equations equations = new Equations(order, scales, columns.penalty(blocks, dependent), weights, 0);
        return new Solution(this, values, equations, scales, precisions);
    }

    /** The reciprocal of each plot's error variance. */
    private double[] weights(double[] values) {
        double[] ofGroups = parameters.errors().stream()
                .mapToDouble(error -> 1 / values[error.index()])
                .toArray();
        double[] weights = new double[y.length];
        Vectors.gather(ofGroups, errorGroups.levels, 0, weights);
        return weights;
    }

    Rank rank() {
        return layout.rank();
    }

    private boolean isFixed() {
        return random.isEmpty() && errorGroups.size() == 1;
    }

    private Model fixedPart() {
        return of(response, terms.stream().skip(1).filter(t -> !t.isRandom()).toList());
    }

    /** The same model with one fixed term replaced by others. A slope that was left out as dependent stays out. */
    Model replacing(Term term, List<Term> simpler) {
        List<Term> changed = new ArrayList<>(simpler);
        terms.stream()
                .skip(1)
                .filter(other -> !other.equals(term)
                        && !(other.band.regression() && rank().dependent.get(first(other))))
                .forEach(changed::add);
        return of(response, changed, errorGroups);
    }

    /** The first column of a term. */
    int first(Term term) {
        int index = terms.indexOf(term);
        if (index < 0) {
            throw new IllegalArgumentException("The model has no term " + term.name());
        }
        return columns.first(index);
    }

    /** A contrast's weight on each column. */
    double[] weightsOf(Contrast contrast) {
        double[] weights = new double[columns.count()];
        weights[0] = contrast.mean;
        for (Contrast.Weight weight : contrast.weights) {
            weights[first(weight.term()) + weight.level()] += weight.value() / weight.term().unit;
        }
        return weights;
    }
}
