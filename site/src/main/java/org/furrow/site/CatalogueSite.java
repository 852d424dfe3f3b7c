package org.furrow.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.site.internal.catalogue.CataloguePages;
import org.furrow.support.files.OutputFolder;

/** The catalogue as static pages, which work from a folder or any web host and fetch nothing from elsewhere. */
public final class CatalogueSite {
    private static final Set<String> FIRST_STYLESHEET_AND_ICON = Set.of(
            "69aaa067881006e01ae027caa2a3eb11d2d0745b03207f8d3348a1479dd29ff5",
            "d6aac7c1f67ab666010b90a0805fc06216d34d290ee13706e0565a0d18c1aa02");

    private CatalogueSite() {}

    /**
     * What was written.
     *
     * @param frontPage the file to open
     * @param designs how many designs have a page
     * @param files how many files there are
     */
    public record Written(String frontPage, int designs, int files) {}

    /**
     * Computes every page and writes it. An earlier copy of the site in the folder is written over.
     *
     * @throws InputException if a file would be replaced that is not as Furrow wrote it
     */
    public static Written write(Path folder, Progress progress) {
        CataloguePages pages = new CataloguePages(List.of());
        List<String> ids = pages.designIds();
        List<String> paths = Stream.concat(
                        CataloguePages.SHARED_PATHS.stream(), ids.stream().flatMap(CataloguePages::pathsOf))
                .toList();
        OutputFolder output = OutputFolder.at(folder, CatalogueSite::recognizes, InputException::new);
        output.requireRoom(paths, List.of());
        Map<String, byte[]> files = Collections.synchronizedMap(new LinkedHashMap<>());
        AtomicInteger done = new AtomicInteger();
        ids.parallelStream().forEach(id -> {
            pages.filesOf(id).forEach(file -> files.put(file.path(), file.bytes()));
            progress.report("Making pages", (double) done.incrementAndGet() / ids.size());
        });
        CataloguePages.SHARED_PATHS.forEach(
                path -> files.put(path, pages.file(path).orElseThrow().bytes()));
        output.writeUnsynced(files);
        return new Written(folder.resolve(CataloguePages.FRONT_PAGE).toString(), ids.size(), paths.size());
    }

    /** Whether a file has its form in release 0.1.0. The stylesheet and the icon invite changes, so they must be exact. */
    private static boolean recognizes(String path, Path file) throws IOException {
        return switch (path.substring(path.lastIndexOf('.') + 1)) {
            case "html" ->
                OutputFolder.endsMatch(
                        file,
                        "\\s*<!DOCTYPE html>.* · Furrow</title>.*"
                                + "<footer>Furrow takes a field trial from design to result\\.</footer>\\s*</body>\\s*</html>\\s*");
            case "csv" -> OutputFolder.endsMatch(file, "design_id,rep,block,entry\n.*\n[a-z0-9.-]+,\\d*,\\d+,\\d+\n");
            case "json" ->
                OutputFolder.endsMatch(file, "\\{\"id\":\"[a-z0-9.-]+\",\"title\":[^\n]*,\"warnings\":\\[[^\n]*}\n");
            default -> FIRST_STYLESHEET_AND_ICON.contains(OutputFolder.checksum(file));
        };
    }
}
