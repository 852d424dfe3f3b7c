package org.furrow.analyzer.internal.analysis;

import java.util.function.BiPredicate;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.Scope;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;

/** An analysis that applies to whatever trial has a fitting structure. */
public abstract class BuiltInAnalysis implements Analysis {
    private final String method;
    private final String description;
    private final BiPredicate<Structure, Scope> applies;

    protected BuiltInAnalysis(String method, String description, BiPredicate<Structure, Scope> applies) {
        this.method = method;
        this.description = description;
        this.applies = applies;
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public boolean applies(TrialKind kind, Scope scope) {
        return suits(kind.structure(), scope);
    }

    @Override
    public boolean appliesTo(Harvest harvest, Scope scope) {
        return suits(harvest.structure(), scope);
    }

    private boolean suits(Structure structure, Scope scope) {
        return (structure.isTableOfMeans() ? takesMeans() : takesPlots()) && applies.test(structure, scope);
    }

    /** Whether it can start from plots. */
    protected boolean takesPlots() {
        return true;
    }

    /** Whether it can start from a table of means. */
    protected boolean takesMeans() {
        return false;
    }
}
