package org.furrow.analyzer.internal.analysis.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.internal.Words;

/**
 * A user's contrasts among one factor's levels, to be tested together.
 *
 * @param written the text that it was read from, such as {@code sub:0=-1,100=1}
 * @param ofMain whether the levels are the main-plot factor's
 * @param rows the weights of each contrast
 */
public record LevelContrast(String written, boolean ofMain, List<List<Weight>> rows) {
    private static final String FORM =
            " Write main: or sub:, then LEVEL=WEIGHT for each level, as in sub:0=-2,50=1,100=1.";

    /** One level's weight. */
    public record Weight(String level, double value) {}

    /** Reads a contrast. */
    public static LevelContrast parse(String written) {
        String[] halves = written.split(":", 2);
        String factor = halves[0].strip().toLowerCase(Locale.ROOT);
        if (halves.length < 2 || !List.of("main", "sub").contains(factor)) {
            throw new InputException("The contrast '" + written + "' names no factor." + FORM);
        }
        List<List<Weight>> rows = new ArrayList<>();
        for (String row : halves[1].split(";", -1)) {
            rows.add(row(written, row));
        }
        return new LevelContrast(written, factor.equals("main"), rows);
    }

    /** Refuses a level that none of these plots has. */
    public void check(List<HarvestPlot> plots) {
        List<String> levels = Cells.levels(plots, ofMain ? HarvestPlot::main : HarvestPlot::sub);
        for (Weight weight : rows.stream().flatMap(List::stream).toList()) {
            if (!levels.contains(weight.level())) {
                throw new InputException("The contrast '" + written + "' names '" + weight.level()
                        + "', which is not a level. The levels are " + Words.list(levels) + ".");
            }
        }
    }

    private static List<Weight> row(String written, String row) {
        List<Weight> weights = new ArrayList<>();
        // A comma that follows no weight is part of a level's name.
        for (String part : row.split("(?<==[^=,]{1,40}),", -1)) {
            int equals = part.lastIndexOf('=');
            if (equals < 0) {
                throw new InputException("In the contrast '" + written + "', '" + part + "' has no weight." + FORM);
            }
            String level = part.substring(0, equals).strip();
            if (weights.stream().anyMatch(weight -> weight.level().equals(level))) {
                throw new InputException("The contrast '" + written + "' names '" + level + "' twice. Name it once.");
            }
            weights.add(
                    new Weight(level, number(written, part.substring(equals + 1).strip())));
        }
        double size =
                weights.stream().mapToDouble(weight -> Math.abs(weight.value())).sum();
        if (!(Math.abs(weights.stream().mapToDouble(Weight::value).sum()) < 1e-9 * size)) {
            throw new InputException(
                    "The weights of the contrast '" + written + "' must add up to zero, and not all be zero."
                            + " Whole numbers avoid rounding: write -2,1,1 and not -0.67,0.33,0.33.");
        }
        return weights;
    }

    private static double number(String written, String text) {
        if (!text.matches("[-+]?([0-9]{1,15}(\\.[0-9]*)?|\\.[0-9]+)")) {
            throw new InputException(
                    "In the contrast '" + written + "', the weight '" + text + "' is not a number." + FORM);
        }
        return Double.parseDouble(text);
    }
}
