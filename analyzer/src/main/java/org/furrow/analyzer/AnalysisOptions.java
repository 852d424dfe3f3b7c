package org.furrow.analyzer;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.support.options.Options;
import org.furrow.support.options.Settings;
import org.jspecify.annotations.Nullable;

/** What to ask of an analysis beyond the usual. The methods of the {@link Builder} say what each option means. */
public final class AnalysisOptions {
    /** Every method that applies, at each site and across sites. */
    public static final AnalysisOptions DEFAULT = builder().build();

    private final Values values;

    private static final class Values extends Settings<Values> {
        List<String> methods = List.of();

        @Nullable
        Scope scope;

        boolean commonResidual;
        boolean randomEntries;
        boolean randomChecks;
        boolean interblockSlopes;
        boolean standardized;
        int axes;
        List<String> trend = List.of();
        boolean compareAll;
        List<String> compared = List.of();
        Adjustment adjustment = Adjustment.TUKEY;
        boolean adjustmentChosen;
        List<String> contrasts = List.of();
        List<String> lowerIsBetter = List.of();
        List<String> transforms = List.of();
        Progress progress = Progress.NONE;
    }

    private AnalysisOptions(Values values) {
        this.values = values;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The options that fill a builder, for Furrow's command line and web app. No promise covers this method. */
    public static Options<Builder, ?> declarations() {
        return new AnalysisDeclarations();
    }

    public List<String> methods() {
        return values.methods;
    }

    public Optional<Scope> scope() {
        return Optional.ofNullable(values.scope);
    }

    public boolean commonResidual() {
        return values.commonResidual;
    }

    public boolean randomEntries() {
        return values.randomEntries;
    }

    public boolean randomChecks() {
        return values.randomChecks;
    }

    public boolean interblockSlopes() {
        return values.interblockSlopes;
    }

    public boolean standardized() {
        return values.standardized;
    }

    /** The axes that were asked for, or 0. */
    public int axes() {
        return values.axes;
    }

    public List<String> trend() {
        return values.trend;
    }

    public boolean compareAll() {
        return values.compareAll;
    }

    public List<String> compared() {
        return values.compared;
    }

    public Adjustment adjustment() {
        return values.adjustment;
    }

    /** Whether a user typed {@code --adjust}, which must then have an effect. */
    boolean isAdjustmentChosen() {
        return values.adjustmentChosen;
    }

    public List<String> contrasts() {
        return values.contrasts;
    }

    public List<String> lowerIsBetter() {
        return values.lowerIsBetter;
    }

    public List<String> transforms() {
        return values.transforms;
    }

    public Progress progress() {
        return values.progress;
    }

    /** Collects options. */
    public static final class Builder {
        private Values values = new Values();

        private Builder() {}

        /** Runs only these methods; none means all that apply. */
        public Builder methods(List<String> names) {
            return set(to -> to.methods = List.copyOf(names));
        }

        /** Analyses only each site, or only across sites; null means both. */
        public Builder scope(@Nullable Scope only) {
            return set(to -> to.scope = only);
        }

        /** Fits one error variance for all sites, and not one for each. */
        public Builder commonResidual(boolean on) {
            return set(to -> to.commonResidual = on);
        }

        /** Takes the entries of a block design, but not its checks, as random in each site's REML. */
        public Builder randomEntries(boolean on) {
            return set(to -> to.randomEntries = on);
        }

        /** Takes the checks as random too, wherever the other entries are. */
        public Builder randomChecks(boolean on) {
            return set(to -> to.randomChecks = on);
        }

        /** Gives each covariate one slope within blocks and another between them. */
        public Builder interblockSlopes(boolean on) {
            return set(to -> to.interblockSlopes = on);
        }

        /** Adds the analysis over sites of means that are divided by their standard errors. */
        public Builder standardized(boolean on) {
            return set(to -> to.standardized = on);
        }

        /**
         * Sets the axes of the factor-analytic model, in the place of Akaike's criterion, and those that AMMI and GGE list.
         *
         * @throws InputException if they are fewer than one
         */
        public Builder axes(int count) {
            if (count < 1) {
                throw new InputException("--axes must be 1 or more, not " + count + ".");
            }
            return set(to -> to.axes = count);
        }

        /** Fits polynomials in row and column position, such as {@code R1}, {@code C2} and {@code R1C1}. */
        public Builder trend(List<String> terms) {
            return set(to -> to.trend = List.copyOf(terms));
        }

        /** Compares every pair of entries. */
        public Builder compareAll(boolean on) {
            return set(to -> to.compareAll = on);
        }

        /** Compares every pair of these entries. */
        public Builder compared(List<String> entries) {
            return set(to -> to.compared = List.copyOf(entries));
        }

        /** Sets how pairwise comparisons allow for their number. */
        public Builder adjustment(Adjustment rule) {
            return set(to -> to.adjustment = rule);
        }

        Builder typedAdjustment(Adjustment rule) {
            return set(to -> to.adjustmentChosen = true).adjustment(rule);
        }

        /** Tests contrasts among a factor's levels, each written like {@code sub:0=-1,100=1}; a semicolon adds a row. */
        public Builder contrasts(List<String> written) {
            return set(to -> to.contrasts = List.copyOf(written));
        }

        /** Ranks these traits from low to high. */
        public Builder lowerIsBetter(List<String> traits) {
            return set(to -> to.lowerIsBetter = List.copyOf(traits));
        }

        /** Analyses traits on other scales, each written like {@code yield=log}. */
        public Builder transforms(List<String> written) {
            return set(to -> to.transforms = List.copyOf(written));
        }

        public Builder progress(Progress listener) {
            return set(to -> to.progress = listener);
        }

        public AnalysisOptions build() {
            return new AnalysisOptions(values);
        }

        private Builder set(Consumer<Values> change) {
            values = values.with(change);
            return this;
        }
    }
}
