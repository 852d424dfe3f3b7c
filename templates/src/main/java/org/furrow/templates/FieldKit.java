package org.furrow.templates;

import java.nio.file.Path;
import java.util.List;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Progress;
import org.furrow.templates.internal.kit.Kit;
import org.furrow.templates.internal.kit.KitFolder;

/**
 * Everything that goes out to the field with a plan. Files are written atomically, and a sheet that someone has changed
 * is never overwritten. Safe to share between threads.
 */
public final class FieldKit {
    private final Kit kit;

    private FieldKit(Kit kit) {
        this.kit = kit;
    }

    /** Writes {@code plan.html} and {@code fieldbook.csv}; with several sites, also each one's own in {@code sites}. */
    public static KitResult write(Plan plan, Path folder) {
        PrintOptions options = PrintOptions.builder()
                .only(List.of("plan.html", "fieldbook.csv"))
                .build();
        return of(plan, options).print(folder, Progress.NONE);
    }

    /**
     * A plan's kit. No file is made until it is asked for.
     *
     * @throws InputException if the options name a site, a file, a format or a template folder that there is not
     */
    public static FieldKit of(Plan plan, PrintOptions options) {
        return new FieldKit(new Kit(plan, options));
    }

    /** The kit's files: those of the whole plan first, then each site's. */
    public List<KitFile> files() {
        return kit.files();
    }

    /**
     * Makes one file afresh. Nothing is read from the plan's folder.
     *
     * @param name the {@linkplain KitFile#name name} of one of {@link #files}
     * @throws InputException for any other name
     */
    public byte[] bytes(String name) {
        return bytes(name, Progress.NONE);
    }

    /** As {@link #bytes(String)}, and reports how far a PDF has come. */
    public byte[] bytes(String name, Progress progress) {
        return kit.bytes(name, fraction -> progress.report("Making " + name, fraction));
    }

    /**
     * A site's map and key as one HTML element, which brings its own styles and has no script.
     *
     * @param site the site's number, from 1
     * @throws InputException if the plan has no such site
     */
    public String map(int site) {
        return kit.map(site);
    }

    /** What the user should know before using the files, such as the names that a PDF cannot show. */
    public List<String> warnings() {
        return kit.warnings();
    }

    /** Writes all of {@link #files} below a folder. Nothing is written unless all of them could be made. */
    public KitResult print(Path folder, Progress progress) {
        return KitFolder.write(kit, folder, progress);
    }
}
