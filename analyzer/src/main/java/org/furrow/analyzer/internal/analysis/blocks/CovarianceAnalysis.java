package org.furrow.analyzer.internal.analysis.blocks;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.Variate;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/** The analysis of covariance: each line's sums of squares and products, and the regression within each line. */
final class CovarianceAnalysis {
    private final List<String> names = new ArrayList<>();
    private final List<double[]> variates = new ArrayList<>();
    private final Products total;

    /** The sums of squares and products of the trait, which comes first, and the covariates. */
    private record Products(SymmetricMatrix sums, int df) {
        Products minus(Products part) {
            SymmetricMatrix left = new SymmetricMatrix(sums.size());
            for (int a = 0; a < sums.size(); a++) {
                Vectors.addMultiple(left.lowerRow(a), 1, sums.lowerRow(a));
                Vectors.addMultiple(left.lowerRow(a), -1, part.sums.lowerRow(a));
            }
            return new Products(left, df - part.df);
        }
    }

    private CovarianceAnalysis(WithinBlocks within) {
        names.add(within.observations.trait());
        variates.add(within.values);
        for (Variate covariate : within.observations.covariates()) {
            names.add(covariate.name());
            variates.add(covariate.values().toArray());
        }
        total = leftBy(List.of());
    }

    static void add(Result.Builder result, WithinBlocks within) {
        if (!within.terms.covariates().isEmpty()) {
            new CovarianceAnalysis(within).addTables(result, within);
        }
    }

    private void addTables(Result.Builder result, WithinBlocks within) {
        List<Term> replicates = List.of(within.terms.replicates());
        Products afterReplicates = leftBy(replicates);
        Products afterEntries = leftBy(Terms.join(replicates, within.entries.terms()));
        Products afterBlocks = leftBy(Terms.join(within.blocking, within.trend));
        Products error = leftBy(Terms.join(within.blocking, within.trend, within.entries.terms()));
        Products blocks = afterEntries.minus(error);
        String blocking = Words.capital(within.terms.blockingName());
        TableBuilder products =
                new TableBuilder("products", "Sums of squares and products", "Source").column("df", "df", Format.COUNT);
        for (int a = 0; a < names.size(); a++) {
            for (int b = a; b < names.size(); b++) {
                products.column(
                        names.get(a) + "*" + names.get(b),
                        names.get(a) + (a == b ? "²" : " × " + names.get(b)),
                        Format.NUMBER);
            }
        }
        addProducts(products, "Replicates", total.minus(afterReplicates));
        if (blocks.df() > 0) {
            addProducts(
                    products, "Entries, ignoring " + within.terms.blockingName(), afterReplicates.minus(afterEntries));
            addProducts(products, blocking + ", eliminating entries", blocks);
            addProducts(products, blocking + ", ignoring entries", afterReplicates.minus(afterBlocks));
        }
        addProducts(
                products,
                blocks.df() > 0 ? "Entries, eliminating " + within.terms.blockingName() : "Entries",
                afterBlocks.minus(error));
        addProducts(products, "Error", error);
        addProducts(products, "Total", total);
        products.addTo(result);
        TableBuilder regressions = new TableBuilder(
                        "regressions", "Regression on the covariates within each line", "Line")
                .note("The means are adjusted with the slopes of the error line.")
                .column("df", "df", Format.COUNT)
                .column("ss", "Sum of squares", Format.NUMBER)
                .column("regression", "Regression", Format.NUMBER)
                .column("deviations", "Deviations", Format.NUMBER)
                .column("rSquared", "R²", Format.NUMBER);
        names.stream().skip(1).forEach(name -> regressions.column("slope:" + name, "Slope on " + name, Format.NUMBER));
        addRegression(regressions, "Error", error);
        if (blocks.df() > 0) {
            addRegression(regressions, blocking + ", eliminating entries", blocks);
            addRegression(regressions, "Error and " + within.terms.blockingName(), afterEntries);
        }
        addRegression(regressions, "Error and entries", afterBlocks);
        regressions.addTo(result);
    }

    private Products leftBy(List<Term> terms) {
        Fit fit = Model.of(variates.get(0), terms).leastSquares();
        List<double[]> residuals = variates.stream().map(fit::residualsOf).toList();
        SymmetricMatrix sums = new SymmetricMatrix(variates.size());
        for (int a = 0; a < sums.size(); a++) {
            for (int b = 0; b <= a; b++) {
                sums.add(a, b, Vectors.dot(residuals.get(a), residuals.get(b)));
            }
        }
        return new Products(sums, fit.residualDf());
    }

    private void addProducts(TableBuilder table, String source, Products line) {
        double[] values = new double[1 + names.size() * (names.size() + 1) / 2];
        values[0] = line.df();
        int next = 1;
        for (int a = 0; a < names.size(); a++) {
            for (int b = a; b < names.size(); b++) {
                double rounding =
                        1e-12 * Math.sqrt(total.sums().get(a, a) * total.sums().get(b, b));
                values[next++] = Math.abs(line.sums().get(a, b)) <= rounding
                        ? 0
                        : line.sums().get(a, b);
            }
        }
        if (line.df() > 0) {
            table.row(source, values);
        }
    }

    private void addRegression(TableBuilder table, String source, Products line) {
        int count = names.size() - 1;
        SymmetricMatrix covariates = new SymmetricMatrix(count);
        double[] withTrait = new double[count];
        double[] smallest = new double[count];
        for (int a = 0; a < count; a++) {
            withTrait[a] = line.sums().get(0, a + 1);
            smallest[a] = 1e-9 * total.sums().get(a + 1, a + 1);
            for (int b = 0; b <= a; b++) {
                covariates.add(a, b, line.sums().get(a + 1, b + 1));
            }
        }
        List<Integer> dependent = covariates.invert(smallest).dependent();
        double[] slopes = covariates.times(withTrait);
        double ss = line.sums().get(0, 0);
        double regression = Math.min(ss, Vectors.dot(slopes, withTrait));
        dependent.forEach(a -> slopes[a] = Double.NaN);
        table.row(
                source,
                Doubles.concat(new double[] {line.df(), ss, regression, ss - regression, regression / ss}, slopes));
    }
}
