package org.furrow.templates.internal.kit;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.furrow.sheets.Header;
import org.furrow.sheets.SheetException;
import org.furrow.sheets.Sheets;
import org.furrow.support.files.OutputFolder;
import org.furrow.templates.PrintOptions.Route;
import org.furrow.templates.internal.kit.Kit.Item;
import org.furrow.templates.internal.kit.KitDocument.Extension;

/**
 * Tells by its content what lies where a file of the kit is to go. Data can be anywhere in a sheet: in a comment, a
 * colour or another worksheet. So a sheet counts as untouched only if it is exactly what Furrow writes for this plan,
 * under some options. Pages and PDFs are known by their form in release 0.1.0.
 */
final class SavedCopy {
    /** The part of a workbook that says when it was made. */
    private static final String DATED_PART = "docProps/core.xml";

    private static final String PAGE_FORM =
            "\\s*<!DOCTYPE html>.*<title>Field plan .*/\\* Furrow's base stylesheet.*</section>\\s*</body>\\s*</html>\\s*";

    /** A program that saves notes in a PDF dates the change, or appends a trailer that points to the previous one. */
    private static final String PDF_FORM = "%PDF-(?!.*/ModDate)(?!.*/Prev \\d+(?!\\d| 0 R)).*"
            + "/Producer \\(openhtmltopdf\\.com\\).*/Creator \\(Furrow\\).*%%EOF\\s*";

    private SavedCopy() {}

    /** Whether a file that has no checksum is as Furrow wrote it. */
    static boolean isUntouched(Path file, Kit kit, Item item) throws IOException {
        return switch (item.document().extension()) {
            case PDF -> OutputFolder.endsMatch(file, PDF_FORM);
            case HTML -> OutputFolder.endsMatch(file, PAGE_FORM) || holds(file, kit.make(item, done -> {}));
            case XLSX -> isUntouchedWorkbook(file, item);
            default -> item.document() == KitDocument.SOWING_CSV && isSowingOrder(file, item);
        };
    }

    /** Whether a file is the very sheet that was to be written. */
    static boolean isCurrent(Path file, Item item, ByteSource fresh) {
        try {
            return Files.isRegularFile(file)
                    && (item.document().extension() == Extension.XLSX
                            ? holdsWorkbook(file, fresh.read())
                            : MoreFiles.asByteSource(file).contentEquals(fresh));
        } catch (NoSuchFileException | FileNotFoundException | ZipException | EOFException noSuchSheet) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }

    private static boolean isSowingOrder(Path file, Item item) throws IOException {
        for (Route route : Route.values()) {
            if (holds(file, SowingOrder.csv(item.covered(), route))) {
                return true;
            }
        }
        return false;
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
    }

    private static boolean isUntouchedWorkbook(Path file, Item item) {
        try {
            List<String> traits = Sheets.read(file).headers().stream()
                    .skip(item.covered().plan().fieldBookHeaders().size())
                    .map(Header::text)
                    .toList();
            return isCurrent(file, item, ByteSource.wrap(Kit.workbook(item.covered(), traits)));
        } catch (SheetException unreadable) {
            return false;
        }
    }

    /** Compares part by part, and unpacks no more of the saved file than the fresh one holds. */
    private static boolean holdsWorkbook(Path file, byte[] workbook) throws IOException {
        try (ZipInputStream made = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipFile saved = new ZipFile(file.toFile())) {
            int parts = 0;
            for (ZipEntry part = made.getNextEntry(); part != null; part = made.getNextEntry(), parts++) {
                ZipEntry twin = saved.getEntry(part.getName());
                if (twin == null || !(part.getName().equals(DATED_PART) || holds(saved, twin, made.readAllBytes()))) {
                    return false;
                }
            }
            return parts == saved.size();
        }
    }

    private static boolean holds(ZipFile saved, ZipEntry part, byte[] content) throws IOException {
        try (InputStream old = saved.getInputStream(part)) {
            return Arrays.equals(content, old.readNBytes(content.length + 1));
        }
    }
}
