package org.furrow.analyzer.internal.slips;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.support.text.Spellings;
import org.furrow.support.text.Words;

/** Names that are spelt in two ways. Two names that stand together in a replicate are two entries, however alike. */
public final class NameSlips {
    /** With more entries than this in a single plot, that is the design, and no sign of a slip. */
    private static final int MOST_LONE = 10;

    private final List<HarvestPlot> ofBlocks;
    private final Map<String, List<HarvestPlot>> ofEntries = new LinkedHashMap<>();

    /** {@code ofBlocks} has a plot of every block of every replicate and site. */
    public NameSlips(List<HarvestPlot> plots, List<HarvestPlot> ofBlocks) {
        this.ofBlocks = ofBlocks;
        for (HarvestPlot plot : plots) {
            ofEntries.computeIfAbsent(plot.entry(), entry -> new ArrayList<>()).add(plot);
        }
    }

    /** One warning for each kind of name. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warn("sites", alike(HarvestPlot::site), warnings);
        warn(
                "replicates",
                alike(HarvestPlot::replicate).stream().filter(this::shareSite).toList(),
                warnings);
        warn(
                "blocks",
                alike(HarvestPlot::block).stream().filter(NameSlips::isOnlyForm).toList(),
                warnings);
        List<List<String>> entries = new ArrayList<>(Spellings.alike(ofEntries.keySet()).stream()
                .filter(group -> isOnlyForm(group) || areApart(group))
                .toList());
        entries.addAll(mistyped(entries.stream().flatMap(List::stream).collect(Collectors.toSet())));
        warn("entries", entries, warnings);
        return warnings;
    }

    private List<List<String>> alike(Function<HarvestPlot, String> name) {
        return Spellings.alike(ofBlocks.stream().map(name).distinct().toList());
    }

    private static boolean isOnlyForm(List<String> group) {
        return Spellings.differOnlyInForm(group.get(0), group.get(1));
    }

    /** Each site may write its replicates in its own way. */
    private boolean shareSite(List<String> replicates) {
        Map<String, String> ofSites = new HashMap<>();
        return ofBlocks.stream()
                .filter(plot -> replicates.contains(plot.replicate()))
                .anyMatch(plot -> !ofSites.computeIfAbsent(plot.site(), site -> plot.replicate())
                        .equals(plot.replicate()));
    }

    /** Whether some of the entries never share a replicate, or a block where there are no replicates. */
    private boolean areApart(List<String> entries) {
        Set<List<String>> first = places(entries.get(0));
        return entries.stream().skip(1).anyMatch(other -> Collections.disjoint(first, places(other)));
    }

    private Set<List<String>> places(String entry) {
        return plotsOf(entry).stream()
                .map(plot -> List.of(plot.site(), plot.replicate().isEmpty() ? plot.block() : plot.replicate()))
                .collect(Collectors.toSet());
    }

    private List<HarvestPlot> plotsOf(String entry) {
        return ofEntries.getOrDefault(entry, List.of());
    }

    /** A name in a single plot of a replicated trial, with the one name a keystroke away that lacks that plot. */
    private List<List<String>> mistyped(Set<String> named) {
        int[] counts = ofEntries.values().stream().mapToInt(List::size).sorted().toArray();
        List<String> lone = ofEntries.keySet().stream()
                .filter(entry -> plotsOf(entry).size() == 1 && !named.contains(entry))
                .toList();
        if (lone.isEmpty() || lone.size() > Math.min(MOST_LONE, 2 + counts.length / 10)) {
            return List.of();
        }
        int usual = counts[counts.length / 2];
        // Only a trial whose other entries are evenly replicated shows a gap that the lone plot would fill.
        if (IntStream.of(counts).filter(count -> count > usual).count() > counts.length / 10) {
            return List.of();
        }
        Set<List<String>> pairs = new LinkedHashSet<>();
        for (String entry : lone) {
            ofEntries.keySet().stream()
                    .filter(other -> !other.equals(entry) && plotsOf(other).size() == usual - 1)
                    .filter(other -> Spellings.areOneSlipApart(entry, other) && areApart(List.of(entry, other)))
                    .findFirst()
                    .ifPresent(
                            other -> pairs.add(Stream.of(entry, other).sorted().toList()));
        }
        return List.copyOf(pairs);
    }

    private void warn(String things, List<List<String>> groups, List<String> warnings) {
        if (groups.isEmpty()) {
            return;
        }
        List<String> shown = groups.stream()
                .map(group -> group.stream()
                        .sorted()
                        .map(name -> "'" + name + "'" + (things.equals("entries") ? where(name) : ""))
                        .collect(Collectors.joining(groups.size() == 1 ? " and " : " / ")))
                .toList();
        warnings.add("The " + things + " " + Words.list(shown)
                + " may be one name spelt in two ways, and were kept apart. Write them alike if they are the same.");
    }

    private String where(String entry) {
        List<HarvestPlot> own = plotsOf(entry);
        return " (" + (own.size() == 1 ? StrayPlots.name(own.get(0)) : Words.count(own.size(), "plot")) + ")";
    }
}
