package org.furrow.analyzer;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.furrow.catalogue.Figure;
import org.furrow.support.options.Settings;

/** What one analysis found for one trait, at one site or across sites. A list that does not apply is empty. */
public final class Result {
    private final Parts parts;

    private static final class Parts extends Settings<Parts> {
        String method = "";
        String title = "";
        String model = "";
        String finding = "";
        String recommendation = "";
        String adaptation = "";
        boolean predicted;
        List<Variance> variances = List.of();
        List<Variance> residualBySite = List.of();
        List<AnovaLine> anova = List.of();
        List<Slope> slopes = List.of();
        List<EntryMean> means = List.of();
        List<Figure> figures = List.of();
        List<ResultTable> tables = List.of();
        List<Residual> residuals = List.of();
        List<Figure> correlations = List.of();
        ImmutableDoubleArray soil = ImmutableDoubleArray.of();
        boolean supersedes;
        Scale scale = Scale.MEASURED;
        List<String> notes = List.of();
        List<String> warnings = List.of();
    }

    private Result(Parts parts) {
        this.parts = parts;
    }

    /** Starts a result, given its {@link #method}, {@link #title} and {@link #model}. */
    public static Builder builder(String method, String title, String model) {
        return new Builder(method, title, model);
    }

    /** The name that {@code --method} selects it by. */
    public String method() {
        return parts.method;
    }

    /** The method's name on a page. */
    public String title() {
        return parts.title;
    }

    /** The model, in one sentence. */
    public String model() {
        return parts.model;
    }

    /** What was found, in plain words. */
    public String finding() {
        return parts.finding;
    }

    /** Why this result should lead, or empty if it makes no such claim. The first result with a claim leads, unless one supersedes it. */
    public String recommendation() {
        return parts.recommendation;
    }

    /** The sentence of its finding that says whether one recommendation serves all sites, or empty. */
    public String adaptation() {
        return parts.adaptation;
    }

    /** Whether its claim to lead is from {@link Builder#supersede}. */
    boolean supersedes() {
        return parts.supersedes;
    }

    /** Whether entries are random, so that their means are predictions and their effects BLUPs. */
    public boolean predicted() {
        return parts.predicted;
    }

    public List<Variance> variances() {
        return parts.variances;
    }

    /** The error variance of each site, where each has its own. */
    public List<Variance> residualBySite() {
        return parts.residualBySite;
    }

    public List<AnovaLine> anova() {
        return parts.anova;
    }

    public List<Slope> slopes() {
        return parts.slopes;
    }

    /** The entries' means, best first. */
    public List<EntryMean> means() {
        return parts.means;
    }

    /** Single numbers, such as {@code sed}, {@code lsd}, {@code cv} and {@code heritability}. */
    public List<Figure> figures() {
        return parts.figures;
    }

    /** The figure with this key, or NaN. */
    public double figure(String key) {
        return parts.figures.stream()
                .filter(figure -> figure.key().equals(key))
                .mapToDouble(Figure::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The variance with this name, or NaN. */
    public double variance(String name) {
        return parts.variances.stream()
                .filter(variance -> variance.name().equals(name))
                .mapToDouble(Variance::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    public List<ResultTable> tables() {
        return parts.tables;
    }

    public List<Residual> residuals() {
        return parts.residuals;
    }

    /** The correlations of a field's soil from one {@code row} to the next, and from one {@code column} to the next. */
    public List<Figure> correlations() {
        return parts.correlations;
    }

    /** For each of the {@link #residuals}, what the plot's place adds to its value, beside the average place at its site. */
    public ImmutableDoubleArray soil() {
        return parts.soil;
    }

    /** The scale of its means, standard errors, variances and residuals. */
    public Scale scale() {
        return parts.scale;
    }

    /** The same result, with what its observations say of it: their scale, and where each entry stood. */
    Result of(Observations observations) {
        Map<String, List<Environment>> seen = observations.environmentsOfEntries();
        return new Result(parts.with(to -> {
            to.scale = observations.scale();
            to.model += to.scale.sentence();
            to.means = seen.isEmpty()
                    ? to.means
                    : to.means.stream()
                            .map(mean -> mean.seenIn(seen.getOrDefault(mean.entry(), List.of())))
                            .toList();
        }));
    }

    /** How to read the result. */
    public List<String> notes() {
        return parts.notes;
    }

    /** Why the result needs care. */
    public List<String> warnings() {
        return parts.warnings;
    }

    /** Collects the parts of a result. Each method adds to what is there. */
    public static final class Builder {
        private Parts parts = new Parts();

        private Builder(String method, String title, String model) {
            parts.method = method;
            parts.title = title;
            parts.model = model;
        }

        public Builder finding(String sentence) {
            return set(to -> to.finding = (to.finding + " " + sentence).strip());
        }

        public Builder adaptation(String sentence) {
            return set(to -> to.adaptation = sentence);
        }

        public Builder recommend(String why) {
            return set(to -> to.recommendation = why);
        }

        /** Claims the lead over the results that only {@link #recommend} themselves, having been shown to fit better. */
        public Builder supersede(String why) {
            return set(to -> to.supersedes = true).recommend(why);
        }

        public Builder correlation(Figure correlation) {
            return set(to -> to.correlations = plus(to.correlations, List.of(correlation)));
        }

        public Builder soil(ImmutableDoubleArray ofPlots) {
            return set(to -> to.soil = ofPlots);
        }

        public Builder predicted(boolean entriesAreRandom) {
            return set(to -> to.predicted = entriesAreRandom);
        }

        public Builder variance(Variance variance) {
            return set(to -> to.variances = plus(to.variances, List.of(variance)));
        }

        public Builder residualAtSite(Variance variance) {
            return set(to -> to.residualBySite = plus(to.residualBySite, List.of(variance)));
        }

        public Builder anova(AnovaLine line) {
            return set(to -> to.anova = plus(to.anova, List.of(line)));
        }

        public Builder slope(Slope slope) {
            return set(to -> to.slopes = plus(to.slopes, List.of(slope)));
        }

        public Builder means(List<EntryMean> bestFirst) {
            return set(to -> to.means = plus(to.means, bestFirst));
        }

        /** Adds a figure, unless its value is not a finite number. */
        public Builder figure(String key, String label, double value) {
            Figure figure = new Figure(key, label, value);
            return Double.isFinite(value) ? set(to -> to.figures = plus(to.figures, List.of(figure))) : this;
        }

        public Builder table(ResultTable table) {
            return set(to -> to.tables = plus(to.tables, List.of(table)));
        }

        public Builder residuals(List<Residual> ofPlots) {
            return set(to -> to.residuals = plus(to.residuals, ofPlots));
        }

        public Builder note(String note) {
            return set(to -> to.notes = plus(to.notes, List.of(note)));
        }

        public Builder warning(String warning) {
            return set(to -> to.warnings = plus(to.warnings, List.of(warning)));
        }

        public Result build() {
            return new Result(parts);
        }

        private Builder set(Consumer<Parts> change) {
            parts = parts.with(change);
            return this;
        }

        private static <T> List<T> plus(List<T> items, List<T> more) {
            return List.copyOf(Stream.concat(items.stream(), more.stream()).toList());
        }
    }
}
