package org.furrow.sheets;

import java.nio.charset.StandardCharsets;

/** Tells from its first bytes what kind of file this is. */
final class FileSignatures {
    private FileSignatures() {}

    /** Whether the file is packed as an xlsx is. Other well-known kinds that are not text are refused by name. */
    static boolean isWorkbook(String name, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new SheetException(name + " is an old .xls workbook, or one locked with a password."
                    + " Save it as .xlsx without a password, or as CSV.");
        }
        if (start.startsWith("%PDF-")) {
            throw new SheetException(name + " is a PDF. Give the table as CSV, TSV or xlsx.");
        }
        if (start.startsWith("\u001f\u008b")) {
            throw new SheetException(name + " is compressed with gzip. Unpack it first.");
        }
        return start.startsWith("PK\u0003\u0004");
    }
}
