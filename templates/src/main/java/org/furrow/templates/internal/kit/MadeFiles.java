package org.furrow.templates.internal.kit;

import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.io.ByteSource;
import com.google.common.io.FileBackedOutputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.furrow.catalogue.Progress;
import org.furrow.templates.internal.kit.Kit.Item;
import org.furrow.templates.internal.pdf.PdfPrinter;

/**
 * A kit's files, from their making until all can be written. Those of a usual plan are made side by side, in memory.
 * Those of a large one are made in turn and wait in temporary files, so that memory holds only one at a time.
 */
final class MadeFiles implements AutoCloseable {
    private static final int MOST_PLOTS_IN_MEMORY = 20_000;

    private final Kit kit;
    private final boolean large;
    private final Map<String, FileBackedOutputStream> files = new ConcurrentHashMap<>();
    private final Map<String, Double> done = new HashMap<>();
    private double total;

    MadeFiles(Kit kit) {
        this.kit = kit;
        large = kit.plots() > MOST_PLOTS_IN_MEMORY;
    }

    /** Every file's content, by its name. */
    Map<String, ByteSource> makeAll(Progress progress) {
        List<List<Item>> kinds = List.copyOf(
                Multimaps.asMap(Multimaps.index(kit.items(), Item::document)).values());
        (large ? kinds.stream() : kinds.parallelStream()).forEach(items -> {
            PdfPrinter printer = kit.printer();
            for (Item item : items) {
                DoubleConsumer share = fraction -> report(item, fraction, progress);
                share.accept(0);
                FileBackedOutputStream file = new FileBackedOutputStream(large ? 0 : Integer.MAX_VALUE);
                files.put(item.name(), file);
                kit.write(item, printer, share, new BufferedOutputStream(file));
                share.accept(1);
            }
        });
        return Maps.transformValues(files, FileBackedOutputStream::asByteSource);
    }

    private synchronized void report(Item item, double fraction, Progress progress) {
        double before = done.getOrDefault(item.name(), 0.0);
        done.put(item.name(), Math.max(before, fraction));
        total += Math.max(0, fraction - before);
        progress.report("Making the field kit", Math.min(1, total / kit.items().size()));
    }

    @Override
    public void close() {
        for (FileBackedOutputStream file : files.values()) {
            try {
                file.reset();
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot remove a temporary file", e);
            }
        }
    }
}
