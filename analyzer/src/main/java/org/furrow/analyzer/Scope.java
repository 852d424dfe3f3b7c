package org.furrow.analyzer;

import org.furrow.catalogue.InputException;

/** Whether a result is for one site or for all together. */
public enum Scope {
    SITE("site"),
    ACROSS_SITES("across-sites");

    private final String label;

    Scope(String label) {
        this.label = label;
    }

    /** The name used by {@code --scope} and in JSON. */
    public String label() {
        return label;
    }

    /** The scope with this label, in any case. */
    public static Scope of(String label) {
        for (Scope scope : values()) {
            if (scope.label.equalsIgnoreCase(label)) {
                return scope;
            }
        }
        throw new InputException("'" + label + "' is not a scope. Use site or across-sites.");
    }
}
