package org.furrow.templates.internal.kit;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.support.files.OutputFolder;
import org.furrow.support.text.Words;
import org.furrow.templates.KitResult;
import org.furrow.templates.internal.kit.Kit.Item;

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
        try (MadeFiles made = new MadeFiles(kit)) {
            return replace(items, made.makeAll(progress), output, folder, warnings);
        }
    }

    private static KitResult replace(
            Map<String, Item> items,
            Map<String, ByteSource> contents,
            OutputFolder output,
            Path folder,
            List<String> warnings) {
        List<String> inUse = output.notReplaceable(
                Maps.filterValues(items, item -> !item.isPage()).keySet());
        List<Path> written = new ArrayList<>();
        List<Path> kept = new ArrayList<>();
        Map<String, ByteSource> changes = new LinkedHashMap<>();
        items.forEach((name, item) -> {
            Path file = folder.resolve(name);
            ByteSource content = Objects.requireNonNull(contents.get(name));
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
        output.writeFrom(changes);
        if (!kept.isEmpty()) {
            warnings.add(Words.list(kept)
                    + (kept.size() == 1
                            ? " has been changed and may hold data, so it was kept."
                            : " have been changed and may hold data, so they were kept.")
                    + " For a fresh copy, rename the old one first.");
        }
        return new KitResult(written, kept, warnings);
    }
}
