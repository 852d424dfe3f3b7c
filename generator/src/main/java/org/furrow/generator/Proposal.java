package org.furrow.generator;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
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
import org.furrow.generator.internal.plan.Randomizer;

/** The design and field that answer a request, not yet randomized. */
public final class Proposal {
    private final PlanRequest request;
    private final AllottedDesign allotted;
    private final Layout layout;

    Proposal(PlanRequest request, AllottedDesign allotted) {
        this.request = request;
        this.allotted = request.power.answered(allotted);
        Limit.PLOTS.require(
                (long) allotted.design().plots() * request.options.sites().size(), 1);
        layout = new Layout(allotted, request.options, request.placement);
    }

    /** The design of each site. */
    public Design design() {
        return allotted.design();
    }

    /** The design's measures, and what the user should know of it and of the field. */
    public DesignSummary summary() {
        return allotted.summary(layout.notes());
    }

    /** The field of each site. */
    public Field field() {
        return layout.field();
    }

    /** Randomizes every site afresh, from the request's seed or else from a drawn one of six digits. */
    public Plan randomize() {
        long seed = Objects.requireNonNullElseGet(
                request.seed, () -> ThreadLocalRandom.current().nextLong(100_000, 1_000_000));
        SplitMix64 random = new SplitMix64(seed);
        List<Site> sites = new ArrayList<>();
        for (String name : request.options.sites()) {
            sites.add(new Site(sites.size() + 1, name, layout.place(Randomizer.randomize(allotted, random.split()))));
        }
        List<Entry> entries = allotted.entries().stream()
                .sorted(Comparator.comparingInt(Entry::number))
                .toList();
        Plan plan = Plan.of(summary(), seed, SplitMix64.NAME, field(), entries, sites);
        List<String> names = Lists.transform(allotted.structure().factors(), Structure.TreatmentFactor::name);
        return CrossedFactors.areIn(design().id()) ? plan.withFactors(names) : plan;
    }
}
