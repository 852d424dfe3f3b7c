package org.furrow.analyzer.internal.analysis.table;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.furrow.analyzer.Result;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Numbers;

/** Additive main effects and multiplicative interaction (Gollob, 1968; Gauch, 1988). */
public final class Ammi extends Biplot {
    public Ammi() {
        super("ammi", "The main effects of the table of means, and the principal axes of its interaction.", true);
    }

    @Override
    Result.Builder start() {
        return Result.builder(
                method(),
                "AMMI",
                "The table of means less the effects of its rows and columns, split into principal axes. All cells weigh alike.");
    }

    @Override
    void interpret(Result.Builder result, Decomposed decomposed) {
        double[][] columns = PrincipalAxes.transposed(decomposed.filled().centred(true));
        int most = IntStream.range(0, columns.length)
                .boxed()
                .max(Comparator.comparingDouble(j -> Vectors.dot(columns[j], columns[j])))
                .orElseThrow();
        double percent = 100 * Vectors.dot(columns[most], columns[most]) / decomposed.squares();
        result.finding("The first axis holds " + Numbers.fixed(decomposed.percent(0, 1), 0)
                + "% of the interaction, and the second " + Numbers.fixed(decomposed.percent(1, 2), 0) + "%. Of the "
                + decomposed.table().noun() + "s, " + decomposed.table().names().get(most) + " adds most to it, "
                + Numbers.fixed(percent, 0) + "%.");
    }
}
