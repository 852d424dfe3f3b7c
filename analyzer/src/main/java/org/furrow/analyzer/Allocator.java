package org.furrow.analyzer;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furrow.analyzer.Allocation.Option;
import org.furrow.analyzer.internal.allocation.Costs;
import org.furrow.analyzer.internal.allocation.PlanCommands;
import org.furrow.analyzer.internal.allocation.SelectionIntensity;
import org.furrow.analyzer.internal.allocation.TrialSize;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/**
 * Finds how to divide plots among entries, replicates, sites and years for the greatest genetic advance.
 *
 * <p>With v entries in r replicates at s sites in y years, the advance is {@code i Vg / sqrt(Vg + Vgs / s + Vgy / y + Vgsy / (s y) + Ve / (r s y))}.
 * Vg is the variance of entries, Vgs, Vgy and Vgsy are those of their interactions, Ve is that of error, and i is the expected mean of the selected
 * largest of v standard normal values.
 */
public final class Allocator {
    private static final double NEAR_TIE = 0.99;
    private static final int MOST_OPTIONS = 5000;

    private final AllocationRequest request;
    private final Costs costs;
    private final Map<Integer, Double> intensityByEntries = new HashMap<>();

    private record Scored(TrialSize size, double gain) {}

    private Allocator(AllocationRequest request) {
        this.request = request;
        costs = request.resources.costs();
    }

    /** Every way to use the plots or the budget in full, best first. */
    public static Allocation allocate(AllocationRequest request) {
        return new Allocator(request).allocation();
    }

    private Allocation allocation() {
        List<Scored> all = request.resources.fullSizes().stream()
                .map(size -> new Scored(size, intensity(size) * Math.sqrt(heritability(size))))
                .toList();
        Comparator<Scored> bestFirst = Comparator.comparingDouble(Scored::gain)
                .reversed()
                .thenComparingInt(scored -> scored.size().years())
                .thenComparingDouble(scored -> costs.of(scored.size()))
                // An interaction that could not be estimated is seldom zero, so then more sites win a tie.
                .thenComparingInt(scored -> scored.size().sites() * (request.interactionUnknown ? -1 : 1));
        List<Scored> listed = all.stream().collect(Comparators.least(MOST_OPTIONS, bestFirst));
        Scored best = listed.get(0);
        List<Option> options = listed.stream().map(each -> option(each, best)).toList();
        Optional<Scored> planned = all.stream()
                .filter(each -> PlanCommands.obstacle(each.size().over(1)).isEmpty())
                .min(bestFirst);

        List<String> notes = notes(options);
        notes.addAll(notesOnYears(all, best, bestFirst));
        if (all.size() > listed.size()) {
            notes.add("Of " + Words.count(all.size(), "option") + ", only the best are listed.");
        }
        String instead = planned.map(each -> " The command is for the best that can: " + versus(option(each, best)))
                .orElse("");
        PlanCommands.obstacle(best.size().over(1))
                .ifPresent(why -> notes.add("The best option cannot be planned: " + why + "." + instead));
        return new Allocation(
                request.selected,
                request.variances,
                options,
                planned.map(each -> PlanCommands.of(each.size())).orElse(null),
                notes,
                warnings(),
                planned.map(each -> option(each, best)).orElse(null));
    }

    private double intensity(TrialSize size) {
        return intensityByEntries.computeIfAbsent(
                size.entries(), entries -> SelectionIntensity.of(request.selected, entries));
    }

    private double heritability(TrialSize size) {
        Allocation.Variances variances = request.variances;
        return variances.entry()
                / (variances.entry()
                        + variances.entryBySite() / size.sites()
                        + variances.entryByYear() / size.years()
                        + (variances.entryBySiteByYear() + variances.residual() / size.replicates())
                                / size.sites()
                                / size.years());
    }

    private Option option(Scored scored, Scored best) {
        TrialSize size = scored.size();
        return new Option(
                size.entries(),
                size.replicates(),
                size.sites(),
                scored.gain() * Math.sqrt(request.variances.entry()),
                (int) size.plots(),
                costs.given() ? costs.of(size) : null,
                intensity(size),
                heritability(size),
                scored.gain() >= NEAR_TIE * best.gain(),
                size.years());
    }

    private List<String> notes(List<Option> options) {
        List<String> notes = new ArrayList<>();
        if (request.analysis != null) {
            notes.add("Variances that were not given come from the " + request.analysis.method() + " analysis of "
                    + request.analysis.trait() + " across sites.");
        }
        Option best = options.get(0);
        options.stream()
                .filter(option -> option.nearTie() && option.sites() < best.sites())
                .min(Comparator.comparingInt(Option::sites))
                .ifPresent(option -> notes.add("The near tie with the fewest sites is " + versus(option)));
        if (best.replicates() == 1 && best.sites() > 1) {
            notes.add("With one replicate, no site can be analysed by itself, and the trial will not separate"
                    + " interaction from error."
                    + options.stream()
                            .filter(option -> option.replicates() > 1)
                            .findFirst()
                            .map(option -> " The best with more is " + versus(option))
                            .orElse(""));
        }
        long spare = request.resources.plots() - (long) best.plots();
        if (spare > 0 && Double.isInfinite(request.resources.budget())) {
            notes.add("The best option leaves " + Words.count(spare, "plot") + " spare, for checks or borders.");
        }
        if (costs.site() == 0 && request.resources.most().sites() == Integer.MAX_VALUE && best.sites() > 1) {
            notes.add("A site costs nothing here, so another site is never worse than another replicate."
                    + " Give --max-sites, or --site-cost and --budget, to weigh them.");
        }
        return notes;
    }

    /** What each smaller number of years would gain, since a breeder pays for years in time. */
    private List<String> notesOnYears(List<Scored> all, Scored best, Comparator<Scored> bestFirst) {
        List<String> notes = new ArrayList<>();
        for (int years = request.resources.least().years();
                years <= request.resources.most().years();
                years++) {
            int count = years;
            all.stream()
                    .filter(each ->
                            each.size().years() == count && count != best.size().years())
                    .min(bestFirst)
                    .ifPresent(each -> notes.add(
                            "The best in " + Words.count(count, "year") + " is " + versus(option(each, best))));
        }
        if (best.size().years() > 1) {
            notes.add(
                    "The plots are those of all the years, and the command plans one of them."
                            + (costs.year() > 0
                                    ? ""
                                    : " Another year costs nothing here beyond its plots and sites. To limit the years, give --max-years, or --year-cost and --budget."));
        }
        return notes;
    }

    private List<String> warnings() {
        SelectionVariances from = request.analysis;
        if (from != null && from.hasYears()) {
            return Double.isNaN(from.interaction() + from.byYear() + from.bySiteAndYear())
                    ? List.of(
                            "The analysis could not separate all three interactions of entries: with sites, with years and with"
                                    + " both. One that you do not give counts as zero here, and is part of another variance, so sites and years"
                                    + " are not weighed fairly. The analysis's notes say which it is.")
                    : List.of();
        }
        return request.interactionUnknown
                ? List.of("The analysis could not separate the entry-by-site variance from error, so all of it counts"
                        + " as error here. That overstates the gain of options with more than one replicate. If you"
                        + " know the two, give --interaction-variance and --error-variance.")
                : List.of();
    }

    private static String versus(Option option) {
        return option.describe() + ", with a gain of " + Numbers.significant(option.gain(), 4) + ".";
    }
}
