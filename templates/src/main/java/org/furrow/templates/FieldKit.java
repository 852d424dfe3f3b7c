package org.furrow.templates;

import java.nio.file.Path;
import org.furrow.catalogue.Plan;
import org.furrow.templates.internal.kit.Kit;

/** Everything that goes out to the field with a plan. A sheet that someone has changed is never overwritten. */
public final class FieldKit {
    private FieldKit() {}

    /** Writes {@code plan.html} and {@code fieldbook.csv}; with several sites, also each one's own in {@code sites}. */
    public static KitResult write(Plan plan, Path folder) {
        return Kit.write(plan, folder);
    }
}
