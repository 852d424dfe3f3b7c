package org.furrow.generator;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.SearchedId;
import org.furrow.catalogue.StoredCatalogue;
import org.furrow.generator.internal.search.DesignSearch;
import org.furrow.generator.internal.search.EfficiencyBounds;
import org.furrow.generator.internal.twoplot.Candidate;
import org.furrow.generator.internal.twoplot.ClassicPool;
import org.furrow.generator.internal.twoplot.RegularGraphs;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.furrow.support.files.AtomicFiles;
import org.furrow.support.files.FileReads;

/**
 * Fills a stored catalogue. A design is added when it beats both the constructed designs and those that the file has, and
 * none is ever taken out.
 */
final class Rebuild {
    private Rebuild() {}

    /** Goes through these sizes, and saves the file after each gain. A file that is not there is begun. */
    static int run(Path file, List<TwoPlotSize> sizes, int effort, Progress progress, Consumer<String> added) {
        DesignSearch.requireEffort(effort);
        StoredCatalogue catalogue = read(file);
        save(file, catalogue);
        for (int i = 0; i < sizes.size(); i++) {
            progress.report("Rebuilding", (double) i / sizes.size());
            Optional<Design> better = better(sizes.get(i), catalogue, effort);
            if (better.isPresent()) {
                catalogue = catalogue.with(better.get());
                save(file, catalogue);
                added.accept(better.get().id());
            }
        }
        return catalogue.ids().size();
    }

    private static Optional<Design> better(TwoPlotSize size, StoredCatalogue catalogue, int effort) {
        if (size.copies() > 0 || size.replicates() == 2) {
            return Optional.empty();
        }
        ClassicPool classic = ClassicPool.of(size);
        double known = catalogue.efficiencies(size.treatments(), size.replicates()).values().stream()
                .reduce(classic.best().efficiency(), Math::max);
        if (known > EfficiencyBounds.twoPlot(size.treatments(), size.replicates()) - Candidate.TIE) {
            return Optional.empty();
        }
        Candidate found = size.treatments() <= RegularGraphs.MOST_TREATMENTS
                ? RegularGraphs.best(size)
                : Candidate.of(DesignSearch.twoPlot(classic, effort, Progress.NONE));
        SearchedId name = new SearchedId(SearchedId.Blocking.TWO_PLOT, size.treatments(), 2, size.replicates(), 1);
        return found.efficiency() > known + Candidate.TIE
                ? Optional.of(name.design(found.design().blocksFromZero()))
                : Optional.empty();
    }

    private static StoredCatalogue read(Path file) {
        if (!Files.exists(file)) {
            return StoredCatalogue.parse("");
        }
        String refusal = file + " is not a stored catalogue, or is damaged. Name a new file, or restore this one.";
        if (!Files.isRegularFile(file)) {
            throw new InputException(refusal);
        }
        String text = FileReads.of(file, () -> new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        try {
            return StoredCatalogue.parse(text);
        } catch (RuntimeException damaged) {
            throw new InputException(refusal, damaged);
        }
    }

    private static void save(Path file, StoredCatalogue catalogue) {
        AtomicFiles.write(file, catalogue.text().getBytes(StandardCharsets.UTF_8));
    }
}
