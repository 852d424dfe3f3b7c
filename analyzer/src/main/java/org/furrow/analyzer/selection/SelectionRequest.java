package org.furrow.analyzer.selection;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.furrow.analyzer.Findings;
import org.furrow.catalogue.InputException;
import org.furrow.support.options.Options;
import org.furrow.support.options.Settings;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/** An analysis, and the rules by which to choose among its entries. The {@link Builder} says what each means. */
public final class SelectionRequest {
    final Rules rules;

    static final class Rules extends Settings<Rules> {
        @Nullable
        Path saved;

        @Nullable
        Findings findings;

        @Nullable
        Integer keep;

        List<TraitWeight> weights = List.of();
        List<TraitLimit> limits = List.of();
        List<String> lowerIsBetter = List.of();
        List<String> checks = List.of();
        boolean withChecks;
        String site = "";
    }

    record TraitWeight(String trait, double weight) {}

    private SelectionRequest(Rules rules) {
        this.rules = rules;
    }

    /** A request needs an analysis, and how many entries to keep. */
    public static Builder builder() {
        return new Builder();
    }

    /** The options that fill a builder, for Furrow's command line and web app. No promise covers this method. */
    public static Options<Builder, ?> declarations() {
        return new SelectionDeclarations();
    }

    int keep() {
        return Objects.requireNonNull(rules.keep);
    }

    SavedMeans analysis() {
        return rules.findings != null
                ? SavedMeans.of(rules.findings)
                : SavedMeans.read(Objects.requireNonNull(rules.saved));
    }

    /** Collects a request. */
    public static final class Builder {
        private Rules rules = new Rules();

        private Builder() {}

        /** Selects from a saved analysis: its {@code results.json}, or the folder that holds it. */
        public Builder from(Path saved) {
            return set(to -> {
                to.saved = saved;
                to.findings = null;
            });
        }

        /** Selects from an analysis in memory. */
        public Builder from(Findings findings) {
            return set(to -> to.findings = findings);
        }

        /** How many entries to keep, beside the checks. */
        public Builder keep(int entries) {
            return set(to -> to.keep = entries);
        }

        /** Adds a trait to the index, with this weight for one genetic standard deviation. A negative one favours low values. */
        public Builder weight(String trait, double weight) {
            if (!Double.isFinite(weight)) {
                throw new InputException("--weight of " + trait + " must be a finite number.");
            }
            return set(to -> to.weights = plus(to.weights, new TraitWeight(trait, weight)));
        }

        /** Adds a limit on a trait's means, written like {@code height<=95} or {@code yield>=102%checks}. */
        public Builder limit(String written) {
            return set(to -> to.limits = plus(to.limits, TraitLimit.parse(written)));
        }

        /** Takes low values of these traits for good, as it does of those that the analysis ranked so. */
        public Builder lowerIsBetter(List<String> traits) {
            return set(to -> to.lowerIsBetter = List.copyOf(traits));
        }

        /** Takes these entries for checks, beside those of the analysis. */
        public Builder checks(List<String> entries) {
            return set(to -> to.checks = entries.stream().map(Words::tidy).toList());
        }

        /** Adds the checks to the entry list, marked as such. */
        public Builder withChecks(boolean on) {
            return set(to -> to.withChecks = on);
        }

        /** Selects on the results of this site alone, and not on those across sites. */
        public Builder site(String name) {
            return set(to -> to.site = name);
        }

        /** Refuses a request without an analysis, or without a number to keep. */
        public SelectionRequest build() {
            if (rules.saved == null && rules.findings == null) {
                throw new InputException(
                        "Name a saved analysis with --from: the folder that 'furrow analyze --out' wrote, or its results.json.");
            }
            if (rules.keep == null || rules.keep < 1) {
                throw new InputException("--keep must say how many entries go on: 1 or more.");
            }
            return new SelectionRequest(rules);
        }

        private Builder set(Consumer<Rules> change) {
            rules = rules.with(change);
            return this;
        }

        private static <T> List<T> plus(List<T> items, T more) {
            return Stream.concat(items.stream(), Stream.of(more)).toList();
        }
    }
}
