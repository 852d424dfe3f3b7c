package org.furrow.analyzer;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.furrow.analyzer.internal.allocation.Costs;
import org.furrow.analyzer.internal.allocation.Resources;
import org.furrow.analyzer.internal.allocation.SelectionIntensity;
import org.furrow.analyzer.internal.allocation.TrialSize;
import org.furrow.catalogue.InputException;
import org.furrow.support.options.Options;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/** What there is to spend on next season's trial, and the variances to expect. It is checked when it is built. */
public final class AllocationRequest {
    private static final int MOST_PLOTS = 10_000_000;
    private static final int USUAL_YEARS = 3;
    private static final int MOST_YEARS = 10;

    final Resources resources;
    final int selected;
    final Allocation.Variances variances;
    final @Nullable SelectionVariances analysis;
    final boolean interactionUnknown;

    private AllocationRequest(Builder builder) {
        analysis = builder.saved == null ? builder.analysis : SelectionVariances.read(builder.saved, builder.trait);
        resources = builder.resources(builder.yearVariance != null
                || builder.siteYearVariance != null
                || (analysis != null && analysis.hasYears()));
        selected = builder.selected;
        variances = builder.variances(analysis);
        interactionUnknown =
                builder.interactionVariance == null && analysis != null && Double.isNaN(analysis.interaction());
    }

    /** A request needs the plots or a budget, and the three variances or an analysis to take them from. */
    public static Builder builder() {
        return new Builder();
    }

    /** The options that fill a builder, for Furrow's command line and web app. No promise covers this method. */
    public static Options<Builder, ?> declarations() {
        return new AllocationDeclarations();
    }

    /** Collects a request. Null leaves a value unset. */
    public static final class Builder {
        private @Nullable Integer plots;
        private @Nullable Integer entries;
        private @Nullable Integer maxEntries;
        private @Nullable Integer maxReplicates;
        private @Nullable Integer maxSites;
        private int selected = 1;
        private @Nullable Double budget;
        Costs costs = new Costs(0, 0, 0, 0);
        private @Nullable SelectionVariances analysis;

        @Nullable
        Path saved;

        @Nullable
        String trait;

        private @Nullable Double entryVariance;
        private @Nullable Double interactionVariance;
        private @Nullable Double errorVariance;
        private @Nullable Double yearVariance;
        private @Nullable Double siteYearVariance;
        private @Nullable Integer maxYears;

        private Builder() {}

        /** The most plots, over all sites. */
        public Builder plots(@Nullable Integer count) {
            return set(to -> to.plots = count);
        }

        /** Fixes the number of entries. */
        public Builder entries(@Nullable Integer count) {
            return set(to -> to.entries = count);
        }

        public Builder maxEntries(@Nullable Integer count) {
            return set(to -> to.maxEntries = count);
        }

        public Builder maxReplicates(@Nullable Integer count) {
            return set(to -> to.maxReplicates = count);
        }

        public Builder maxSites(@Nullable Integer count) {
            return set(to -> to.maxSites = count);
        }

        /** The most years to test in; three by default, if a variance of years is known. */
        public Builder maxYears(@Nullable Integer count) {
            return set(to -> to.maxYears = count);
        }

        /** How many of the best entries will be selected; one by default. */
        public Builder select(int count) {
            return set(to -> to.selected = count);
        }

        /** The most that the trial may cost, in the unit of {@link #costs}. */
        public Builder budget(@Nullable Double amount) {
            return set(to -> to.budget = amount);
        }

        /** The cost of one plot, of taking one entry into the trial, and of using one site. */
        public Builder costs(double plot, double entry, double site) {
            return set(to -> to.costs = new Costs(plot, entry, site, to.costs.year()));
        }

        /** The cost of each year after the first, beside its sites and plots. */
        public Builder yearCost(double year) {
            return set(to -> to.costs = new Costs(costs.plot(), costs.entry(), costs.site(), year));
        }

        /** Takes from an analysis each variance that is not given by itself. */
        public Builder analysis(@Nullable SelectionVariances estimates) {
            return set(to -> to.analysis = estimates);
        }

        public Builder entryVariance(@Nullable Double variance) {
            return set(to -> to.entryVariance = variance);
        }

        public Builder interactionVariance(@Nullable Double variance) {
            return set(to -> to.interactionVariance = variance);
        }

        /** The variance of entries by years. */
        public Builder yearVariance(@Nullable Double variance) {
            return set(to -> to.yearVariance = variance);
        }

        /** The variance of entries by sites by years. */
        public Builder siteYearVariance(@Nullable Double variance) {
            return set(to -> to.siteYearVariance = variance);
        }

        public Builder errorVariance(@Nullable Double variance) {
            return set(to -> to.errorVariance = variance);
        }

        /** The request, or an {@link InputException} that says what is missing or impossible. */
        public AllocationRequest build() {
            return new AllocationRequest(this);
        }

        Builder set(Consumer<Builder> change) {
            change.accept(this);
            return this;
        }

        private Allocation.Variances variances(@Nullable SelectionVariances from) {
            double entry = variance("--entry-variance", entryVariance, from == null ? null : from.entry());
            if (entry == 0) {
                throw new InputException("The entry variance is zero, so selection gains nothing however the plots are"
                        + " spent. Give the variance that you expect with --entry-variance.");
            }
            if (from != null
                    && Double.isNaN(from.error())
                    && (errorVariance == null || (interactionVariance == null && Double.isNaN(from.interaction())))) {
                throw new InputException("A table of means does not show the error of a plot. Give --error-variance"
                        + (Double.isNaN(from.interaction()) ? " and --interaction-variance." : "."));
            }
            return new Allocation.Variances(
                    entry,
                    variance("--interaction-variance", interactionVariance, from == null ? null : from.interaction()),
                    variance("--error-variance", errorVariance, from == null ? null : from.error()),
                    variance("--year-variance", yearVariance, from == null ? 0 : from.byYear()),
                    variance("--site-year-variance", siteYearVariance, from == null ? 0 : from.bySiteAndYear()));
        }

        private static double variance(String option, @Nullable Double given, @Nullable Double estimate) {
            if (given != null) {
                return amount(option, given);
            }
            if (estimate == null) {
                throw new InputException("Give " + option + ", or take the variances from an analysis with --from.");
            }
            return estimate > 0 ? estimate : 0;
        }

        private int mostYears(boolean variancesKnown) {
            int most = count("--max-years", maxYears, 1, MOST_YEARS);
            if (!variancesKnown && ((maxYears != null && most > 1) || costs.year() > 0)) {
                throw new InputException(
                        "Years can be weighed only with their variances. Give --year-variance and --site-year-variance, or --from an analysis of several years.");
            }
            return maxYears != null ? most : variancesKnown ? USUAL_YEARS : 1;
        }

        private Resources resources(boolean withYears) {
            count("--select", selected, 1, SelectionIntensity.MOST_SELECTED);
            int mostEntries = count("--max-entries", maxEntries, 2, Integer.MAX_VALUE);
            if (entries != null) {
                if (entries > mostEntries) {
                    throw new InputException("--entries is above --max-entries. Give only one of them.");
                }
                mostEntries = count("--entries", entries, 2, MOST_PLOTS);
            }
            if (mostEntries <= selected) {
                throw new InputException("Selecting " + selected + " of " + mostEntries
                        + " entries gains nothing. Select fewer than are tested.");
            }
            Resources resources = new Resources(
                    count("--plots", plots, 2, MOST_PLOTS),
                    checkedBudget(),
                    costs,
                    new TrialSize(entries == null ? selected + 1 : entries, 1, 1, 1),
                    new TrialSize(
                            mostEntries,
                            count("--max-replicates", maxReplicates, 1, Integer.MAX_VALUE),
                            count("--max-sites", maxSites, 1, Integer.MAX_VALUE),
                            mostYears(withYears)));
            TrialSize least = resources.least();
            if (!resources.allow(least)) {
                throw new InputException("The smallest trial, " + Words.count(least.entries(), "entry", "entries")
                        + " in one replicate at one site, "
                        + (least.plots() > resources.plots()
                                ? "takes " + Words.count(least.plots(), "plot") + ". Raise --plots."
                                : "costs " + Numbers.significant(costs.of(least), 3) + ". Raise --budget."));
            }
            return resources;
        }

        private double checkedBudget() {
            amount("--plot-cost", costs.plot());
            amount("--entry-cost", costs.entry());
            amount("--site-cost", costs.site());
            amount("--year-cost", costs.year());
            if (budget == null) {
                if (plots == null) {
                    throw new InputException("Say what there is to spend: --plots, or --budget with --plot-cost.");
                }
                return Double.POSITIVE_INFINITY;
            }
            amount("--budget", budget);
            if (!costs.given() || (plots == null && costs.plot() == 0)) {
                throw new InputException("A budget needs the cost of a plot. Give --plot-cost.");
            }
            if (plots == null && budget / costs.plot() > MOST_PLOTS) {
                throw new InputException("The budget buys more than " + Words.count(MOST_PLOTS, "plot")
                        + ", the most that can be allocated. Check that --budget and --plot-cost are in one unit.");
            }
            return budget;
        }

        /** The count if it is in range, or the top of the range if it is unset. */
        private static int count(String option, @Nullable Integer count, int least, int most) {
            if (count != null && (count < least || count > most)) {
                throw new InputException(option + " must be "
                        + (count < least ? "at least " + least : "at most " + most) + ", not " + count + ".");
            }
            return count == null ? most : count;
        }

        private static double amount(String option, double amount) {
            if (!Double.isFinite(amount) || amount < 0) {
                throw new InputException(option + " must be a number, zero or more, not " + amount + ".");
            }
            return amount;
        }
    }
}
