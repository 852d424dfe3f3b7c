package org.furrow.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.internal.AtomicFiles;
import org.furrow.site.internal.Frame;
import org.furrow.site.internal.SiteFile;
import org.furrow.site.internal.catalogue.CataloguePages;

/** The catalogue as static pages, which work from a folder or any web host and fetch nothing from elsewhere. */
public final class CatalogueSite {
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
     * @throws InputException if a file that is not part of such a copy would be replaced
     */
    public static Written write(Path folder, Progress progress) {
        CataloguePages pages = new CataloguePages(List.of());
        List<String> ids = pages.designIds();
        List<String> paths = Stream.concat(
                        CataloguePages.SHARED_PATHS.stream(), ids.stream().flatMap(CataloguePages::pathsOf))
                .toList();
        requireRoom(folder, paths);
        // The stylesheet goes first: it marks the folder as the site's, even if the run is interrupted.
        CataloguePages.SHARED_PATHS.forEach(
                path -> save(folder, pages.file(path).orElseThrow()));
        AtomicInteger done = new AtomicInteger();
        ids.parallelStream().forEach(id -> {
            pages.filesOf(id).forEach(file -> save(folder, file));
            progress.report("Writing pages", (double) done.incrementAndGet() / ids.size());
        });
        return new Written(folder.resolve(CataloguePages.FRONT_PAGE).toString(), ids.size(), paths.size());
    }

    private static void requireRoom(Path folder, List<String> paths) {
        AtomicFiles.fileInTheWay(folder.resolve(CataloguePages.DESIGNS)).ifPresent(above -> {
            throw new InputException(above + " is a file, where the site needs a folder. Choose another folder.");
        });
        if (!Files.exists(folder.resolve(Frame.STYLESHEET))) {
            paths.stream()
                    .map(folder::resolve)
                    .filter(Files::exists)
                    .findFirst()
                    .ifPresent(taken -> {
                        throw new InputException(taken + " is not part of Furrow's site, and would be replaced. "
                                + "Choose a new or empty folder.");
                    });
        }
    }

    private static void save(Path folder, SiteFile file) {
        AtomicFiles.writeUnsynced(folder.resolve(file.path()), file.bytes());
    }
}
