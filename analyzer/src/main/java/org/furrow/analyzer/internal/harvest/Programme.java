package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.harvest.Environments.Origin;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.PlanStore;
import org.furrow.support.text.Words;

/** Joins the field books of several plans in one series. Entries and sites are matched by their names. */
record Programme(HarvestRequest request, List<Sheet> sheets, Remarks remarks) {
    private static final int MOST_IN_ID = 3;

    /** One plan, and its sheets. */
    private record Season(MatchedPlots trial, List<Sheet> sheets) {
        /** The origin of each of its environments, by name. It has a year if all its rows agree on one. */
        Map<String, Origin> origins() {
            SetMultimap<String, String> years = HashMultimap.create();
            for (int s = 0; s < sheets.size(); s++) {
                ImmutableIntArray plots = trial.plotsOfRows().get(s);
                for (int row = 0; row < plots.length(); row++) {
                    String year = sheets.get(s).year(row);
                    if (!year.isEmpty() && plots.get(row) != MatchedPlots.NO_PLOT) {
                        years.put(trial.plots().get(plots.get(row)).site(), year);
                    }
                }
            }
            Map<String, Origin> origins = new LinkedHashMap<>();
            for (Environment each : trial.environments()) {
                // A site that has not returned is of its plan's year.
                Set<String> own = years.containsKey(each.name()) ? years.get(each.name()) : Set.copyOf(years.values());
                origins.put(
                        each.name(),
                        new Origin(each.site(), own.size() == 1 ? own.iterator().next() : "", trial.id()));
            }
            return origins;
        }
    }

    /** Whether each sheet is of one known year, and no two of the same. */
    static boolean areOfDifferentYears(List<Sheet> sheets) {
        Set<String> years = new HashSet<>();
        return sheets.stream()
                .allMatch(sheet -> sheet.size() > 0 && !sheet.year(0).isEmpty() && years.add(sheet.year(0)));
    }

    /** The plots of all the plans; with one plan or none, those of the one trial. */
    MatchedPlots trial() {
        PlanStore store = PlanStore.at(request.plans());
        ListMultimap<String, Sheet> ofPlans = Multimaps.index(sheets, sheet -> PlanIds.namedBy(sheet, store));
        if (request.id().isPresent()
                || ofPlans.containsKey("")
                || ofPlans.keySet().size() == 1) {
            MatchedPlots trial = new TrialSource(request, sheets, remarks).trial();
            boolean dated = sheets.stream().anyMatch(sheet -> sheet.has(Role.YEAR))
                    || !request.years().isEmpty();
            return dated && store.ids().contains(trial.id()) ? joined(List.of(new Season(trial, sheets))) : trial;
        }
        List<Season> seasons = new ArrayList<>();
        for (List<Sheet> own : Multimaps.asMap(ofPlans).values()) {
            List<Sheet> alone = IntStream.range(0, own.size())
                    .mapToObj(i -> new Sheet(own.get(i), i))
                    .toList();
            seasons.add(new Season(new TrialSource(request.withChecks(List.of()), alone, remarks).trial(), own));
        }
        remarks.refuseIfAny();
        requireSameTreatments(Lists.transform(seasons, Season::trial));
        MatchedPlots series = joined(seasons);
        requireYears(series.environments());
        warnOfNames(seasons, series);
        return Checks.mark(series, request.checks(), false, remarks);
    }

    private static void requireSameTreatments(List<MatchedPlots> trials) {
        MatchedPlots first = trials.get(0);
        for (MatchedPlots other : trials) {
            if ((first.structure().isFactorial() || other.structure().isFactorial())
                    && !first.structure().factors().equals(other.structure().factors())) {
                throw new InputException(
                        "The plans " + first.id() + " and " + other.id()
                                + " differ in their factors, or in the units that carry them, so they form no series. Analyse each by itself.");
            }
        }
    }

    private void requireYears(List<Environment> environments) {
        List<String> undated = environments.stream()
                .filter(each -> each.year().isEmpty())
                .map(Environment::trial)
                .distinct()
                .toList();
        String cure = "give each sheet a column 'year', or add --years with one year for each sheet.";
        if (environments.stream().allMatch(each -> each.year().isEmpty())) {
            remarks.warn(
                    "No sheet gives its year, so the plans were taken for trials of one season. If they are of several, "
                            + cure);
        } else if (!undated.isEmpty()) {
            throw new InputException("Some sheets give their year, but there is none, or more than one, for a site of "
                    + Words.list(undated) + ". To mend that, " + cure);
        }
    }

    /** Names that Furrow gave, and checks of only some plans, may not mean what matching them by name assumes. */
    private void warnOfNames(List<Season> seasons, MatchedPlots series) {
        List<MatchedPlots> trials = Lists.transform(seasons, Season::trial);
        if (trials.stream()
                        .filter(trial -> trial.environments().get(0).site().equals("1"))
                        .count()
                > 1) {
            remarks.warn(
                    "Several plans number their sites, and sites of the same number were taken for the same place.");
        }
        if (trials.stream().filter(Programme::numbersItsEntries).count() > 1) {
            remarks.warn(
                    "Several plans number their entries, and entries of the same number were taken for the same entry.");
        }
        Set<String> checks = series.plots().stream()
                .filter(HarvestPlot::check)
                .map(HarvestPlot::entry)
                .collect(Collectors.toSet());
        List<String> sometimes = series.plots().stream()
                .filter(plot -> !plot.check() && checks.contains(plot.entry()))
                .map(HarvestPlot::entry)
                .distinct()
                .toList();
        if (!sometimes.isEmpty() && request.checks().isEmpty()) {
            remarks.warn(Words.list(sometimes) + (sometimes.size() == 1 ? " is a check" : " are checks")
                    + " in only some plans, and taken for that in all. --checks names others.");
        }
        DesignColumns.warnOfSlips(sheets, series, true, remarks);
    }

    /** Whether its entries are G1, G2 and so on, as those of a plan without a list are. */
    private static boolean numbersItsEntries(MatchedPlots trial) {
        Set<Integer> numbers = trial.plots().stream()
                .filter(plot -> !plot.check())
                .map(plot -> CellText.whole(plot.entry().replaceFirst("^G", "")))
                .collect(Collectors.toSet());
        return !trial.structure().isFactorial()
                && numbers.stream().allMatch(number -> number >= 1 && number <= numbers.size());
    }

    private MatchedPlots joined(List<Season> seasons) {
        List<Map<String, Origin>> origins =
                seasons.stream().map(Season::origins).toList();
        Environments named = new Environments(
                origins.stream().flatMap(own -> own.values().stream()).toList(), true);
        List<HarvestPlot> plots = new ArrayList<>();
        List<String> plotIds = new ArrayList<>();
        Map<Integer, String> planned = new TreeMap<>();
        List<Environment> environments = new ArrayList<>();
        ImmutableIntArray[] plotsOfRows = new ImmutableIntArray[sheets.size()];
        for (int s = 0; s < seasons.size(); s++) {
            Season season = seasons.get(s);
            Map<String, Origin> own = origins.get(s);
            MatchedPlots trial =
                    season.trial().withSitesNamed(site -> own.containsKey(site) ? named.name(own.get(site)) : site);
            int first = plots.size();
            for (int i = 0; i < season.sheets().size(); i++) {
                plotsOfRows[season.sheets().get(i).index()] =
                        ImmutableIntArray.copyOf(trial.plotsOfRows().get(i).stream()
                                .map(plot -> plot == MatchedPlots.NO_PLOT ? plot : first + plot));
            }
            trial.planned().forEach((plot, entry) -> planned.put(first + plot, entry));
            plots.addAll(trial.plots());
            plotIds.addAll(trial.plotIds());
            environments.addAll(named.of(trial.plots(), trial.kind(), trial.start()));
        }
        MatchedPlots first = seasons.get(0).trial();
        String id = seasons.size() > MOST_IN_ID
                ? first.id() + "+" + (seasons.size() - 1) + "-more"
                : seasons.stream().map(season -> season.trial().id()).collect(Collectors.joining("+"));
        return new MatchedPlots(
                id,
                first.kind(),
                first.structure(),
                plots,
                plotIds,
                List.of(plotsOfRows),
                planned,
                first.start(),
                environments);
    }
}
