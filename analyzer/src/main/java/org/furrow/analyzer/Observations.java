package org.furrow.analyzer;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;

/** One trait at one site, or across sites, as an {@link Analysis} receives it: only plots with every value. */
public final class Observations {
    private final Source source;
    private final int[] indexes;
    private final List<HarvestPlot> plots;
    private final List<HarvestPlot> missing;
    private final List<Observations> sites;
    private final Function<String, Optional<Result>> results;

    /** What all observations of one trait share. */
    record Source(Harvest harvest, Variate trait, Scale scale, AnalysisOptions options, Progress progress) {
        /** The same for the site of a plot. */
        Source at(int plot) {
            Environment environment =
                    harvest.environment(harvest.plots().get(plot).site());
            return new Source(harvest.designedAs(environment), trait, scale, options, progress);
        }

        boolean isObserved(int plot) {
            for (Variate covariate : harvest.covariates()) {
                if (Double.isNaN(covariate.values().get(plot))) {
                    return false;
                }
            }
            return !Double.isNaN(trait.values().get(plot));
        }
    }

    private Observations(
            Source source,
            int[] indexes,
            List<HarvestPlot> missing,
            List<Observations> sites,
            Function<String, Optional<Result>> results) {
        this.source = source;
        this.indexes = indexes;
        this.missing = List.copyOf(missing);
        this.sites = List.copyOf(sites);
        this.results = results;
        plots = Arrays.stream(indexes).mapToObj(source.harvest().plots()::get).toList();
    }

    /** The observations of one site, given the indexes of its plots in the harvest. */
    static Observations ofSite(Source source, List<Integer> field, Function<String, Optional<Result>> results) {
        int[] observed = new int[field.size()];
        int count = 0;
        List<HarvestPlot> missing = new ArrayList<>();
        for (int index : field) {
            if (source.isObserved(index)) {
                observed[count++] = index;
            } else {
                missing.add(source.harvest().plots().get(index));
            }
        }
        return new Observations(source, Arrays.copyOf(observed, count), missing, List.of(), results);
    }

    /** The observations of several sites together, site after site. */
    static Observations across(Source source, List<Observations> sites, Function<String, Optional<Result>> results) {
        return new Observations(
                source,
                sites.stream().flatMapToInt(site -> Arrays.stream(site.indexes)).toArray(),
                sites.stream().flatMap(site -> site.missing.stream()).toList(),
                sites,
                results);
    }

    /** The trait's name. */
    public String trait() {
        return source.trait().name();
    }

    public TrialKind kind() {
        return source.harvest().kind();
    }

    /** The trial's units and factors. */
    public Structure structure() {
        return source.harvest().structure();
    }

    /** The scale that the {@link #values} are on. */
    public Scale scale() {
        return source.scale();
    }

    /** The site's name; empty across sites. */
    public String site() {
        return sites.isEmpty()
                ? Stream.concat(plots.stream(), missing.stream())
                        .findFirst()
                        .orElseThrow()
                        .site()
                : "";
    }

    /** The environment of one site; across sites, that of each of the {@link #sites}. */
    public List<Environment> environments() {
        return sites.isEmpty()
                ? List.of(source.harvest().environment(site()))
                : sites.stream().map(site -> site.environments().get(0)).toList();
    }

    /** Across sites, the environments in which each entry has a value. */
    Map<String, List<Environment>> environmentsOfEntries() {
        Map<String, List<Environment>> seen = new HashMap<>();
        for (Observations site : sites) {
            Environment environment = site.environments().get(0);
            site.plots.stream()
                    .map(HarvestPlot::entry)
                    .distinct()
                    .forEach(entry -> seen.computeIfAbsent(entry, absent -> new ArrayList<>())
                            .add(environment));
        }
        return seen;
    }

    /** In a table of means that has them, a new array of the standard error of each of the {@link #values}. */
    public Optional<double[]> standardErrors() {
        return source.harvest().errors().stream()
                .filter(errors -> errors.name().equals(trait()))
                .findFirst()
                .map(this::select);
    }

    /** The plots that have a value of the trait and of every covariate. */
    public List<HarvestPlot> plots() {
        return plots;
    }

    /** The other plots: those lost, and those excluded. */
    public List<HarvestPlot> missing() {
        return missing;
    }

    /** A new array of the trait's value in each of {@link #plots}. */
    public double[] values() {
        return select(source.trait());
    }

    /** The covariates, with a value for each of {@link #plots}. */
    public List<Variate> covariates() {
        return source.harvest().covariates().stream()
                .map(covariate -> new Variate(covariate.name(), ImmutableDoubleArray.copyOf(select(covariate))))
                .toList();
    }

    public AnalysisOptions options() {
        return source.options();
    }

    /** Whether the options name this method. */
    public boolean asksFor(String method) {
        return options().methods().stream().anyMatch(method::equalsIgnoreCase);
    }

    /** Hears how far a long analysis has come. */
    public Progress progress() {
        return source.progress();
    }

    /** Across sites, each site's own observations; else none. */
    public List<Observations> sites() {
        return sites;
    }

    /** What another method finds in these observations, if it can be used. It is run at most once. */
    public Optional<Result> result(String method) {
        return results.apply(method);
    }

    private double[] select(Variate variate) {
        double[] values = new double[indexes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = variate.values().get(indexes[i]);
        }
        return values;
    }
}
