package org.furrow.sheets;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.concurrent.Callable;

/** Reads every kind of file but plain text, for which none of these readers is loaded. */
final class Workbooks {
    private Workbooks() {}

    static List<Table> read(String name, Callable<Archive> zip, ReadOptions options) {
        return unlessDamaged(name, () -> {
            try (Archive archive = zip.call()) {
                return archive.tables(options);
            }
        });
    }

    static List<Table> read(String name, FileSignatures.FileKind kind, byte[] bytes, ReadOptions options) {
        return unlessDamaged(name, () -> {
            Worksheets worksheets = new Worksheets(name, options);
            switch (kind) {
                case XLS -> XlsReader.read(bytes, worksheets);
                case FLAT_ODS -> OdsReader.read(new ByteArrayInputStream(bytes), worksheets);
                default -> HtmlReader.read(bytes, options.values.encoding, worksheets);
            }
            return worksheets.chosen();
        });
    }

    private static List<Table> unlessDamaged(String name, Callable<List<Table>> reading) {
        try {
            return reading.call();
        } catch (SheetException e) {
            throw e;
        } catch (Exception e) {
            // The zip, XML and xls libraries signal damage with many kinds of exception.
            throw new SheetException(
                    name + " is damaged, or was not copied whole. Copy it again, or open it in a spreadsheet and save"
                            + " it as xlsx or CSV.",
                    e);
        }
    }
}
