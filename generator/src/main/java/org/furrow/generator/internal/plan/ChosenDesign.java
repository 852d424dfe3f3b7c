package org.furrow.generator.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;

/**
 * A design, with what there is to say of it.
 *
 * @param design the design
 * @param known its efficiency factor, if that is at hand; for a {@linkplain PlanFamily#sketch sketch}, an upper bound
 * @param notes what was chosen for the user, and why
 * @param warnings what the user should know before sowing
 */
public record ChosenDesign(Design design, OptionalDouble known, List<String> notes, List<String> warnings) {
    static ChosenDesign of(Design design) {
        return new ChosenDesign(design, OptionalDouble.empty(), List.of(), List.of());
    }

    static ChosenDesign of(Design design, double efficiency) {
        return new ChosenDesign(design, OptionalDouble.of(efficiency), List.of(), List.of());
    }

    static ChosenDesign measured(Design design) {
        return of(design, design.efficiency());
    }

    double efficiency() {
        return known.orElseGet(design::efficiency);
    }

    /** Whether this is at least as efficient as a figure, to within rounding. */
    boolean reaches(double efficiency) {
        return efficiency() > efficiency - 1e-9;
    }

    /** The same words for the design that enlarges this one, and has this prefix before its ID. */
    ChosenDesign enlarged(String prefix) {
        Design larger = Designs.find(prefix + "-" + design.id(), base -> Optional.of(design))
                .orElseThrow();
        return new ChosenDesign(larger, OptionalDouble.empty(), notes, warnings);
    }

    ChosenDesign note(String note) {
        return note(List.of(note));
    }

    ChosenDesign note(List<String> more) {
        return new ChosenDesign(
                design, known, Stream.concat(notes.stream(), more.stream()).toList(), warnings);
    }

    ChosenDesign warn(String warning) {
        return new ChosenDesign(
                design,
                known,
                notes,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
