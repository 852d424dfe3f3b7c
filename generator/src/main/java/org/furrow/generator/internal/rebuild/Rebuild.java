package org.furrow.generator.internal.rebuild;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.internal.stored.StoredCatalogue;
import org.furrow.catalogue.internal.stored.StoredDesign;
import org.furrow.generator.internal.search.DesignSearch;
import org.furrow.generator.internal.search.EfficiencyBounds;
import org.furrow.generator.internal.twoplot.Candidate;
import org.furrow.generator.internal.twoplot.ClassicPool;
import org.furrow.generator.internal.twoplot.RegularGraphs;
import org.furrow.generator.internal.twoplot.Size;
import org.furrow.support.files.AtomicFiles;

/**
 * Fills a stored catalogue. A design is added when it beats both the constructed designs and those that the file has, and
 * none is ever taken out.
 */
public final class Rebuild {
    private Rebuild() {}

    /**
     * What a rebuild did.
     *
     * @param designs how many designs the file has now
     * @param added the IDs of the new ones
     */
    public record Outcome(String file, int designs, List<String> added) {}

    /** Goes through these sizes, and saves the file after each gain. A file that is not there is begun. */
    public static Outcome run(Path file, List<Size> sizes, int effort, Progress progress) {
        DesignSearch.requireEffort(effort);
        StoredCatalogue catalogue = read(file);
        save(file, catalogue);
        List<String> added = new ArrayList<>();
        for (int i = 0; i < sizes.size(); i++) {
            progress.report("Rebuilding", (double) i / sizes.size());
            Optional<StoredDesign> better = better(sizes.get(i), catalogue, effort);
            if (better.isPresent()) {
                catalogue = catalogue.with(List.of(better.get()));
                save(file, catalogue);
                added.add(better.get().id());
            }
        }
        return new Outcome(file.toString(), catalogue.all().size(), List.copyOf(added));
    }

    private static Optional<StoredDesign> better(Size size, StoredCatalogue catalogue, int effort) {
        if (size.copies() > 0 || size.replicates() == 2) {
            return Optional.empty();
        }
        ClassicPool classic = ClassicPool.of(size);
        Candidate known = catalogue.of(size.treatments(), size.replicates()).stream()
                .map(Candidate::of)
                .reduce(classic.best(), Candidate::unlessBeatenBy);
        if (known.efficiency() > EfficiencyBounds.twoPlot(size.treatments(), size.replicates()) - Candidate.TIE) {
            return Optional.empty();
        }
        Candidate found = size.treatments() <= RegularGraphs.MOST_TREATMENTS
                ? RegularGraphs.best(size)
                : Candidate.of(DesignSearch.twoPlot(classic, effort, Progress.NONE));
        return found.efficiency() > known.efficiency() + Candidate.TIE
                ? Optional.of(StoredDesign.of(found.design()))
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
        try {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            StoredCatalogue catalogue = StoredCatalogue.parse(text);
            catalogue.all().forEach(StoredDesign::design);
            return catalogue;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        } catch (RuntimeException damaged) {
            throw new InputException(refusal, damaged);
        }
    }

    private static void save(Path file, StoredCatalogue catalogue) {
        AtomicFiles.write(file, catalogue.text().getBytes(StandardCharsets.UTF_8));
    }
}
