package org.furrow.sheets;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;

/** Tells from its first bytes what kind of file this is. */
final class FileSignatures {
    /** So many bytes are looked at. */
    static final int START = 8192;

    /** The kinds of file that are read. */
    enum FileKind {
        ZIP,
        XLS,
        FLAT_ODS,
        HTML,
        TEXT
    }

    private FileSignatures() {}

    /** Well-known kinds that are not read are refused by name. */
    static FileKind of(String name, byte[] bytes) {
        String start = text(bytes);
        if (start.startsWith("PK\u0003\u0004") || start.startsWith("PK\u0005\u0006")) {
            return FileKind.ZIP;
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return FileKind.XLS;
        }
        if (start.startsWith("\t\0\4\0") || start.startsWith("\t\2\6\0") || start.startsWith("\t\4\6\0")) {
            throw Unreadable.tooOld(name);
        }
        if (start.startsWith("%PDF-")) {
            throw new SheetException(name + " is a PDF. Give the table as CSV or as a workbook.");
        }
        if (start.startsWith("\u001f\u008b")) {
            throw new SheetException(name + " is compressed with gzip. Unpack it first.");
        }
        return ofText(name, start);
    }

    /** Databases often export markup under the name of a workbook. */
    private static FileKind ofText(String name, String start) {
        String markup = start.replace("\0", "")
                .replace("\u00ef\u00bb\u00bf", "")
                .replace("\u00ff\u00fe", "")
                .replace("\u00fe\u00ff", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        if (markup.startsWith("mime-version:")) {
            throw Unreadable.otherKind(name, "a web archive");
        }
        if (!markup.startsWith("<")) {
            return FileKind.TEXT;
        }
        if (markup.contains("<office:document ")) {
            return FileKind.FLAT_ODS;
        }
        if (!markup.contains("<html") && (markup.startsWith("<?xml") || markup.startsWith("<workbook"))) {
            throw Unreadable.otherKind(name, "XML");
        }
        return Stream.of("<html", "<!doctype html", "<table").anyMatch(markup::contains)
                ? FileKind.HTML
                : FileKind.TEXT;
    }

    /** The start of a file, with one character for each byte. */
    static String text(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, START), StandardCharsets.ISO_8859_1);
    }
}
