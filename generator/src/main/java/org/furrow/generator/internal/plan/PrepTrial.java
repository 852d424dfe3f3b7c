package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CAPACITY;
import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.ENTRY_PLOTS;
import static org.furrow.generator.PlanOption.REPLICATED;
import static org.furrow.generator.PlanOption.ROWS;
import static org.furrow.generator.PlanOption.SITES_PER_ENTRY;
import static org.furrow.generator.internal.Counts.divideUp;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.catalogue.Structure;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.prep.Doubling;
import org.furrow.generator.internal.prep.PrepLayout;
import org.furrow.generator.internal.prep.PrepSearch;
import org.furrow.generator.internal.sparse.SparseAllocation;
import org.furrow.generator.internal.sparse.SparseSearch;
import org.furrow.generator.internal.sparse.SparseSize;
import org.furrow.support.text.Digest;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/** Makes a partially replicated or sparse trial: it shares out the entries, draws those with a second plot, and lays out each site. */
final class PrepTrial {
    /** By default one entry in so many has a second plot. */
    private static final int USUAL_SHARE = 4;

    private final FamilyRequest request;
    private final EntryNames names;

    /** The entries that are not checks, which come first. */
    private final int tested;

    private final List<Entry> entries;
    private final Optional<SparseSize> sparse;
    private final PrepReplication replication;
    private final List<String> notes = new ArrayList<>();

    PrepTrial(FamilyRequest request) {
        this.request = request;
        names = EntryNames.ofAugmented(request);
        tested = names.size();
        int checks = request.count(CHECKS, 0);
        entries = names.entries(new Design("p-rep", "", tested + checks, List.of()), checks);
        sparse = request.has(SITES_PER_ENTRY) ? Optional.of(sparseSize(checks)) : Optional.empty();
        int sites = request.sites().size();
        replication = new PrepReplication(request, entries, tested * request.count(SITES_PER_ENTRY, sites) / sites);
    }

    private SparseSize sparseSize(int checks) {
        List<String> sites = request.sites();
        if (sites.size() == 1) {
            throw new InputException(
                    "A sparse trial needs --sites, at least 2. For one site, use 'furrow plan p-rep'.");
        }
        List<Integer> capacities = new BySite(CAPACITY.flag(), sites).counts(request.names(CAPACITY));
        if (request.has(CAPACITY) && capacities.contains(0)) {
            throw new InputException(
                    "--capacity has none for site " + sites.get(capacities.indexOf(0)) + ". Give one for every site.");
        }
        int each = request.count(SITES_PER_ENTRY);
        return request.has(CAPACITY)
                ? new SparseSize(tested, each, capacities, checks)
                : SparseSize.equalShares(tested, each, sites.size(), checks);
    }

    /** A stand-in without any search. All sites are checked, and the first is laid out at random. */
    AllottedDesign sketched() {
        List<List<Integer>> dealt = sparse.map(
                        size -> size.shares().stream().map(PrepTrial::first).toList())
                .orElseGet(this::everywhere);
        List<PrepSite> sites = sites(dealt, 0).subList(0, 1);
        return allotted(sites, List.of(PrepSearch.sketch(sites.get(0).sown())), List.of(), 0);
    }

    AllottedDesign searched() {
        long seed = request.drawSeed();
        SplitMix64 random = new SplitMix64(seed);
        Optional<SparseAllocation> shared =
                sparse.map(size -> SparseSearch.search(size, random.nextLong(), request.progress()));
        shared.ifPresent(allocation -> notes.addAll(SparseWording.notes(allocation, request.sites())));
        List<PrepSite> sites =
                sites(shared.map(SparseAllocation::entriesAt).orElseGet(this::everywhere), random.nextLong());
        List<PrepLayout> layouts = PrepSearch.search(
                Lists.transform(sites, PrepSite::sown),
                random.nextLong(),
                request.placement().apart(),
                request.progress());
        return allotted(sites, layouts, shared.map(SparseWording::figures).orElse(List.of()), seed);
    }

    private static List<Integer> first(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private List<List<Integer>> everywhere() {
        return Collections.nCopies(request.sites().size(), first(tested));
    }

    private List<PrepSite> sites(List<List<Integer>> entriesAt, long seed) {
        List<Integer> checks = IntStream.range(tested, entries.size()).boxed().toList();
        List<List<Integer>> all = entriesAt.stream()
                .map(own -> Stream.concat(own.stream(), checks.stream()).toList())
                .toList();
        List<Integer> counts = SiteNotes.forEach(request, site -> doubled(site, all.get(site)));
        Limit.PLOTS.require(
                IntStream.range(0, all.size())
                        .mapToLong(site -> plots(all.get(site)) + counts.get(site))
                        .sum(),
                1);
        List<List<Integer>> doubled = Doubling.choose(entriesAt, counts, seed);
        if (!request.has(REPLICATED) && Collections.max(counts) > 0) {
            notes.addAll(SiteNotes.merged(
                    request.sites(),
                    counts.stream()
                            .map(count -> List.of(Words.count(count, "entry has", "entries have")
                                    + " a second plot. Use --replicated for another number."))
                            .toList()));
        }
        return SiteNotes.forEach(request, site -> {
            List<Integer> sown = all.get(site);
            Set<Integer> twice = Set.copyOf(doubled.get(site));
            return PrepSite.of(
                    request,
                    ground(site),
                    sown,
                    sown.stream()
                            .map(entry -> replication.plots(entry) + (twice.contains(entry) ? 1 : 0))
                            .toList(),
                    IntStream.range(sown.size() - checks.size(), sown.size())
                            .boxed()
                            .collect(Collectors.toSet()));
        });
    }

    private Ground ground(int site) {
        return request.placement().grounds().get(site);
    }

    private long plots(List<Integer> sown) {
        return sown.stream().mapToLong(replication::plots).sum();
    }

    /** Those asked for; else as many as fill a field whose size is given; else the usual share, but none in a sparse trial. */
    private int doubled(int site, List<Integer> sown) {
        if (request.has(REPLICATED) || request.has(ENTRY_PLOTS)) {
            return request.count(REPLICATED, 0);
        }
        int own = sown.size() - (entries.size() - tested);
        OptionalInt room = PrepSite.room(request, ground(site));
        if (room.isPresent()) {
            return (int) Math.max(0, Math.min(own, room.getAsInt() - plots(sown)));
        }
        return sparse.isPresent() ? 0 : divideUp(own, USUAL_SHARE);
    }

    private AllottedDesign allotted(
            List<PrepSite> sites, List<PrepLayout> layouts, List<Figure> acrossSites, long seed) {
        List<Site> laid = new ArrayList<>();
        List<List<String>> ofFields = new ArrayList<>();
        double variance = 0;
        double efficiency = 0;
        for (int s = 0; s < sites.size(); s++) {
            Field field = sites.get(s).field();
            List<Plot> plots = sites.get(s).plots(layouts.get(s), request.placement());
            laid.add(new Site(s + 1, request.sites().get(s), plots, field));
            List<String> own = new ArrayList<>(ground(s).notes(field, plots.size()));
            if (ground(s).width() == 0 && field.rows() < request.count(ROWS, 0)) {
                own.add(0, "The trial takes " + field.rows() + " of the field's " + request.count(ROWS) + " rows.");
            }
            ofFields.add(own);
            variance += layouts.get(s).meanVariance() / sites.size();
            efficiency += layouts.get(s).efficiency() / sites.size();
        }
        int df = sites.stream().mapToInt(PrepSite::repeats).min().orElseThrow();
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure(
                        "meanVariance",
                        "Mean variance of a difference at a site (times a plot's variance)",
                        Numbers.tidy(variance)),
                new Figure(
                        "seDifference",
                        "Standard error between two entries (sigma)",
                        Numbers.tidy(Math.sqrt(variance)))));
        figures.addAll(acrossSites);
        Design design = design(laid);
        ChosenDesign choice = ChosenDesign.of(design, efficiency)
                .note(names.notes())
                .note(replication.notes())
                .note(notes)
                .note(balance(laid))
                .note(
                        "The figures for a site assume a typical soil, which varies by rows, columns and patches. The efficiency factor is the share of information that is kept, against an even soil.")
                .note(SiteNotes.merged(request.sites().subList(0, sites.size()), ofFields));
        return new AllottedDesign(
                cautioned(choice, df),
                entries,
                List.of(),
                Structure.ofId(design.id()),
                new AllottedDesign.SitePrecision(efficiency, df, figures),
                Optional.of(new AllottedDesign.LaidSites(seed, laid)));
    }

    private ChosenDesign cautioned(ChosenDesign choice, int df) {
        if (df >= AugmentedAllotment.ENOUGH_ERROR_DF) {
            return choice;
        }
        String few = "A site has only " + Words.count(df, "plot") + " beyond each entry's first, ";
        return request.sites().size() > 1
                ? choice.note(few + "so the comparisons will rest on the analysis across sites.")
                : choice.warn(
                        few
                                + "too few to tell the soil and the error from the entries. Replicate more entries, or add checks.");
    }

    private List<String> balance(List<Site> laid) {
        int[] plots = new int[entries.size()];
        laid.forEach(site -> site.plots().forEach(plot -> plots[plot.entry() - 1]++));
        IntSummaryStatistics range = Arrays.stream(plots, 0, tested).summaryStatistics();
        String span =
                (range.getMin() == range.getMax() ? "" : range.getMin() + " to ") + Words.count(range.getMax(), "plot");
        return laid.size() == 1 ? List.of() : List.of("Over all sites an entry has " + span + ".");
    }

    /** The rows of the first site, under an ID whose digest covers all sites. */
    private Design design(List<Site> laid) {
        StringBuilder text = new StringBuilder();
        laid.forEach(site -> site.plots().stream()
                .sorted(Comparator.comparingInt(Plot::row).thenComparingInt(Plot::column))
                .forEachOrdered(
                        plot -> text.append(Joiner.on(' ').join(site.number(), plot.row(), plot.column(), plot.entry()))
                                .append('\n')));
        List<Plot> plots = laid.get(0).plots();
        Field field = Objects.requireNonNull(laid.get(0).ownField());
        int[][] grid = new int[field.rows()][field.columns()];
        plots.forEach(plot -> grid[plot.row() - 1][plot.column() - 1] = plot.entry());
        int checks = entries.size() - tested;
        String counted =
                Words.count(tested, "entry", "entries") + (checks > 0 ? " and " + Words.count(checks, "check") : "");
        String name = sparse.map(size -> "sparse-" + tested + "-" + size.sites() + "-" + size.sitesPerEntry())
                .orElse("p-rep-" + tested + "-" + plots.size());
        String title = sparse.map(size -> "Sparse trial, " + counted + ", each entry at " + size.sitesPerEntry()
                        + " of " + size.sites() + " sites")
                .orElse("Partially replicated design, " + counted);
        return new Design(
                name + "-" + Digest.of(text),
                title,
                entries.size(),
                Arrays.stream(grid)
                        .map(row -> Design.Block.ofPlaces(0, Ints.asList(row)))
                        .toList());
    }
}
