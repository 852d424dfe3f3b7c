package org.furrow.generator.internal.plan;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.Figure;
import org.furrow.generator.internal.sparse.SparseAllocation;
import org.furrow.generator.internal.sparse.SparsePrecision;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/** What a plan says of how a sparse trial shares out its entries, and of what that costs. */
final class SparseWording {
    private SparseWording() {}

    static List<Figure> figures(SparseAllocation allocation) {
        SparsePrecision precision = allocation.precision();
        return List.of(
                new Figure(
                        "seAcrossSites",
                        "Standard error of a difference across sites (in standard deviations at one site)",
                        Numbers.tidy(Math.sqrt(precision.meanVariance()))),
                new Figure(
                        "entriesEverywhere",
                        "Entries that the same land would test at every site",
                        precision.entriesEverywhere()),
                new Figure(
                        "seEverywhere",
                        "Standard error of a difference among those (in the same unit)",
                        Numbers.tidy(Math.sqrt(precision.varianceEverywhere()))));
    }

    static List<String> notes(SparseAllocation allocation, List<String> sites) {
        List<Integer> shares = Lists.transform(allocation.entriesAt(), List::size);
        String each = Set.copyOf(shares).size() == 1
                ? "Each site has " + Words.count(shares.get(0), "entry", "entries")
                : "The sites have these numbers of entries: "
                        + IntStream.range(0, sites.size())
                                .mapToObj(site -> shares.get(site) + " at "
                                        + (sites.get(site).matches("\\d+") ? "site " : "") + sites.get(site))
                                .collect(Collectors.joining(", "));
        return List.of(
                each + (allocation.size().checks() > 0 ? ", besides the checks" : "") + ". Two sites share "
                        + (allocation.fewestShared() == allocation.mostShared()
                                ? ""
                                : allocation.fewestShared() + " to ")
                        + Words.count(allocation.mostShared(), "entry", "entries") + ".",
                "The standard deviation at one site is that of an entry's result there, and includes both error and entry-by-site interaction.");
    }
}
