package org.furrow.analyzer.internal.analysis.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Anova;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Joint;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Variances;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.analyzer.internal.engine.algebra.Vectors;
import org.furrow.catalogue.internal.SymmetricMatrix;

/**
 * The sums of squares of a complete split-plot with a main-plot levels, b subplot levels, and r replicates at each of s
 * sites. All its terms are orthogonal, so each line is what the means of its factor take from those before it.
 */
final class Strata {
    private final Cells cells;
    private final int a;
    private final int b;
    private final int r;
    private final int s;
    private final double[] left;
    private final Squares total;
    private final Squares sites;
    private final Squares replicates;
    private final Squares main;
    private final Squares mainBySite;
    private final Squares mainError;
    private final Squares sub;
    private final Squares interaction;
    private final Squares subBySite;
    private final Squares cellBySite;
    private final Squares subError;

    Strata(Cells cells) {
        this.cells = cells;
        Factor site = cells.terms.sites();
        a = cells.mains.size();
        b = cells.subs.size();
        s = site.size();
        r = cells.terms.replicates().size() / s;
        if (r < 2) {
            throw new NotAnalysableException("No degrees of freedom are left for error: there is only one replicate.");
        }
        left = Vectors.centred(cells.observations.values());
        total = new Squares(Vectors.dot(left, left), left.length - 1);
        sites = take(site, s - 1);
        replicates = take(cells.terms.replicates().factor(), s * (r - 1));
        main = take(cells.main, a - 1);
        mainBySite = take(site.by(cells.main), (s - 1) * (a - 1));
        mainError = take(cells.wholePlots, s * (r - 1) * (a - 1));
        sub = take(cells.sub, b - 1);
        interaction = take(cells.entries.factor(), (a - 1) * (b - 1));
        subBySite = take(site.by(cells.sub), (s - 1) * (b - 1));
        cellBySite = take(site.by(cells.entries.factor()), (s - 1) * (a - 1) * (b - 1));
        subError = new Squares(Vectors.dot(left, left), s * a * (r - 1) * (b - 1));
        if (subError.ss() < 1e-13 * total.ss()) {
            throw new NotAnalysableException(Model.EXACT_FIT);
        }
    }

    private Squares take(Factor factor, int df) {
        double[] means = factor.means(left);
        double ss = 0;
        for (int i = 0; i < left.length; i++) {
            left[i] -= means[factor.level(i)];
            ss += means[factor.level(i)] * means[factor.level(i)];
        }
        return new Squares(ss, df);
    }

    /** The errors of the main-plot factor, of the subplot factor and of their interaction. */
    private List<Squares> errors() {
        return s > 1 ? List.of(mainBySite, subBySite, cellBySite) : List.of(mainError, subError, subError);
    }

    Wald mainTest() {
        return main.against(errors().get(0));
    }

    Wald subTest() {
        return sub.against(errors().get(1));
    }

    Wald interactionTest() {
        return interaction.against(errors().get(2));
    }

    void addAnova(Result.Builder result) {
        String plots = "error + " + b + " main plot";
        String ofCells = s > 1 ? " + " + r + " cell×site" : "";
        String ofMain = plots + ofCells + (s > 1 ? " + " + r * b + " main×site" : "");
        String ofSub = "error" + ofCells + (s > 1 ? " + " + r * a + " sub×site" : "");
        new Anova(result, "Analysis of variance")
                .line("Sites", sites)
                .line(
                        s > 1 ? "Replicates within sites" : "Replicates",
                        replicates,
                        plots + " + " + a * b + " replicate")
                .tested("Main-plot factor", main, errors().get(0), ofMain + " + " + s * r * b + " main")
                .tested("Main-plot factor × sites", mainBySite, errorOfMainBySite(), ofMain)
                .line("Main-plot error", mainError, plots)
                .tested("Subplot factor", sub, errors().get(1), ofSub + " + " + s * r * a + " sub")
                .tested("Interaction", interaction, errors().get(2), "error" + ofCells + " + " + s * r + " interaction")
                .tested("Subplot factor × sites", subBySite, cellBySite, ofSub)
                .tested("Interaction × sites", cellBySite, subError, "error" + ofCells)
                .line("Subplot error", subError, "error")
                .line("Total", total);
    }

    /** No single mean square has the expectation that is needed, so three make one (Satterthwaite, 1946). */
    private Squares errorOfMainBySite() {
        double ms = mainError.ms() + cellBySite.ms() - subError.ms();
        double df = ms
                * ms
                / List.of(mainError, cellBySite, subError).stream()
                        .mapToDouble(line -> line.ms() * line.ms() / line.df())
                        .sum();
        return ms > 0 ? new Squares(ms * df, df) : Squares.NONE;
    }

    /** The variances of {@link Cells#randomTerms} and of the error, from the expected mean squares. */
    Variances variances() {
        double perMain = 1.0 / b;
        if (s == 1) {
            return variances(List.of(replicates, mainError, subError), new double[][] {
                {perMain / a, -perMain / a, 0}, {0, perMain, -perMain}, {0, 0, 1}
            });
        }
        double m = perMain / r;
        return variances(List.of(mainBySite, subBySite, cellBySite, mainError, subError), new double[][] {
            {m, 0, -m, -m, m},
            {0, 1.0 / (r * a), -1.0 / (r * a), 0, 0},
            {0, 0, 1.0 / r, 0, -1.0 / r},
            {0, 0, 0, perMain, -perMain},
            {0, 0, 0, 0, 1}
        });
    }

    private static Variances variances(List<Squares> lines, double[][] weights) {
        return Variances.fromMeanSquares(
                weights,
                lines.stream().mapToDouble(Squares::ms).toArray(),
                lines.stream().mapToDouble(Squares::df).toArray());
    }

    /** Contrasts among the cells. Each splits into a part for either factor and one for the interaction, with its error. */
    Joint jointly(List<double[]> contrasts) {
        double[] means = new double[a * b];
        double[] byEntry = cells.entries.factor().means(Vectors.centred(cells.observations.values()));
        Arrays.setAll(means, cell -> byEntry[cells.entry(cell)]);
        List<double[][]> loadings = new ArrayList<>();
        for (double[] weights : contrasts) {
            double[][] parts = split(Vectors.times(weights, 1 / Math.sqrt(r * s)));
            if (s == 1) {
                SymmetricMatrix.addMultiple(parts[1], 1, parts[2]);
            }
            loadings.add(parts);
        }
        List<Squares> errors = s > 1 ? errors() : errors().subList(0, 2);
        return new Joint(
                contrasts.stream()
                        .mapToDouble(weights -> Vectors.dot(weights, means))
                        .toArray(),
                loadings,
                Variances.ofMeanSquares(
                        errors.stream().mapToDouble(Squares::ms).toArray(),
                        errors.stream().mapToDouble(Squares::df).toArray()));
    }

    private double[][] split(double[] weights) {
        double[] byMain = new double[a];
        double[] bySub = new double[b];
        for (int cell = 0; cell < weights.length; cell++) {
            byMain[cell / b] += weights[cell] / b;
            bySub[cell % b] += weights[cell] / a;
        }
        double[][] parts = new double[3][weights.length];
        Arrays.setAll(parts[0], cell -> byMain[cell / b]);
        Arrays.setAll(parts[1], cell -> bySub[cell % b]);
        Arrays.setAll(parts[2], cell -> weights[cell] - parts[0][cell] - parts[1][cell]);
        return parts;
    }
}
