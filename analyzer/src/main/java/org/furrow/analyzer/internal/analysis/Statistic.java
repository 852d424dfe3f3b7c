package org.furrow.analyzer.internal.analysis;

import java.util.List;
import org.furrow.analyzer.Result;
import org.furrow.catalogue.Figure;

/** The figures that several analyses give, or that one reads from another's result. */
public enum Statistic {
    MEAN("mean", "Mean of the entries"),
    SED("sed", "Average standard error of a difference"),
    SED_OF_OTHERS("sedOthers", "Standard error of a difference, two other entries"),
    LSD("lsd", "Least significant difference (5%)"),
    MEAN_VARIANCE("meanVarianceOfDifference", "Mean variance of a difference"),
    CV("cv", "Coefficient of variation (%)"),
    ENTRY_VARIANCE("entryVariance", "Entry variance"),
    HERITABILITY("heritability", "Heritability of an entry mean"),
    DEVIANCE("deviance", "Deviance (−2 residual log likelihood)"),
    ERROR_WITHOUT_MAP("errorWithoutMap", "Error variance without the map"),
    GENERALIZED_HERITABILITY("generalizedHeritability", "Generalized heritability"),
    ERROR_DF("errorDf", "Error degrees of freedom");

    private final String key;
    private final String label;

    Statistic(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public String key() {
        return key;
    }

    public Figure of(double value) {
        return of(value, "");
    }

    /** The figure, with a qualification after its label. */
    Figure of(double value, String qualification) {
        return new Figure(key, label + qualification, value);
    }

    /** Its value in a result, or NaN. */
    public double in(Result result) {
        return result.figure(key);
    }

    public void addTo(Result.Builder result, double value) {
        result.figure(key, label, value);
    }

    /** Adds those figures that have a value. */
    public static void addAll(Result.Builder result, List<Figure> figures) {
        figures.forEach(figure -> result.figure(figure.key(), figure.label(), figure.value()));
    }
}
