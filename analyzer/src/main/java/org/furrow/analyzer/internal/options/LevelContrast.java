package org.furrow.analyzer.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.support.text.Words;

/**
 * A user's contrasts among one factor's levels, to be tested together.
 *
 * @param written the text that it was read from, such as {@code sub:0=-1,100=1}
 * @param factor the factor's place in the trial's structure
 * @param rows the weights of each contrast
 */
public record LevelContrast(String written, int factor, List<List<LevelWeight>> rows) {
    private static final String FORM =
            " Write the factor and a colon, then LEVEL=WEIGHT for each level, as in sub:0=-2,50=1,100=1.";

    /** One level's weight. */
    public record LevelWeight(String level, double value) {}

    /** Reads a contrast. */
    public static LevelContrast parse(String written, Structure structure) {
        List<String> names =
                structure.factors().stream().map(TreatmentFactor::name).toList();
        int colon = written.indexOf(':');
        while (colon >= 0 && placeOf(written.substring(0, colon), names) < 0) {
            colon = written.indexOf(':', colon + 1);
        }
        if (colon < 0) {
            throw new InputException("The contrast '" + written + "' names no factor. Begin with "
                    + Words.either(names.stream().map(name -> name + ":").toList())
                    + " and then write LEVEL=WEIGHT for each level.");
        }
        int factor = placeOf(written.substring(0, colon), names);
        List<List<LevelWeight>> rows = new ArrayList<>();
        for (String row : written.substring(colon + 1).split(";", -1)) {
            rows.add(row(written, row));
        }
        return new LevelContrast(written, factor, rows);
    }

    private static int placeOf(String typed, List<String> names) {
        return names.contains(typed.strip())
                ? names.indexOf(typed.strip())
                : names.stream().map(Words::lower).toList().indexOf(Words.lower(typed));
    }

    /** The first level that it names which is not among these. */
    public Optional<String> unknownAmong(List<String> levels) {
        return rows.stream()
                .flatMap(List::stream)
                .map(LevelWeight::level)
                .filter(level -> !levels.contains(level))
                .findFirst();
    }

    /** Each contrast's weight on each of these levels. */
    public List<double[]> weightsOf(List<String> levels) {
        return rows.stream()
                .map(row -> levels.stream()
                        .mapToDouble(level -> row.stream()
                                .filter(weight -> weight.level().equals(level))
                                .mapToDouble(LevelWeight::value)
                                .sum())
                        .toArray())
                .toList();
    }

    private static List<LevelWeight> row(String written, String row) {
        List<LevelWeight> weights = new ArrayList<>();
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
            weights.add(new LevelWeight(
                    level, number(written, part.substring(equals + 1).strip())));
        }
        double size =
                weights.stream().mapToDouble(weight -> Math.abs(weight.value())).sum();
        if (!(Math.abs(weights.stream().mapToDouble(LevelWeight::value).sum()) < 1e-9 * size)) {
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
