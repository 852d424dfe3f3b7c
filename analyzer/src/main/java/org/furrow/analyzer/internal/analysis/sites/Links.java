package org.furrow.analyzer.internal.analysis.sites;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.support.text.Words;

/** How the environments of a series are linked by the entries that they have in common. */
public final class Links {
    private static final int MOST_TABULATED = 100;

    private final List<Observations> sites;
    private final List<Environment> environments;

    /** For each environment, the entries that have a value there. */
    private final List<BitSet> entries = new ArrayList<>();

    private Links(List<Observations> sites, Predicate<HarvestPlot> counts) {
        this.sites = sites;
        environments = sites.stream().map(site -> site.environments().get(0)).toList();
        Map<String, Integer> numbers = new HashMap<>();
        for (Observations site : sites) {
            BitSet own = new BitSet();
            site.plots().stream()
                    .filter(counts)
                    .forEach(plot -> own.set(numbers.computeIfAbsent(plot.entry(), absent -> numbers.size())));
            entries.add(own);
        }
    }

    /** Adds the table of entries in common, unless all environments have the same, and warns of missing or thin links. */
    public static void addTo(Result.Builder result, Observations observations) {
        Links links = new Links(observations.sites(), plot -> true);
        if (Set.copyOf(links.entries).size() > 1) {
            links.addTable(result);
            links.warning().ifPresent(result::warning);
        }
        links.samePlots().ifPresent(result::warning);
    }

    /** Names the groups of these sites that the entries of some plots leave unconnected, if there are several. */
    public static Optional<String> apart(List<Observations> sites, Predicate<HarvestPlot> counts) {
        Links links = new Links(sites, counts);
        return Optional.of(links.groups(1)).filter(groups -> groups.size() > 1).map(links::named);
    }

    private void addTable(Result.Builder result) {
        String noun = Environment.noun(environments);
        TableBuilder table = new TableBuilder("commonEntries", "Entries in common", Words.capital(noun))
                .note("The number of entries with a value in both " + noun
                        + "s. Entries that never met are compared through these.")
                .column("linked", "Linked to", Format.COUNT);
        boolean pairs = sites.size() <= MOST_TABULATED;
        environments.stream()
                .filter(each -> pairs)
                .forEach(each -> table.column("with:" + each.name(), each.name(), Format.COUNT));
        for (int a = 0; a < sites.size(); a++) {
            BitSet own = entries.get(a);
            double[] shared =
                    entries.stream().mapToDouble(other -> shared(own, other)).toArray();
            double linked = Arrays.stream(shared).filter(count -> count > 0).count() - 1.0;
            table.row(
                    environments.get(a).name(), Doubles.concat(new double[] {linked}, pairs ? shared : new double[0]));
        }
        table.addTo(result);
    }

    private static int shared(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both.cardinality();
    }

    private Optional<String> warning() {
        String start = "These groups of " + Environment.noun(environments) + "s share ";
        List<List<Integer>> apart = groups(1);
        if (apart.size() > 1) {
            return Optional.of(
                    start + "no entry: " + named(apart)
                            + ". Entries of different groups are ranked together only by assuming that the groups' entries are equally good on average.");
        }
        List<List<Integer>> thin = groups(2);
        return thin.size() == 1
                ? Optional.empty()
                : Optional.of(start + "at most one entry with each other: " + named(thin)
                        + ". Comparisons between their entries rest on very little.");
    }

    /** The groups that remain when those with so many entries in common are joined, again and again. */
    private List<List<Integer>> groups(int fewest) {
        Map<List<Integer>, BitSet> groups = new LinkedHashMap<>();
        for (int site = 0; site < sites.size(); site++) {
            SortedSet<Integer> members = new TreeSet<>(List.of(site));
            BitSet held = (BitSet) entries.get(site).clone();
            for (boolean grew = true; grew; ) {
                List<List<Integer>> near = groups.entrySet().stream()
                        .filter(group -> shared(held, group.getValue()) >= fewest)
                        .map(Map.Entry::getKey)
                        .toList();
                for (List<Integer> group : near) {
                    members.addAll(group);
                    held.or(Objects.requireNonNull(groups.remove(group)));
                }
                grew = !near.isEmpty();
            }
            groups.put(List.copyOf(members), held);
        }
        return groups.keySet().stream()
                .sorted(Comparator.comparing(group -> group.get(0)))
                .toList();
    }

    private String named(List<List<Integer>> groups) {
        return groups.stream()
                .map(group -> Words.list(group.stream()
                        .map(site -> environments.get(site).name())
                        .toList()))
                .collect(Collectors.joining("; "));
    }

    /** A new randomization does not put every entry where it stood before, so such years are harvests of one sowing. */
    private Optional<String> samePlots() {
        Map<List<Object>, String> first = new HashMap<>();
        for (int site = 0; site < sites.size() && Environment.shareSites(environments); site++) {
            List<HarvestPlot> plots = Terms.sown(sites.get(site));
            Set<List<Object>> layout = plots.stream()
                    .filter(HarvestPlot::isPlaced)
                    .map(plot -> List.<Object>of(plot.replicate(), plot.row(), plot.column(), plot.entry()))
                    .collect(Collectors.toSet());
            String earlier = layout.isEmpty()
                    ? null
                    : first.putIfAbsent(
                            List.of(environments.get(site).site(), layout),
                            environments.get(site).name());
            if (earlier != null) {
                return Optional.of("Every entry stands in the same place in " + earlier + " and "
                        + environments.get(site).name()
                        + ". If these are harvests of one sowing, their errors are not independent, and the standard errors are too small."
                        + " Analyse each plot's total or mean over the years instead.");
            }
        }
        return Optional.empty();
    }
}
