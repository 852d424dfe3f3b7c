package org.furrow.generator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Field.PlotSize;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.plan.FamilyRequest;
import org.furrow.generator.internal.plan.FamilyRequest.Value;
import org.furrow.generator.internal.plan.Ground;
import org.furrow.generator.internal.plan.NamedFactor;
import org.furrow.generator.internal.plan.Names;
import org.furrow.generator.internal.plan.Placement;
import org.furrow.generator.internal.plan.PowerRequest;
import org.furrow.generator.internal.search.DesignSearch;
import org.furrow.support.options.Options;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants planned. {@link Planner#families} tells which options each family takes.
 *
 * <pre>{@code PlanRequest.builder().design("lattice").entries(49).replicates(2).sites(3).build()}</pre>
 */
public final class PlanRequest {
    final String design;
    final FamilyRequest options;
    final List<NamedFactor> factors;
    final PowerRequest power;

    private PlanRequest(String design, FamilyRequest options, List<NamedFactor> factors, PowerRequest power) {
        this.factors = List.copyOf(factors);
        this.power = power;
        this.design = design;
        this.options = options;
    }

    PlanRequest forFamily(Family family, FamilyRequest fitted) {
        return new PlanRequest(family.name(), fitted, factors, power);
    }

    /** Starts a request. */
    public static Builder builder() {
        return new Builder();
    }

    /** The options that fill a builder, for Furrow's command line and web app. No promise covers this method. */
    public static Options<Builder, ?> declarations() {
        return new PlanDeclarations();
    }

    /**
     * An option's count as an augmented family takes it, if this request counts as {@link Planner#suggest} does; 0 if it
     * is then left out. For Furrow's web app: no promise covers this method.
     */
    public int countAmongNewEntries(PlanOption option) {
        return options.ofNewEntries().count(option, 0);
    }

    /** Collects a request. A value that no family could use is refused at once with an {@code InputException}. */
    public static final class Builder {
        private final Map<PlanOption, Value> options = new EnumMap<>(PlanOption.class);
        private final List<NamedFactor> factors = new ArrayList<>();
        private List<Double> cv = List.of();
        private OptionalDouble difference = OptionalDouble.empty();
        private String design = "";
        private List<String> sites = Names.sites(1);
        private OptionalLong seed = OptionalLong.empty();
        private List<String> siteWidths = List.of();
        private List<String> siteStarts = List.of();
        private List<String> skipped = List.of();
        private boolean apart;
        private Field.Corner start = Field.Corner.TOP_LEFT;
        private boolean serpentine = true;
        private @Nullable Integer firstPlot;
        private int border;
        private @Nullable PlotSize plotSize;
        private Path plans = Path.of("plans");
        private Progress progress = Progress.NONE;

        private Builder() {}

        /** A family's name or a design ID, in any case. */
        public Builder design(String familyOrId) {
            design = Objects.requireNonNull(familyOrId);
            return this;
        }

        /** This many entries under default names: new entries in the augmented families, all entries elsewhere. */
        public Builder entries(int count) {
            return count(PlanOption.ENTRIES, count);
        }

        /** The entries by name. */
        public Builder entries(List<String> names) {
            return names(PlanOption.ENTRIES, Names.of("entry", names));
        }

        /** The checks: added to the new entries in the augmented families, and among the entries elsewhere. */
        public Builder checks(List<String> names) {
            return names(PlanOption.CHECKS, Names.of("check", names));
        }

        /** Checks to add to every block, on top of the entries. */
        public Builder checkInEveryBlock(List<String> names) {
            return names(PlanOption.CHECK_IN_EVERY_BLOCK, Names.of("check", names));
        }

        /** The levels of a split-plot's main-plot factor. */
        public Builder mainLevels(List<String> levels) {
            return names(PlanOption.MAIN, Names.levels("main-plot level", levels));
        }

        /** The levels of a split-plot's subplot factor. */
        public Builder subLevels(List<String> levels) {
            return names(PlanOption.SUB, Names.levels("subplot level", levels));
        }

        /** The levels for which each plot of a split-plot or strip-plot is split again. */
        public Builder subsubLevels(List<String> levels) {
            return names(PlanOption.SUBSUB, Names.levels("sub-subplot level", levels));
        }

        /**
         * Adds one of two or more crossed factors, whose combinations are the entries. In a split-plot or strip-plot, {@link
         * #mainLevels}, {@link #subLevels} and {@link #subsubLevels} then take the names of the factors that each unit carries.
         */
        public Builder factor(String name, List<String> levels) {
            factors.add(NamedFactor.of(name, levels, factors));
            return this;
        }

        /** The entries with several plots in each complete block, each written as {@code Control=2}. */
        public Builder plotsPerBlock(List<String> entries) {
            return names(
                    PlanOption.PLOTS_PER_BLOCK,
                    entries.stream().map(Words::tidy).toList());
        }

        /**
         * The expected coefficient of variation in percent, or one for each error from that of the largest unit. The plan's
         * figures then have the differences that it can detect.
         */
        public Builder cv(double... percent) {
            cv = Arrays.stream(percent).boxed().toList();
            return this;
        }

        /** With {@link #cv}, adds to the figures the replicates that would detect this percentage of the mean. */
        public Builder difference(double percent) {
            difference = OptionalDouble.of(percent);
            return this;
        }

        /** The replicates at each site; in an augmented design, those of the checks; for Latin squares, how many. */
        public Builder replicates(int count) {
            return count(PlanOption.REPLICATES, count);
        }

        /** The most plots in a block of an alpha design. */
        public Builder blockSize(int plots) {
            return count(PlanOption.BLOCK_SIZE, plots);
        }

        /** Makes a lattice's replicates of this many copies of a basic lattice. */
        public Builder repeats(int copies) {
            return count(PlanOption.REPEATS, copies);
        }

        /** How many times the usual number of steps a search takes. */
        public Builder effort(int times) {
            DesignSearch.requireEffort(times);
            return count(PlanOption.EFFORT, times);
        }

        /** The blocks of an augmented design that has every check in every block. */
        public Builder blocks(int count) {
            return count(PlanOption.BLOCKS, count);
        }

        /** The checks in each block of an augmented design in incomplete blocks. */
        public Builder checksPerBlock(int count) {
            return count(PlanOption.CHECKS_PER_BLOCK, count);
        }

        /** The rows of a row-column design. */
        public Builder rows(int count) {
            return count(PlanOption.ROWS, count);
        }

        /** The columns of a row-column design. */
        public Builder columns(int count) {
            return count(PlanOption.COLUMNS, count);
        }

        /** Keeps every entry of a row-column design from standing twice in a column that runs through the replicates. */
        public Builder latinize() {
            return count(PlanOption.LATINIZE, 1);
        }

        /** How many entries of a partially replicated field get a second plot, from 0. */
        public Builder replicated(int count) {
            if (count < 0) {
                throw new InputException("--replicated must be at least 0, not " + count + ".");
            }
            options.put(PlanOption.REPLICATED, new Value(count, List.of()));
            return this;
        }

        /** The plots of entries in a partially replicated field, each written as {@code G17=3}. Any other entry has one. */
        public Builder entryPlots(List<String> entries) {
            return names(
                    PlanOption.ENTRY_PLOTS, entries.stream().map(Words::tidy).toList());
        }

        /** The plots of each check in a partially replicated field. */
        public Builder checkPlots(int count) {
            return count(PlanOption.CHECK_PLOTS, count);
        }

        /** The sites at which a sparse trial sows each entry. */
        public Builder sitesPerEntry(int count) {
            return count(PlanOption.SITES_PER_ENTRY, count);
        }

        /** The most entries, without checks, that each site of a sparse trial can take, each written as {@code Ames=40}. */
        public Builder capacities(List<String> bySite) {
            return names(PlanOption.CAPACITY, List.copyOf(bySite));
        }

        /** The widths of sites that have their own, each written as {@code Ames=12}. */
        public Builder siteWidths(List<String> bySite) {
            siteWidths = List.copyOf(bySite);
            return this;
        }

        /** The starting corners of sites that have their own, each written as {@code Ames=bottom-left}. */
        public Builder siteStarts(List<String> bySite) {
            siteStarts = List.copyOf(bySite);
            return this;
        }

        /** The places that cannot be sown, such as {@code r3c4}, {@code r1-2c1-3}, {@code r7} or {@code Ames=c5}. */
        public Builder skip(List<String> places) {
            skipped = List.copyOf(places);
            return this;
        }

        /** Keeps every entry from sharing a side with itself. */
        public Builder apart() {
            apart = true;
            return this;
        }

        /** This many sites, named by their numbers. The default is one. */
        public Builder sites(int count) {
            sites = Names.sites(count);
            return this;
        }

        /** The sites by name. */
        public Builder sites(List<String> names) {
            sites = Names.sites(names);
            return this;
        }

        /** The seed of the randomization. By default one is drawn. */
        public Builder seed(long value) {
            seed = OptionalLong.of(value);
            return this;
        }

        /** The field's width in plots, borders not counted. By default replicates are made compact. */
        public Builder width(int plots) {
            return count(PlanOption.WIDTH, plots);
        }

        /** Lays the replicates side by side, and not one after another down the field. */
        public Builder sideBySide() {
            return count(PlanOption.SIDE_BY_SIDE, 1);
        }

        /** The corner of the first plot. The default is top left. */
        public Builder start(Field.Corner corner) {
            start = Objects.requireNonNull(corner);
            return this;
        }

        /** Numbers every row from the same side, and not in a serpentine. */
        public Builder rowByRow() {
            serpentine = false;
            return this;
        }

        /** The first plot's number. From one like 101 or 1001 each replicate starts a new series; others run on. */
        public Builder firstPlot(int number) {
            firstPlot = number;
            return this;
        }

        /** The border plots on every side of the field. */
        public Builder border(int plots) {
            border = plots;
            return this;
        }

        /** The size of a plot in metres: from one column to the next, and from one row to the next. */
        public Builder plotSize(double width, double length) {
            plotSize = new PlotSize(width, length);
            return this;
        }

        /** The saved plans, among which a searched design's ID is looked up. The default is {@code ./plans}. */
        public Builder plans(Path folder) {
            plans = Objects.requireNonNull(folder);
            return this;
        }

        /** Who hears of a long search. */
        public Builder progress(Progress listener) {
            progress = Objects.requireNonNull(listener);
            return this;
        }

        /** The request as it stands. The builder can be changed and used again. */
        public PlanRequest build() {
            return new PlanRequest(
                    design,
                    new FamilyRequest(
                            options,
                            sites,
                            new Placement(
                                    serpentine,
                                    firstPlot,
                                    border,
                                    plotSize,
                                    Ground.allOf(sites, siteWidths, start, siteStarts, skipped),
                                    apart),
                            seed,
                            plans,
                            progress),
                    factors,
                    new PowerRequest(cv, difference));
        }

        List<String> checks() {
            Value checks = options.get(PlanOption.CHECKS);
            return checks == null ? List.of() : checks.names();
        }

        Builder count(PlanOption option, int count) {
            if (count < 1) {
                throw new InputException(option.flag() + " must be at least 1, not " + count + ".");
            }
            options.put(option, new Value(count, List.of()));
            return this;
        }

        /** An empty list of checks is no checks. */
        private Builder names(PlanOption option, List<String> names) {
            options.compute(option, (key, old) -> names.isEmpty() ? null : new Value(names.size(), names));
            return this;
        }
    }
}
