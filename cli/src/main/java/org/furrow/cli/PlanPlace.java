package org.furrow.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** A plan's ID and the folder of plans that holds it. */
record PlanPlace(String id, Path plans) {
    private static final String RECORD = "plan.json";

    /** The plan whose folder or record an argument names, as a shell completes it. */
    static Optional<PlanPlace> ofPath(String argument) {
        File given = new File(argument);
        File record = given.getName().equals(RECORD) ? given : new File(given, RECORD);
        if (!record.isFile()) {
            return Optional.empty();
        }
        Optional<Path> folder =
                Optional.ofNullable(record.toPath().toAbsolutePath().normalize().getParent());
        return folder.map(Path::getParent)
                .map(plans -> new PlanPlace(String.valueOf(folder.orElseThrow().getFileName()), plans));
    }
}
