package org.furrow.analyzer.internal.analysis;

import org.furrow.analyzer.Result;
import org.furrow.analyzer.Variance;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.Words;

/** The variance components that are not those of a trial's units. */
public enum Component {
    SITE("site", "sites"),
    ENTRY("entry", "entries"),
    ENTRY_BY_SITE("entryBySite", "entries × sites"),
    ENTRY_BY_YEAR("entryByYear", "entries × years"),
    ENTRY_BY_SITE_BY_YEAR("entryBySiteByYear", "entries × sites × years"),
    ENTRY_BY_TRIAL("entryByTrial", "entries × trials"),
    RESIDUAL("residual", "error");

    private final String key;
    private final String noun;

    Component(String key, String noun) {
        this.key = key;
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    public Term random(Factor factor) {
        return Term.random(key, noun, factor);
    }

    public Variance of(double value, double se) {
        return of(value, se, Words.capital(noun));
    }

    public Variance of(double value, double se, String label) {
        return new Variance(key, label, value, se);
    }

    /** Its estimate in a result, or NaN. */
    public double in(Result result) {
        return result.variance(key);
    }

    public boolean isOf(Term term) {
        return term.name().equals(key);
    }

    public boolean is(Variance variance) {
        return variance.name().equals(key);
    }
}
