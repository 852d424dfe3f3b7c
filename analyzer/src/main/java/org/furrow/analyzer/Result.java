package org.furrow.analyzer;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Figure;

/** What one analysis found for one trait, at one site or across sites. A list that does not apply is empty. */
public final class Result {
    private final String method;
    private final String title;
    private final String model;
    private final String finding;
    private final String recommendation;
    private final boolean predicted;
    private final List<Variance> variances;
    private final List<Variance> residualBySite;
    private final List<AnovaLine> anova;
    private final List<Slope> slopes;
    private final List<EntryMean> means;
    private final List<Figure> figures;
    private final List<ResultTable> tables;
    private final List<Residual> residuals;
    private final List<String> notes;
    private final List<String> warnings;

    private Result(Builder builder) {
        method = builder.method;
        title = builder.title;
        model = builder.model;
        finding = builder.finding;
        recommendation = builder.recommendation;
        predicted = builder.predicted;
        variances = List.copyOf(builder.variances);
        residualBySite = List.copyOf(builder.residualBySite);
        anova = List.copyOf(builder.anova);
        slopes = List.copyOf(builder.slopes);
        means = List.copyOf(builder.means);
        figures = List.copyOf(builder.figures);
        tables = List.copyOf(builder.tables);
        residuals = List.copyOf(builder.residuals);
        notes = List.copyOf(builder.notes);
        warnings = List.copyOf(builder.warnings);
    }

    /** Starts a result, given its {@link #method}, {@link #title} and {@link #model}. */
    public static Builder builder(String method, String title, String model) {
        return new Builder(method, title, model);
    }

    /** The name that {@code --method} selects it by. */
    public String method() {
        return method;
    }

    /** The method's name on a page. */
    public String title() {
        return title;
    }

    /** The model, in one sentence. */
    public String model() {
        return model;
    }

    /** What was found, in plain words. */
    public String finding() {
        return finding;
    }

    /** Why this result should lead, or empty if it makes no such claim. The first result with a claim leads. */
    public String recommendation() {
        return recommendation;
    }

    /** Whether entries are random, so that their means are predictions and their effects BLUPs. */
    public boolean predicted() {
        return predicted;
    }

    public List<Variance> variances() {
        return variances;
    }

    /** The error variance of each site, where each has its own. */
    public List<Variance> residualBySite() {
        return residualBySite;
    }

    public List<AnovaLine> anova() {
        return anova;
    }

    public List<Slope> slopes() {
        return slopes;
    }

    /** The entries' means, best first. */
    public List<EntryMean> means() {
        return means;
    }

    /** Single numbers, such as {@code sed}, {@code lsd}, {@code cv} and {@code heritability}. */
    public List<Figure> figures() {
        return figures;
    }

    /** The figure with this key, or NaN. */
    public double figure(String key) {
        return figures.stream()
                .filter(figure -> figure.key().equals(key))
                .mapToDouble(Figure::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The variance with this name, or NaN. */
    public double variance(String name) {
        return variances.stream()
                .filter(variance -> variance.name().equals(name))
                .mapToDouble(Variance::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    public List<ResultTable> tables() {
        return tables;
    }

    public List<Residual> residuals() {
        return residuals;
    }

    /** How to read the result. */
    public List<String> notes() {
        return notes;
    }

    /** Why the result needs care. */
    public List<String> warnings() {
        return warnings;
    }

    /** Collects the parts of a result. Each method adds to what is there. */
    public static final class Builder {
        private final String method;
        private final String title;
        private final String model;
        private String finding = "";
        private String recommendation = "";
        private boolean predicted;
        private final List<Variance> variances = new ArrayList<>();
        private final List<Variance> residualBySite = new ArrayList<>();
        private final List<AnovaLine> anova = new ArrayList<>();
        private final List<Slope> slopes = new ArrayList<>();
        private final List<EntryMean> means = new ArrayList<>();
        private final List<Figure> figures = new ArrayList<>();
        private final List<ResultTable> tables = new ArrayList<>();
        private final List<Residual> residuals = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();

        private Builder(String method, String title, String model) {
            this.method = method;
            this.title = title;
            this.model = model;
        }

        public Builder finding(String sentence) {
            finding = (finding + " " + sentence).strip();
            return this;
        }

        public Builder recommend(String why) {
            recommendation = why;
            return this;
        }

        public Builder predicted(boolean entriesAreRandom) {
            predicted = entriesAreRandom;
            return this;
        }

        public Builder variance(Variance variance) {
            variances.add(variance);
            return this;
        }

        public Builder residualAtSite(Variance variance) {
            residualBySite.add(variance);
            return this;
        }

        public Builder anova(AnovaLine line) {
            anova.add(line);
            return this;
        }

        public Builder slope(Slope slope) {
            slopes.add(slope);
            return this;
        }

        public Builder means(List<EntryMean> bestFirst) {
            means.addAll(bestFirst);
            return this;
        }

        /** Adds a figure, unless its value is not a finite number. */
        public Builder figure(String key, String label, double value) {
            if (Double.isFinite(value)) {
                figures.add(new Figure(key, label, value));
            }
            return this;
        }

        public Builder table(ResultTable table) {
            tables.add(table);
            return this;
        }

        public Builder residuals(List<Residual> ofPlots) {
            residuals.addAll(ofPlots);
            return this;
        }

        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        public Builder warning(String warning) {
            warnings.add(warning);
            return this;
        }

        public Result build() {
            return new Result(this);
        }
    }
}
