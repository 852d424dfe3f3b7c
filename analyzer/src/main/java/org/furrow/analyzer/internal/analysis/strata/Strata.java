package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Anova;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Joint;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Variances;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/**
 * The analysis of variance of a complete trial, derived from its structure. Each unit gives a stratum, which holds the
 * effects that are constant within that unit and no larger one, their interactions with sites, and an error. All lines
 * are orthogonal, so each is what the means of its classification take from those before it. A line's mean square
 * expects n / m times the variance of every random line of m classes that subdivides its own, for n plots.
 */
final class Strata {
    private final Cells cells;
    private final double[] left;
    private final Squares total;
    private final List<Line> lines = new ArrayList<>();

    /** The random lines, in the order in which an expectation names them. */
    private final List<Line> random = new ArrayList<>();

    /** A source of variation, with what stands for it in an expected mean square. */
    private record Line(String source, String symbol, Factor classes, Squares squares, boolean tested) {}

    Strata(Cells cells) {
        this.cells = cells;
        Terms terms = cells.terms;
        if (terms.sites().by(cells.entries.factor()).size() == terms.sites().covered()) {
            throw new NotAnalysableException("No degrees of freedom are left for error: there is only one replicate.");
        }
        left = Vectors.centred(cells.observations.values());
        total = new Squares(Vectors.dot(left, left), left.length - 1);
        take("Sites", "", terms.sites(), false);
        List<Effect> waiting = new ArrayList<>(cells.effects);
        List<Line> bySite = new ArrayList<>();
        for (Unit unit : terms.structure().units()) {
            boolean plots = unit.equals(terms.structure().plot());
            Factor units =
                    plots ? Factor.of(IntStream.range(0, left.length).boxed().toList(), plot -> plot) : terms.of(unit);
            if (lines.stream()
                    .anyMatch(line -> line.classes.size() == units.size() && line.classes.subdivides(units))) {
                // Complete blocks are the replicates, and a single replicate is the site.
                continue;
            }
            List<Effect> here = waiting.stream()
                    .filter(effect -> units.subdivides(terms.combinations(effect.members())))
                    .toList();
            waiting.removeAll(here);
            here.forEach(effect -> take(effect.source(), effect.symbol(), terms.combinations(effect.members()), true));
            for (Effect effect : cells.acrossSites ? here : List.<Effect>of()) {
                String symbol = (effect.isHighest() && effect.order() > 1 ? "cell" : effect.symbol()) + "×site";
                bySite.add(
                        0,
                        take(
                                effect.source() + " × sites",
                                symbol,
                                terms.sites().by(terms.combinations(effect.members())),
                                true));
            }
            String source = terms.structure().blocking().contains(unit) && unit.label() != Label.NONE
                    ? unit.noun() + (cells.acrossSites ? "s within sites" : "s")
                    : unit.noun().replace(' ', '-') + " error";
            random.add(0, take(Words.capital(source), unit.noun(), units, false));
        }
        if (random.get(0).squares.df() < 1 || random.get(0).squares.ss() < 1e-13 * total.ss()) {
            throw new NotAnalysableException(Model.EXACT_FIT);
        }
        random.addAll(bySite);
    }

    private Line take(String source, String symbol, Factor classes, boolean tested) {
        double[] means = new double[classes.size()];
        classes.sweep(left, means);
        double ss = IntStream.range(0, means.length)
                .mapToDouble(level -> classes.count(level) * means[level] * means[level])
                .sum();
        double taken = lines.stream()
                .filter(line -> classes.subdivides(line.classes))
                .mapToDouble(line -> line.squares.df())
                .sum();
        lines.add(new Line(source, symbol, classes, new Squares(ss, classes.size() - 1 - taken), tested));
        return lines.get(lines.size() - 1);
    }

    private Line lineOf(Factor classes) {
        return lines.stream()
                .filter(line -> line.classes.size() == classes.size() && line.classes.subdivides(classes))
                .findFirst()
                .orElseThrow();
    }

    /** The other random lines whose variances a line's mean square holds. */
    private Stream<Line> beneath(Line line) {
        return random.stream().filter(other -> !other.equals(line) && other.classes.subdivides(line.classes));
    }

    /** The weights of the random lines' mean squares that expect all of a line's but its own part. */
    private double[] errorWeights(Line line) {
        double[] weights = new double[random.size()];
        beneath(line).forEach(other -> Vectors.addMultiple(weights, 1, ownWeights(other)));
        return weights;
    }

    /** Those that expect a random line's own part. */
    private double[] ownWeights(Line line) {
        double[] weights = Vectors.times(errorWeights(line), -1);
        weights[random.indexOf(line)] = 1;
        return weights;
    }

    /** One line, or where none has the expectation that is needed, several made one (Satterthwaite, 1946). */
    private Squares error(Line line) {
        double[] weights = errorWeights(line);
        List<Integer> used = IntStream.range(0, weights.length)
                .filter(j -> weights[j] != 0)
                .boxed()
                .toList();
        if (used.size() == 1) {
            return random.get(used.get(0)).squares;
        }
        double ms = 0;
        double spread = 0;
        for (int j : used) {
            Squares part = random.get(j).squares;
            ms += weights[j] * part.ms();
            spread += Math.pow(weights[j] * part.ms(), 2) / part.df();
        }
        return ms > 0 ? new Squares(ms * ms * ms / spread, ms * ms / spread) : Squares.NONE;
    }

    Wald test(Effect effect) {
        Line line = lineOf(cells.terms.combinations(effect.members()));
        return line.squares.against(error(line));
    }

    void addAnova(Result.Builder result) {
        Anova anova = new Anova(result, "Analysis of variance");
        for (Line line : lines) {
            String expected = Stream.concat(beneath(line), Stream.of(line))
                    .map(part -> part.equals(random.get(0))
                            ? "error"
                            : left.length / part.classes.size() + " " + part.symbol)
                    .collect(Collectors.joining(" + "));
            anova.tested(
                    line.source,
                    line.squares,
                    line.tested ? error(line) : Squares.NONE,
                    line.symbol.isEmpty() ? "" : expected);
        }
        anova.line("Total", total);
    }

    /** The variances of some random terms and then of the error, from the expected mean squares. */
    Variances variances(List<Term> terms) {
        return Variances.fromMeanSquares(
                Stream.concat(terms.stream().map(term -> lineOf(term.factor())), Stream.of(random.get(0)))
                        .map(line -> Vectors.times(ownWeights(line), (double) line.classes.size() / left.length))
                        .toArray(double[][]::new),
                random.stream().mapToDouble(line -> line.squares.ms()).toArray(),
                random.stream().mapToDouble(line -> line.squares.df()).toArray());
    }

    /** What estimates contrasts among the cells. Each splits into a part for every effect, with that effect's error. */
    Function<List<double[]>, Joint> contrasts() {
        double[] means = new double[cells.size()];
        double[] byEntry = cells.entries.factor().means(Vectors.centred(cells.observations.values()));
        Arrays.setAll(means, cell -> byEntry[cells.entry(cell)]);
        double scale = Math.sqrt((double) cells.size() / left.length);
        Map<List<Double>, List<Effect>> byError = new LinkedHashMap<>();
        List<Squares> errors = new ArrayList<>();
        for (Effect effect : cells.effects) {
            Line line = lineOf(cells.terms.combinations(effect.members()));
            byError.computeIfAbsent(Doubles.asList(errorWeights(line)), first -> {
                        errors.add(error(line));
                        return new ArrayList<>();
                    })
                    .add(effect);
        }
        Variances variances = Variances.ofMeanSquares(
                errors.stream().mapToDouble(Squares::ms).toArray(),
                errors.stream().mapToDouble(Squares::df).toArray());
        return contrasts -> new Joint(
                contrasts.stream()
                        .mapToDouble(weights -> Vectors.dot(weights, means))
                        .toArray(),
                contrasts.stream()
                        .map(weights -> byError.values().stream()
                                .map(effects -> Joint.Loading.of(parts(weights, effects, scale)))
                                .toList())
                        .toList(),
                variances);
    }

    private double[] parts(double[] weights, List<Effect> effects, double scale) {
        double[] sum = new double[weights.length];
        effects.forEach(effect -> Vectors.addMultiple(sum, scale, cells.part(weights, effect)));
        return sum;
    }
}
