package org.furrow.templates.internal.kit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.internal.AtomicFiles;
import org.furrow.catalogue.internal.Words;
import org.furrow.templates.KitResult;
import org.furrow.templates.internal.kit.Kit.Item;
import org.furrow.templates.internal.pdf.PdfPrinter;

/** Puts a kit's files in a folder, around any sheets that are in use there. */
public final class KitFolder {
    private KitFolder() {}

    public static KitResult write(Kit kit, Path folder, Progress progress) {
        kit.items().forEach(item -> checkPlace(folder.resolve(item.name())));
        List<String> warnings = new ArrayList<>(kit.warnings());
        Map<String, byte[]> contents = makeAll(kit, progress);
        List<Path> written = new ArrayList<>();
        List<Path> kept = new ArrayList<>();
        Map<Path, byte[]> changes = new LinkedHashMap<>();
        for (Item item : kit.items()) {
            Path file = folder.resolve(item.name());
            byte[] content = Objects.requireNonNull(contents.get(item.name()));
            SavedCopy copy = SavedCopy.of(file, item, content);
            if (copy == SavedCopy.REPLACEABLE) {
                changes.put(file, content);
            }
            (copy == SavedCopy.CHANGED ? kept : written).add(file);
        }
        AtomicFiles.writeAll(changes);
        if (!kept.isEmpty()) {
            warnings.add(Words.list(kept)
                    + (kept.size() == 1
                            ? " has been changed and may hold data, so it was kept."
                            : " have been changed and may hold data, so they were kept.")
                    + " For a fresh copy, rename the old one first.");
        }
        return new KitResult(written, kept, warnings);
    }

    private static Map<String, byte[]> makeAll(Kit kit, Progress progress) {
        Map<String, byte[]> contents = new HashMap<>();
        for (Document document : Document.values()) {
            PdfPrinter printer = kit.printer();
            for (Item item : kit.items()) {
                if (item.document() == document) {
                    DoubleConsumer done = fraction -> progress.report("Making " + item.name(), fraction);
                    done.accept(0);
                    contents.put(item.name(), kit.make(item, printer, done));
                }
            }
        }
        return contents;
    }

    private static void checkPlace(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, where the field kit needs to write a file. Rename it.");
        }
        AtomicFiles.fileInTheWay(file.getParent()).ifPresent(above -> {
            throw new InputException(above + " is a file, where the field kit needs a folder. Rename it, or"
                    + " choose another folder.");
        });
    }
}
