package org.furrow.templates;

import java.nio.file.Path;
import java.util.List;

/**
 * What became of a field kit's files.
 *
 * @param written the files that now hold what was asked for
 * @param kept the sheets that were left alone, because someone has changed them
 * @param warnings what the user should know, which includes why each of those was kept
 */
public record KitResult(List<Path> written, List<Path> kept, List<String> warnings) {
    public KitResult {
        written = List.copyOf(written);
        kept = List.copyOf(kept);
        warnings = List.copyOf(warnings);
    }
}
