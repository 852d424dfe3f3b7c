package org.furrow.analyzer;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Arrays;
import java.util.Optional;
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

    /**
     * The scale of a saved result, given its {@link #name} and one mean with its value in the trait's own unit, which
     * shows whether shares were percentages. Empty if there is no scale of that name.
     */
    public static Optional<Scale> saved(String name, double mean, double back) {
        if (name.isEmpty()) {
            return Optional.of(MEASURED);
        }
        return Arrays.stream(Transformation.values())
                .filter(each -> each.label().equals(name))
                .findFirst()
                .map(each -> new Scale(each, each.isOfShares() && back > 10 * each.back(mean) ? 100 : 1));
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
