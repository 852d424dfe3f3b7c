package org.furrow.generator.internal.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;

/**
 * A design, with what there is to say of it.
 *
 * @param design the design
 * @param known its efficiency factor, if that is at hand; for a {@linkplain PlanFamily#sketch sketch}, an upper bound
 * @param notes what was chosen for the user, and why
 * @param warnings what the user should know before sowing
 */
public record Choice(Design design, OptionalDouble known, List<String> notes, List<String> warnings) {
    static Choice of(Design design) {
        return new Choice(design, OptionalDouble.empty(), List.of(), List.of());
    }

    static Choice of(Design design, double efficiency) {
        return new Choice(design, OptionalDouble.of(efficiency), List.of(), List.of());
    }

    static Choice measured(Design design) {
        return of(design, design.efficiency());
    }

    double efficiency() {
        return known.orElseGet(design::efficiency);
    }

    /** Whether this is at least as efficient as a figure, to within rounding. */
    boolean reaches(double efficiency) {
        return efficiency() > efficiency - 1e-9;
    }

    /** The same words for a design that was built on this one. */
    Choice with(Design other) {
        return new Choice(other, OptionalDouble.empty(), notes, warnings);
    }

    Choice note(String note) {
        return note(List.of(note));
    }

    Choice note(List<String> more) {
        return new Choice(
                design, known, Stream.concat(notes.stream(), more.stream()).toList(), warnings);
    }

    Choice warn(String warning) {
        return new Choice(
                design,
                known,
                notes,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
