package org.furrow.analyzer;

import com.google.common.primitives.ImmutableDoubleArray;
import org.jspecify.annotations.Nullable;

/** The scale on which a trait is analysed: as it was measured, or transformed. */
public final class Scale {
    static final Scale MEASURED = new Scale(null, 1);

    private final @Nullable Transformation transformation;

    /** What values are divided by first: 100 for percentages. */
    private final double whole;

    Scale(@Nullable Transformation transformation, double whole) {
        this.transformation = transformation;
        this.whole = whole;
    }

    public boolean isTransformed() {
        return transformation != null;
    }

    /** Its name in {@code --transform}; empty if the trait is not transformed. */
    public String name() {
        return transformation == null ? "" : transformation.label();
    }

    /** A trait's name on this scale, such as {@code log(yield)}. */
    public String label(String trait) {
        return transformation == null ? trait : name() + "(" + trait + ")";
    }

    /** A mean or a limit in the trait's own unit. A difference or a standard error cannot be transformed back. */
    public double back(double value) {
        return transformation == null ? value : whole * transformation.back(value);
    }

    double of(double value) {
        return transformation == null ? value : transformation.apply(value / whole);
    }

    Variate of(Variate trait) {
        return transformation == null
                ? trait
                : new Variate(
                        trait.name(),
                        ImmutableDoubleArray.copyOf(trait.values().stream().map(this::of)));
    }

    /** What a model's sentence is followed by. */
    String sentence() {
        return transformation == null ? "" : " The trait is on the " + transformation.adjective + " scale.";
    }
}
