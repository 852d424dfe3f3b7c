package org.furrow.analyzer.internal.analysis;

import java.util.List;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;

/** A sum of squares with its degrees of freedom, which are whole unless Satterthwaite's rule gave them. */
public record Squares(double ss, double df) {
    public static final Squares NONE = new Squares(0, 0);

    /** What a least-squares fit leaves. */
    public static Squares leftBy(Fit fit) {
        return new Squares(fit.residualSquares(), fit.residualDf());
    }

    /** What these fixed terms leave of the values. */
    public static Squares leftBy(double[] values, List<Term> terms) {
        return leftBy(Model.of(values, terms).leastSquares());
    }

    /** The mean square, or NaN. */
    public double ms() {
        return df > 0 ? ss / df : Double.NaN;
    }

    public Squares minus(Squares part) {
        return new Squares(Math.max(0, ss - part.ss), df - part.df);
    }

    public Squares plus(Squares other) {
        return new Squares(ss + other.ss, df + other.df);
    }

    /** The F test against an error; NaN if that has no mean square above zero. */
    public Wald against(Squares error) {
        return new Wald(error.ms() > 0 ? ss / error.ms() : Double.NaN, (int) df, error.df);
    }
}
