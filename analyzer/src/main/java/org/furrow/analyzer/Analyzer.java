package org.furrow.analyzer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;

/** Analyses a harvest. It writes no file: a {@code Report} does. */
public final class Analyzer {
    private Analyzer() {}

    /** Runs every method that applies, at each site and across sites. */
    public static Findings analyze(Harvest harvest) {
        return analyze(harvest, AnalysisOptions.DEFAULT);
    }

    /** As {@link #analyze(Harvest, AnalysisOptions, List)}, with the analyses on the class path. */
    public static Findings analyze(Harvest harvest, AnalysisOptions options) {
        return analyze(harvest, options, Analyses.onClassPath());
    }

    /**
     * Analyses every trait. A trait, site or method that cannot be analysed gets its reason and does not stop the rest.
     *
     * @throws InputException if an option does not fit the harvest, or if nothing at all can be analysed
     */
    public static Findings analyze(Harvest harvest, AnalysisOptions options, List<Analysis> offered) {
        List<Analysis> analyses = Analyses.withoutShadowed(offered);
        List<List<Integer>> fields = fields(harvest);
        ChosenMethods chosen = ChosenMethods.of(harvest, fields.size(), options, analyses);
        List<Section> sections = new ArrayList<>();
        Warnings warnings = new Warnings(harvest);
        if (options.commonResidual() && !(chosen.acrossSites() && chosen.fitsByReml())) {
            warnings.add("--residual common has no effect: it applies to the method reml across two sites or more.");
        }
        Transforms transforms = new Transforms(harvest, options.transforms());
        transforms.assumptions().forEach(warnings::add);
        for (Variate measured : harvest.traits()) {
            Scale scale = transforms.scaleOf(measured);
            Variate trait = scale.of(measured);
            Observations.Source whole = new Observations.Source(
                    harvest,
                    trait,
                    scale,
                    options,
                    (stage, fraction) -> options.progress().report(trait.name() + ": " + stage, fraction));
            AtomicInteger done = new AtomicInteger();
            Progress ofSites =
                    (stage, fraction) -> whole.progress().report("each site", (double) done.get() / fields.size());
            Observations.Source part =
                    fields.size() == 1 ? whole : new Observations.Source(harvest, trait, scale, options, ofSites);
            List<SectionBuilder> sites = fields.stream()
                    .map(field -> new SectionBuilder(part.at(field.get(0)), analyses, field))
                    .toList();
            List<Section> ofTrait = new ArrayList<>();
            if (chosen.eachSite()) {
                ofTrait.addAll(sites.parallelStream()
                        .map(site -> {
                            part.progress().report("fitting", 0);
                            Section section = site.section(chosen.methods());
                            done.incrementAndGet();
                            return section;
                        })
                        .toList());
            }
            if (chosen.acrossSites()) {
                ofTrait.add(0, across(whole, sites, analyses, chosen.methods(), warnings));
            }
            warnings.add(ofTrait);
            sections.addAll(ofTrait);
        }
        if (sections.stream().allMatch(section -> section.results().isEmpty())) {
            throw new InputException(warnings.whyNothing(sections));
        }
        return new Findings(harvest, sections, warnings.all());
    }

    private static Section across(
            Observations.Source source,
            List<SectionBuilder> sites,
            List<Analysis> analyses,
            Set<String> methods,
            Warnings warnings) {
        List<SectionBuilder> joined = new ArrayList<>();
        for (SectionBuilder site : sites) {
            site.whyNotJoined()
                    .ifPresentOrElse(
                            reason -> warnings.leftOut(source.trait().name(), site.site(), reason),
                            () -> joined.add(site));
        }
        return new SectionBuilder(source, joined, analyses, "Fewer than two sites have values that can be used.")
                .section(methods);
    }

    /** The indexes of each site's plots. */
    private static List<List<Integer>> fields(Harvest harvest) {
        Map<String, List<Integer>> fields = new LinkedHashMap<>();
        for (int i = 0; i < harvest.plots().size(); i++) {
            fields.computeIfAbsent(harvest.plots().get(i).site(), site -> new ArrayList<>())
                    .add(i);
        }
        return List.copyOf(fields.values());
    }
}
