package org.furrow.generator.internal.plan;

import java.util.List;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;

/**
 * A design, with what there is to say of it.
 *
 * @param design the design
 * @param notes what was chosen for the user, and why
 * @param warnings what the user should know before sowing
 */
public record Choice(Design design, List<String> notes, List<String> warnings) {
    static Choice of(Design design) {
        return new Choice(design, List.of(), List.of());
    }

    Choice with(Design other) {
        return new Choice(other, notes, warnings);
    }

    Choice note(String note) {
        return note(List.of(note));
    }

    Choice note(List<String> more) {
        return new Choice(design, Stream.concat(notes.stream(), more.stream()).toList(), warnings);
    }

    Choice warn(String warning) {
        return new Choice(
                design,
                notes,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
