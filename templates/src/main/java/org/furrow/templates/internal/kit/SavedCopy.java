package org.furrow.templates.internal.kit;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.sheets.Header;
import org.furrow.sheets.SheetException;
import org.furrow.sheets.Sheets;
import org.furrow.templates.PrintOptions.Route;
import org.furrow.templates.internal.kit.Kit.Item;

/**
 * What lies where a file of the kit is to go. Data can be anywhere in a sheet: in a comment, a colour or another
 * worksheet. So a sheet is replaced only if it is exactly what Furrow writes for this plan, under some options.
 */
enum SavedCopy {
    /** Nothing, a page, or a sheet that no one has touched. */
    REPLACEABLE,
    /** The very sheet that was to be written. */
    CURRENT,
    /** A sheet that may hold someone's work. */
    CHANGED;

    /** The part of a workbook that says when it was made. */
    private static final String DATED_PART = "docProps/core.xml";

    static SavedCopy of(Path file, Item item, byte[] fresh) {
        if (!Files.exists(file)) {
            return REPLACEABLE;
        }
        try {
            return switch (item.document().form()) {
                case HTML, PDF -> REPLACEABLE;
                case CSV -> ofText(file, item, fresh);
                case XLSX -> ofWorkbook(file, item, fresh);
            };
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }

    private static SavedCopy ofText(Path file, Item item, byte[] fresh) throws IOException {
        if (holds(file, fresh)) {
            return CURRENT;
        }
        for (Route route : Route.values()) {
            if (item.document() == Document.SOWING_CSV && holds(file, SowingOrder.csv(item.portion(), route))) {
                return REPLACEABLE;
            }
        }
        return CHANGED;
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
    }

    private static SavedCopy ofWorkbook(Path file, Item item, byte[] fresh) throws IOException {
        try {
            if (holdsWorkbook(file, fresh)) {
                return CURRENT;
            }
            List<String> traits = Sheets.read(file).headers().stream()
                    .skip(FieldBookRow.HEADERS.size())
                    .map(Header::text)
                    .toList();
            return holdsWorkbook(file, Kit.workbook(item.portion(), traits)) ? REPLACEABLE : CHANGED;
        } catch (ZipException | EOFException | SheetException unreadable) {
            return CHANGED;
        }
    }

    /** Compares part by part, and unpacks no more of the saved file than the fresh one holds. */
    private static boolean holdsWorkbook(Path file, byte[] workbook) throws IOException {
        Path copy = Files.createTempFile("furrow", ".xlsx");
        try (ZipFile made = new ZipFile(Files.write(copy, workbook).toFile());
                ZipFile saved = new ZipFile(file.toFile())) {
            for (ZipEntry part : Collections.list(made.entries())) {
                ZipEntry twin = saved.getEntry(part.getName());
                if (twin == null || !(part.getName().equals(DATED_PART) || same(made, part, saved, twin))) {
                    return false;
                }
            }
            return made.size() == saved.size();
        } finally {
            Files.delete(copy);
        }
    }

    private static boolean same(ZipFile made, ZipEntry part, ZipFile saved, ZipEntry twin) throws IOException {
        try (InputStream fresh = made.getInputStream(part);
                InputStream old = saved.getInputStream(twin)) {
            byte[] content = fresh.readAllBytes();
            return Arrays.equals(content, old.readNBytes(content.length + 1));
        }
    }
}
