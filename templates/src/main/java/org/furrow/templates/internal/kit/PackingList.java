package org.furrow.templates.internal.kit;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.sheets.Sheets;
import org.furrow.support.text.Words;
import org.furrow.templates.Paper;

/**
 * The model of {@code kit/packing.ftlh}.
 *
 * @param plan the plan, with only the sites that this document is for
 * @param trial its counts and wording
 * @param paper the paper
 * @param lots the seed to pack, by entry number
 */
public record PackingList(Plan plan, PlanFacts trial, Paper paper, List<Lot> lots) {
    /** The seed of one entry, and where it goes. */
    public record Lot(Entry entry, List<Destination> sites) {
        /** One for each plot. */
        public int packets() {
            return sites.stream().mapToInt(site -> site.plots().size()).sum();
        }
    }

    /** An entry's plot numbers at the named site. */
    public record Destination(String name, List<Integer> plots) {}

    /** What the heading says is to be packed. */
    public String note() {
        Land land = trial.land();
        return Words.count(land.plots(), "packet")
                + seedFor(land.fillers(), "filler")
                + seedFor(land.borderPlots(), "border plot");
    }

    private static String seedFor(int count, String what) {
        return count == 0 ? "" : ", and seed for " + Words.count(count, what);
    }

    static PackingList of(CoveredSites covered, Paper paper) {
        return new PackingList(covered.plan(), covered.trial(), paper, lots(covered.plan()));
    }

    /** A row for each entry at each site. */
    static byte[] csv(CoveredSites covered) {
        List<List<String>> rows = new ArrayList<>();
        for (Lot lot : lots(covered.plan())) {
            for (Destination site : lot.sites()) {
                rows.add(List.of(
                        Integer.toString(lot.entry().number()),
                        lot.entry().name(),
                        lot.entry().check() ? "yes" : "",
                        site.name(),
                        Integer.toString(site.plots().size()),
                        site.plots().stream().map(String::valueOf).collect(Collectors.joining("; "))));
            }
        }
        return Sheets.csv(List.of("entry_no", "entry", "check", "site", "packets", "plots"), rows);
    }

    private static List<Lot> lots(Plan plan) {
        ListMultimap<Integer, Destination> byEntry = ArrayListMultimap.create();
        for (Site site : plan.sites()) {
            site.plots().stream()
                    .collect(Collectors.groupingBy(Plot::entry, Collectors.mapping(Plot::number, Collectors.toList())))
                    .forEach((entry, plots) -> byEntry.put(entry, new Destination(site.name(), plots)));
        }
        return plan.entries().stream()
                .filter(entry -> byEntry.containsKey(entry.number()))
                .map(entry -> new Lot(entry, byEntry.get(entry.number())))
                .toList();
    }
}
