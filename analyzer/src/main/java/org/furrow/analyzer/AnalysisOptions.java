package org.furrow.analyzer;

import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.Progress;
import org.jspecify.annotations.Nullable;

/** What to ask of an analysis beyond the usual. The methods of the {@link Builder} say what each option means. */
public final class AnalysisOptions {
    /** Every method that applies, at each site and across sites. */
    public static final AnalysisOptions DEFAULT = builder().build();

    private final List<String> methods;
    private final @Nullable Scope scope;
    private final boolean commonResidual;
    private final boolean randomEntries;
    private final boolean interblockSlopes;
    private final boolean standardized;
    private final List<String> trend;
    private final boolean compareAll;
    private final List<String> compared;
    private final Adjustment adjustment;
    private final List<String> contrasts;
    private final List<String> lowerIsBetter;
    private final Progress progress;

    private AnalysisOptions(Builder builder) {
        methods = builder.methods;
        scope = builder.scope;
        commonResidual = builder.commonResidual;
        randomEntries = builder.randomEntries;
        interblockSlopes = builder.interblockSlopes;
        standardized = builder.standardized;
        trend = builder.trend;
        compareAll = builder.compareAll;
        compared = builder.compared;
        adjustment = builder.adjustment;
        contrasts = builder.contrasts;
        lowerIsBetter = builder.lowerIsBetter;
        progress = builder.progress;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<String> methods() {
        return methods;
    }

    public Optional<Scope> scope() {
        return Optional.ofNullable(scope);
    }

    public boolean commonResidual() {
        return commonResidual;
    }

    public boolean randomEntries() {
        return randomEntries;
    }

    public boolean interblockSlopes() {
        return interblockSlopes;
    }

    public boolean standardized() {
        return standardized;
    }

    public List<String> trend() {
        return trend;
    }

    public boolean compareAll() {
        return compareAll;
    }

    public List<String> compared() {
        return compared;
    }

    public Adjustment adjustment() {
        return adjustment;
    }

    public List<String> contrasts() {
        return contrasts;
    }

    public List<String> lowerIsBetter() {
        return lowerIsBetter;
    }

    public Progress progress() {
        return progress;
    }

    /** Collects options. */
    public static final class Builder {
        private List<String> methods = List.of();
        private @Nullable Scope scope;
        private boolean commonResidual;
        private boolean randomEntries;
        private boolean interblockSlopes;
        private boolean standardized;
        private List<String> trend = List.of();
        private boolean compareAll;
        private List<String> compared = List.of();
        private Adjustment adjustment = Adjustment.TUKEY;
        private List<String> contrasts = List.of();
        private List<String> lowerIsBetter = List.of();
        private Progress progress = Progress.NONE;

        private Builder() {}

        /** Runs only these methods; none means all that apply. */
        public Builder methods(List<String> names) {
            methods = List.copyOf(names);
            return this;
        }

        /** Analyses only each site, or only across sites; null means both. */
        public Builder scope(@Nullable Scope only) {
            scope = only;
            return this;
        }

        /** Fits one error variance for all sites, and not one for each. */
        public Builder commonResidual(boolean on) {
            commonResidual = on;
            return this;
        }

        /** Takes the entries of a block design, but not its checks, as random in each site's REML. */
        public Builder randomEntries(boolean on) {
            randomEntries = on;
            return this;
        }

        /** Gives each covariate one slope within blocks and another between them. */
        public Builder interblockSlopes(boolean on) {
            interblockSlopes = on;
            return this;
        }

        /** Adds the analysis over sites of means that are divided by their standard errors. */
        public Builder standardized(boolean on) {
            standardized = on;
            return this;
        }

        /** Fits polynomials in row and column position, such as {@code R1}, {@code C2} and {@code R1C1}. */
        public Builder trend(List<String> terms) {
            trend = List.copyOf(terms);
            return this;
        }

        /** Compares every pair of entries. */
        public Builder compareAll(boolean on) {
            compareAll = on;
            return this;
        }

        /** Compares every pair of these entries. */
        public Builder compared(List<String> entries) {
            compared = List.copyOf(entries);
            return this;
        }

        /** Sets how pairwise comparisons allow for their number. */
        public Builder adjustment(Adjustment rule) {
            adjustment = rule;
            return this;
        }

        /** Tests contrasts of a split-plot, each written like {@code sub:0=-1,100=1}; a semicolon adds a row. */
        public Builder contrasts(List<String> written) {
            contrasts = List.copyOf(written);
            return this;
        }

        /** Ranks these traits from low to high. */
        public Builder lowerIsBetter(List<String> traits) {
            lowerIsBetter = List.copyOf(traits);
            return this;
        }

        public Builder progress(Progress listener) {
            progress = listener;
            return this;
        }

        public AnalysisOptions build() {
            return new AnalysisOptions(this);
        }
    }
}
