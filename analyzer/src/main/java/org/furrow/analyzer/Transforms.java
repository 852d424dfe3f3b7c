package org.furrow.analyzer;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/** The scale that {@code --transform} gives each trait. Making it refuses a value that the scale cannot take. */
final class Transforms {
    private static final double PERCENT = 100;

    private final Harvest harvest;
    private final Map<String, Scale> scales = new HashMap<>();
    private final List<String> assumptions = new ArrayList<>();

    Transforms(Harvest harvest, List<String> written) {
        this.harvest = harvest;
        for (String one : written) {
            int equals = one.lastIndexOf('=');
            Transformation transformation = Arrays.stream(Transformation.values())
                    .filter(each -> equals > 0 && each.label().equals(Words.lower(one.substring(equals + 1))))
                    .findFirst()
                    .orElseThrow(() -> new InputException("--transform takes TRAIT=SCALE, such as yield=log, not '"
                            + one + "'. The scale is " + Transformation.choices() + "."));
            add(trait(one.substring(0, equals).strip()), transformation);
        }
    }

    Scale scaleOf(Variate trait) {
        return scales.getOrDefault(trait.name(), Scale.MEASURED);
    }

    /** Which shares were taken for percentages, and which for proportions. */
    List<String> assumptions() {
        return assumptions;
    }

    private Variate trait(String name) {
        List<Variate> traits = harvest.traits();
        return Stream.concat(
                        traits.stream().filter(trait -> trait.name().equals(name)),
                        traits.stream().filter(trait -> trait.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow(() -> new InputException("--transform names '" + name + "', which is not analysed."
                        + " The traits are " + Words.list(Lists.transform(traits, Variate::name)) + "."));
    }

    private void add(Variate trait, Transformation transformation) {
        boolean percent = transformation.isOfShares() && trait.values().stream().anyMatch(value -> value > 1);
        Scale scale = new Scale(transformation, percent ? PERCENT : 1);
        if (scales.put(trait.name(), scale) != null) {
            throw new InputException("--transform names " + trait.name() + " twice. Name it once.");
        }
        boolean sites =
                harvest.plots().stream().map(HarvestPlot::site).distinct().count() > 1;
        List<String> outside = new ArrayList<>();
        for (int i = 0; i < trait.values().length(); i++) {
            double value = trait.values().get(i);
            HarvestPlot plot = harvest.plots().get(i);
            if (!Double.isNaN(value) && !Double.isFinite(scale.of(value))) {
                outside.add(BigDecimal.valueOf(Numbers.tidy(value))
                                .stripTrailingZeros()
                                .toPlainString() + " in "
                        + (plot.label().startsWith("row ") ? "" : "plot ") + plot.label()
                        + (sites ? " at site " + plot.site() : ""));
            }
        }
        if (!outside.isEmpty()) {
            throw new InputException("The " + transformation.adjective + " scale takes " + transformation.domain
                    + ", but " + trait.name() + " is " + Words.list(outside) + ". " + transformation.cure
                    + " If a value is wrong, correct it or leave its plot out with --exclude.");
        }
        if (transformation.isOfShares()) {
            assumptions.add(trait.name() + " was taken for "
                    + (percent ? "percentages, as some values are" : "proportions, as no value is") + " above 1.");
        }
    }
}
