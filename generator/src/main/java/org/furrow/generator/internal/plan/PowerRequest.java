package org.furrow.generator.internal.plan;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/**
 * What a design can detect at one site, and the replicates that would detect a given difference.
 *
 * @param cv the coefficient of variation in percent: one for all errors, or one for each from the largest unit; empty if
 *     nothing is asked
 * @param difference the difference to detect, in percent of the mean
 */
public record PowerRequest(List<Double> cv, OptionalDouble difference) {
    public PowerRequest {
        cv = List.copyOf(cv);
        cv.forEach(percent -> requirePercent("--cv", percent));
        difference.ifPresent(percent -> requirePercent("--difference", percent));
        if (cv.isEmpty() && difference.isPresent()) {
            throw new InputException("--difference needs --cv, the coefficient of variation that you expect.");
        }
    }

    private static void requirePercent(String flag, double percent) {
        if (!(percent >= 0.5 && percent <= 1000)) {
            throw new InputException(flag + " is in percent of the mean, from 0.5 to 1,000: write 12 for 12%.");
        }
    }

    /** The design with the answers among its figures and notes. */
    public AllottedDesign answered(AllottedDesign allotted) {
        if (cv.isEmpty()) {
            return allotted;
        }
        List<String> errors = errors(allotted);
        List<String> notes = new ArrayList<>(List.of(assumptions(errors)));
        List<Figure> figures = new ArrayList<>(allotted.measures().figures());
        List<Comparison> comparisons = Comparison.allOf(allotted);
        int replicates = Comparison.replicates(allotted.design());
        for (Comparison comparison : comparisons) {
            if (comparison.df() > 0) {
                figures.add(new Figure(
                        "detectable" + comparison.key(),
                        "Detectable difference between " + comparison.between() + " (%)",
                        Numbers.tidy(detectable(comparison, 1, comparison.df()))));
            }
        }
        if (comparisons.isEmpty() || comparisons.get(0).df() == 0) {
            notes.add("This design gives no test at a site, so no difference is detectable there.");
        }
        if (difference.isPresent() && allotted.structure().isAugmented()) {
            throw new InputException("--difference does not apply to an augmented design, whose new entries have one"
                    + " plot each. Leave it out: --cv alone says what the design can detect.");
        }
        String counted = allotted.isLatin() ? "squares" : "replicates";
        difference.ifPresent(wanted -> comparisons.forEach(comparison -> {
            String goal = plain(wanted) + "% between " + comparison.between();
            needed(comparison, replicates, wanted)
                    .ifPresentOrElse(
                            count -> figures.add(new Figure(
                                    "replicates" + comparison.key(),
                                    Words.capital(counted) + " to detect " + goal,
                                    count)),
                            () -> notes.add("Not even " + Limit.REPLICATES.most() + " " + counted + " would detect "
                                    + goal + "."));
        }));
        AllottedDesign.SitePrecision old = allotted.measures();
        return new AllottedDesign(
                allotted.choice().note(notes),
                allotted.entries(),
                allotted.pools(),
                allotted.structure(),
                new AllottedDesign.SitePrecision(old.efficiency(), old.errorDf(), figures),
                allotted.laid());
    }

    /** The names of the design's errors, for each of which there must be a coefficient unless one serves for all. */
    private List<String> errors(AllottedDesign allotted) {
        List<String> errors = allotted.structure().isSplit()
                ? Lists.transform(
                        Stratum.allOf(
                                allotted.structure(),
                                Designs.factorLevels(allotted.design().id())),
                        Stratum::adjective)
                : List.of("plot");
        if (cv.size() > 1 && cv.size() != errors.size()) {
            throw new InputException("--cv has " + cv.size() + " values, but this design takes one"
                    + (errors.size() == 1 ? "" : ", or one each for its " + Words.list(errors) + " errors")
                    + ". Write a fraction with a point: 12.5.");
        }
        return errors;
    }

    private String assumptions(List<String> errors) {
        List<String> each = IntStream.range(0, cv.size())
                .mapToObj(e -> plain(cv.get(e)) + "%" + (cv.size() > 1 ? " for the " + errors.get(e) + " error" : ""))
                .toList();
        return "A detectable difference is in percent of the mean, and has 80% power in a two-sided t test at 5% at one"
                + " site, with a CV of " + Words.list(each) + "."
                + (cv.size() == errors.size()
                        ? ""
                        : " Larger plots usually have a larger error, so their figures are the best case; --cv also takes"
                                + " one value each for the " + Words.list(errors) + " errors.");
    }

    /** With this many times the replication, and these error degrees of freedom. */
    private double detectable(Comparison comparison, double times, int df) {
        double percent = cv.get(Math.min(comparison.stratum(), cv.size() - 1));
        return TwoSidedTest.detectable(df) * percent * Math.sqrt(comparison.variance() / times);
    }

    /** The fewest replicates that suffice, if further ones keep the block size and the efficiency factor. */
    private OptionalInt needed(Comparison comparison, int replicates, double wanted) {
        return IntStream.rangeClosed(1, Limit.REPLICATES.most())
                .filter(count -> {
                    int df = (int)
                            Math.floor(comparison.df() + (count - replicates) * comparison.dfPerReplicate() + 1e-9);
                    return df > 0 && detectable(comparison, (double) count / replicates, df) <= wanted;
                })
                .findFirst();
    }

    private static String plain(double percent) {
        return BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
    }
}
