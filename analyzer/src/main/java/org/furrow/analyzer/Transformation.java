package org.furrow.analyzer;

import java.util.Arrays;
import org.furrow.support.text.Words;

/** The functions that {@code --transform} offers. Each rises, so it keeps the order of the means. */
enum Transformation {
    LOG("log", "values above zero", "For counts with zeros, use log1p or sqrt."),
    LOG1P("log(x + 1)", "no negative value", "Analyse it as it is."),
    SQRT("square-root", "no negative value", "Analyse it as it is."),
    LOGIT("logit", "shares between 0 and 1, or 0 and 100, without the ends", "For shares at an end, use arcsine."),
    ARCSINE("arcsine", "shares from 0 to 1, or from 0 to 100", "Analyse it as it is.");

    /** What stands before "scale". */
    final String adjective;

    /** The values that it takes. */
    final String domain;

    /** What to do with a trait that has others. */
    final String cure;

    Transformation(String adjective, String domain, String cure) {
        this.adjective = adjective;
        this.domain = domain;
        this.cure = cure;
    }

    static String choices() {
        return Words.either(Arrays.stream(values()).map(Transformation::label).toList());
    }

    String label() {
        return Words.lower(name());
    }

    boolean isOfShares() {
        return this == LOGIT || this == ARCSINE;
    }

    /** Not finite outside the domain. */
    double apply(double x) {
        return switch (this) {
            case LOG -> Math.log(x);
            case LOG1P -> x < 0 ? Double.NaN : Math.log1p(x);
            case SQRT -> Math.sqrt(x);
            case LOGIT -> Math.log(x / (1 - x));
            case ARCSINE -> Math.asin(Math.sqrt(x));
        };
    }

    /** A limit beyond the end of the scale gives that end. */
    double back(double y) {
        return switch (this) {
            case LOG -> Math.exp(y);
            case LOG1P -> Math.expm1(Math.max(0, y));
            case SQRT -> Math.pow(Math.max(0, y), 2);
            case LOGIT -> 1 / (1 + Math.exp(-y));
            case ARCSINE -> Math.pow(Math.sin(Math.max(0, Math.min(Math.PI / 2, y))), 2);
        };
    }
}
