package org.furrow.generator;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Site;
import org.furrow.catalogue.Structure;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.plan.AllottedDesign;
import org.furrow.generator.internal.plan.CrossedFactors;
import org.furrow.generator.internal.plan.Layout;

/** The design and field that answer a request, not yet randomized. */
public final class Proposal {
    private final PlanRequest request;
    private final AllottedDesign allotted;

    /** Of each site; none if the design is already laid out. */
    private final List<Layout> layouts;

    Proposal(PlanRequest request, AllottedDesign allotted) {
        this.request = request;
        this.allotted = request.power.answered(allotted);
        if (allotted.laid().isPresent()) {
            layouts = List.of();
        } else {
            Limit.PLOTS.require(
                    (long) allotted.design().plots() * request.options.sites().size(), 1);
            layouts = Layout.allOf(allotted, request.options);
        }
    }

    /** The design of each site; of a partially replicated or sparse trial, the first site as it lies. */
    public Design design() {
        return allotted.design();
    }

    /** The design's measures, and what the user should know of it and of the field. */
    public DesignSummary summary() {
        List<String> notes =
                new ArrayList<>(layouts.isEmpty() ? List.of() : Layout.notes(layouts, request.options.sites()));
        if (request.options.placement().apart()) {
            notes.add("No entry shares a side with itself. That restricts the randomization.");
        }
        return allotted.summary(notes);
    }

    /** The field of the first site. */
    public Field field() {
        return allotted.laid()
                .map(laid -> Objects.requireNonNull(laid.sites().get(0).ownField()))
                .orElseGet(() -> layouts.get(0).field());
    }

    /**
     * Randomizes every site afresh, from the request's seed or else from a drawn one of six digits. A partially replicated or sparse trial was randomized by its search, and gives that one plan.
     */
    public Plan randomize() {
        AllottedDesign.LaidSites laid = allotted.laid().orElseGet(this::sown);
        long seed = laid.seed();
        Field first = field();
        List<Site> sites = laid.sites().stream()
                .map(site -> first.equals(site.ownField()) ? new Site(site.number(), site.name(), site.plots()) : site)
                .toList();
        List<Entry> entries = allotted.entries().stream()
                .sorted(Comparator.comparingInt(Entry::number))
                .toList();
        Plan plan = Plan.of(summary(), seed, SplitMix64.NAME, first, entries, sites);
        List<String> names = Lists.transform(allotted.structure().factors(), Structure.TreatmentFactor::name);
        return CrossedFactors.areIn(design().id()) ? plan.withFactors(names) : plan;
    }

    private AllottedDesign.LaidSites sown() {
        long seed = request.options.drawSeed();
        SplitMix64 random = new SplitMix64(seed);
        List<Site> sites = new ArrayList<>();
        for (Layout layout : layouts) {
            sites.add(new Site(
                    sites.size() + 1,
                    request.options.sites().get(sites.size()),
                    layout.sow(random.split()),
                    layout.field()));
        }
        return new AllottedDesign.LaidSites(seed, sites);
    }
}
