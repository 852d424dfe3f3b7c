package org.furrow.analyzer.internal.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.furrow.support.algebra.Vectors;

/**
 * What it adds to the variance v of an estimate that the parameters &theta; are themselves estimated. With w the
 * estimate's weights on the plots and A the covariance of &theta;, that is &delta; = &Sigma; A<sub>jk</sub>
 * w'V<sub>j</sub>PV<sub>k</sub>w (Kackar and Harville, 1984). The estimate of v is too small by about as much again,
 * so v + 2&delta; takes its place (Prasad and Rao, 1990).
 */
final class Widening {
    private Widening() {}

    /** The sum of v + 2&delta; over some contrasts, divided by that of v. */
    static double of(Solution solution, Variances variances, List<Contrast> contrasts) {
        Model model = solution.model;
        Score score = solution.score();
        boolean[] free = new boolean[variances.size()];
        IntStream.range(0, free.length).forEach(j -> free[j] = !Double.isNaN(variances.se(j)));
        double[][] covariance = variances.covariance(model.parameters, 1 / (model.unit * model.unit));
        double[] none = new double[model.y.length];
        double variance = 0;
        double added = 0;
        for (Contrast contrast : contrasts) {
            double[] side = Vectors.times(solution.scales, model.weightsOf(contrast));
            double[] solved = solution.equations.solve(side);
            double[][] halves = score.products(free, solved, solution.equations.residuals(none, solved));
            variance += Vectors.dot(side, solved);
            for (int j = 0; j < free.length; j++) {
                added += 4 * Vectors.dot(covariance[j], halves[j]);
            }
        }
        return variance > 0 ? 1 + added / variance : 1;
    }
}
