package org.furrow.templates.internal.kit;

import com.google.common.collect.Maps;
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
import org.furrow.support.files.OutputFolder;
import org.furrow.support.text.Words;
import org.furrow.templates.KitResult;
import org.furrow.templates.internal.kit.Kit.Item;
import org.furrow.templates.internal.pdf.PdfPrinter;

/** Puts a kit's files in a folder, around any sheets that are in use there. A page or PDF in the way is refused. */
public final class KitFolder {
    private KitFolder() {}

    public static KitResult write(Kit kit, Path folder, Progress progress) {
        Map<String, Item> items = Maps.uniqueIndex(kit.items(), Item::name);
        OutputFolder output = OutputFolder.at(
                folder,
                (name, file) -> SavedCopy.isUntouched(file, kit, Objects.requireNonNull(items.get(name))),
                InputException::new);
        output.requirePlaces(items.keySet());
        output.requireRoom(Maps.filterValues(items, Item::isPage).keySet(), List.of());
        List<String> warnings = new ArrayList<>(kit.warnings());
        Map<String, byte[]> contents = makeAll(kit, progress);
        List<String> inUse = output.notReplaceable(
                Maps.filterValues(items, item -> !item.isPage()).keySet());
        List<Path> written = new ArrayList<>();
        List<Path> kept = new ArrayList<>();
        Map<String, byte[]> changes = new LinkedHashMap<>();
        items.forEach((name, item) -> {
            Path file = folder.resolve(name);
            byte[] content = Objects.requireNonNull(contents.get(name));
            // A sheet that needs no change is left alone, as a spreadsheet may have it open.
            if (!item.isPage() && SavedCopy.isCurrent(file, item, content)) {
                written.add(file);
            } else if (inUse.contains(name)) {
                kept.add(file);
            } else {
                changes.put(name, content);
                written.add(file);
            }
        });
        output.write(changes);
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
        for (KitDocument document : KitDocument.values()) {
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
}
