package org.furrow.analyzer.internal.analysis.table;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.Anova;
import org.furrow.analyzer.internal.analysis.Finding;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/**
 * The axes of a centred table of v entries by s environments. Centred both ways, axis k has v + s - 1 - 2k degrees of
 * freedom (Gollob, 1968), and with only the environments centred one more.
 */
abstract class Biplot extends TableAnalysis {
    private static final int FEWEST_ENTRIES = 3;
    private static final int USUAL_AXES = 3;

    /** Stands for the degrees of freedom of standard errors that are given. */
    private static final double VERY_MANY = 1e8;

    private final boolean bothWays;

    /** A table with its axes. */
    record Decomposed(Observations observations, MeansTable table, FilledTable filled, PrincipalAxes axes) {
        double squares() {
            return Vectors.dot(axes.values, axes.values);
        }

        /** The percentage of the sum of squares that is on the axes from one up to another. */
        double percent(int from, int to) {
            return 100 * Arrays.stream(axes.values, from, to).map(d -> d * d).sum() / squares();
        }

        String entry(int index) {
            return table.rows.get(index).entry();
        }
    }

    Biplot(String method, String description, boolean bothWays) {
        super(method, description);
        this.bothWays = bothWays;
    }

    abstract Result.Builder start();

    /** Adds the finding and whatever else is the method's own. */
    abstract void interpret(Result.Builder result, Decomposed decomposed);

    @Override
    boolean suits(Observations observations) {
        return whyNot(observations).isEmpty();
    }

    private static Optional<String> whyNot(Observations observations) {
        Factor entries = Factor.of(observations.plots(), HarvestPlot::entry);
        long cells = (long) entries.size() * observations.sites().size();
        long gaps = cells
                - entries.by(Factor.of(observations.plots(), HarvestPlot::site)).size();
        if (entries.size() < FEWEST_ENTRIES) {
            return Optional.of("A pattern of interaction takes " + FEWEST_ENTRIES + " entries or more.");
        }
        return gaps <= FilledTable.MOST_GAPS * cells
                ? Optional.empty()
                : Optional.of("AMMI and GGE need a full table. This one lacks " + Words.count(gaps, "mean") + " of "
                        + Words.count(cells, "cell") + ", and at most one in ten is filled in. Gaps do no harm"
                        + " to --method factor-analytic.");
    }

    @Override
    public Result analyze(Observations observations) {
        requireEnvironments(observations);
        whyNot(observations).ifPresent(reason -> {
            throw new NotAnalysableException(reason);
        });
        MeansTable table = MeansTable.of(observations);
        FilledTable filled = new FilledTable(table.means());
        int rank = Math.min(table.rows.size() - 1, table.columns.size() - (bothWays ? 1 : 0));
        int asked = observations.options().axes();
        int axes = Math.min(rank, asked > 0 ? Math.max(2, asked) : USUAL_AXES);
        Decomposed decomposed =
                new Decomposed(observations, table, filled, new PrincipalAxes(filled.centred(bothWays), axes));
        if (decomposed.axes().values[0]
                <= 1e-10 * Math.sqrt(Vectors.dot(observations.values(), observations.values()))) {
            throw new NotAnalysableException(
                    "The entries differ by the very same amounts everywhere, so there is no interaction to describe.");
        }
        Result.Builder result = start();
        table.addNotes(result);
        if (asked > rank) {
            result.note("This table has only " + rank + " axes.");
        }
        addAnova(result, decomposed);
        addScores(result, decomposed);
        addGaps(result, decomposed);
        interpret(result, decomposed);
        return result.build();
    }

    private void addAnova(Result.Builder result, Decomposed decomposed) {
        MeansTable table = decomposed.table();
        int v = table.rows.size();
        int s = table.columns.size();
        String nouns = table.noun() + "s";
        Squares error = error(table);
        Squares left = new Squares(
                decomposed.squares(),
                (v - 1.0) * (bothWays ? s - 1 : s) - decomposed.filled().gaps.size());
        Anova anova = new Anova(result, "Analysis of variance: the table of means")
                .line(
                        Words.capital(nouns),
                        new Squares(
                                v
                                        * (s - 1)
                                        * Vectors.variance(decomposed.filled().environmentMeans()),
                                s - 1));
        if (bothWays) {
            Squares entries = new Squares(
                    s * (v - 1) * Vectors.variance(decomposed.filled().entryMeans()), v - 1);
            anova.tested("Entries", entries, left);
            result.finding(Finding.verdict(
                    left.against(error.df() < VERY_MANY ? error : Squares.NONE),
                    "The entries' standing changes between " + nouns,
                    "No change in the entries' standing between " + nouns + " is shown"));
        }
        anova.tested((bothWays ? "Entries × " : "Entries, and entries × ") + nouns, left, error);
        for (int k = 1; k <= decomposed.axes().ofRows.length; k++) {
            Squares axis =
                    new Squares(Math.pow(decomposed.axes().values[k - 1], 2), v + s - 2 * k - (bothWays ? 1 : 0));
            anova.part("Axis " + k, axis, error);
            left = left.minus(axis);
            result.figure("axis" + k + "Percent", "Share of axis " + k + " (%)", decomposed.percent(k - 1, k));
        }
        anova.part("The other axes", left, error);
        if (error.df() < VERY_MANY) {
            anova.line("Average error of a mean", error);
        }
        if (error.df() > 0) {
            result.note(
                    "Gollob's test finds significance too readily, because the first axes also pick up noise. If the line"
                            + " of the other axes is not significant, no further axis is needed.");
        }
    }

    private static Squares error(MeansTable table) {
        if (!table.hasErrors()) {
            return Squares.NONE;
        }
        double df = Math.min(
                VERY_MANY,
                table.columns.stream().mapToDouble(MeansTable.Column::errorDf).sum());
        double variance = table.columns.stream()
                .flatMap(column -> column.cells().stream())
                .mapToDouble(MeansTable.Cell::error)
                .average()
                .orElseThrow();
        return new Squares(variance * df, df);
    }

    private void addScores(Result.Builder result, Decomposed decomposed) {
        MeansTable table = decomposed.table();
        double[] means = decomposed.filled().entryMeans();
        double[] environments = decomposed.filled().environmentMeans();
        int direction = Ranking.direction(decomposed.observations());
        TableBuilder ofEntries = scores(ResultTable.ENTRY_SCORES, "The entries' scores", "Entry", decomposed)
                .column("filled", "Cells filled in", Format.COUNT);
        IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -direction * means[i]))
                .forEach(i -> ofEntries.row(
                        decomposed.entry(i),
                        scores(
                                means[i],
                                decomposed.axes(),
                                decomposed.axes().ofRows,
                                i,
                                environments.length - table.rows.get(i).cells().size())));
        ofEntries.addTo(result);
        TableBuilder ofEnvironments = scores(
                        ResultTable.ENVIRONMENT_SCORES,
                        "The " + table.noun() + "s' scores",
                        Words.capital(table.noun()),
                        decomposed)
                .column("filled", "Cells filled in", Format.COUNT);
        for (int j = 0; j < environments.length; j++) {
            int filled = means.length - table.columns.get(j).cells().size();
            ofEnvironments.row(
                    table.names().get(j),
                    scores(environments[j], decomposed.axes(), decomposed.axes().ofColumns, j, filled));
        }
        ofEnvironments.addTo(result);
    }

    private static TableBuilder scores(String key, String title, String rowHeader, Decomposed decomposed) {
        TableBuilder table = new TableBuilder(key, title, rowHeader)
                .note("An entry's score times that of "
                        + (decomposed.table().noun().equals("site") ? "a " : "an ")
                        + decomposed.table().noun() + " is what the axis adds to its mean there.")
                .column("mean", "Mean", Format.MEAN);
        IntStream.rangeClosed(1, decomposed.axes().ofRows.length)
                .forEach(k -> table.column("axis" + k, "Axis " + k, Format.NUMBER));
        return table;
    }

    /** Entries and environments share each singular value equally. */
    private static double[] scores(double mean, PrincipalAxes axes, double[][] vectors, int index, int filled) {
        double[] scores = new double[vectors.length];
        Arrays.setAll(scores, r -> Math.sqrt(axes.values[r]) * vectors[r][index]);
        return Doubles.concat(new double[] {mean}, scores, new double[] {filled});
    }

    private static void addGaps(Result.Builder result, Decomposed decomposed) {
        MeansTable table = decomposed.table();
        FilledTable filled = decomposed.filled();
        List<String> names = table.names();
        TableBuilder gaps = new TableBuilder("filled", "Cells filled in", "Cell")
                .note("These were not measured. The interaction has one degree of freedom less for each.")
                .column("value", "Value", Format.MEAN);
        filled.gaps.forEach(gap -> gaps.row(
                decomposed.entry(gap.entry()) + " " + table.at() + " " + names.get(gap.environment()),
                filled.means[gap.entry()][gap.environment()]));
        gaps.addTo(result);
        if (!filled.gaps.isEmpty()) {
            result.note("The table lacks " + Words.count(filled.gaps.size(), "mean")
                    + ", filled in by iteration for this method only.");
        }
        List<String> thin = Stream.concat(
                        table.rows.stream()
                                .filter(row -> 2 * row.cells().size() < names.size())
                                .map(MeansTable.Row::entry),
                        table.columns.stream()
                                .filter(column -> 2 * column.cells().size() < table.rows.size())
                                .map(column -> column.environment().name()))
                .toList();
        if (!thin.isEmpty()) {
            result.warning("For AMMI and GGE most cells of " + Words.list(thin)
                    + " are filled in. Do not rely on their scores.");
        }
    }
}
