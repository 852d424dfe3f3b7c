package org.furrow.sheets;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Writes tables as CSV and xlsx, and reads them back in whatever form a spreadsheet saved them. */
public final class Sheets {
    private Sheets() {}

    /**
     * A table as UTF-8 CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe, which {@link
     * #read} takes off again. Negative numbers stay numbers.
     */
    public static byte[] csv(List<String> headers, List<List<String>> rows) {
        return CsvWriter.write(headers, rows);
    }

    /** A table as a workbook with a frozen header. Every filled cell is text; empty cells take numbers. */
    public static byte[] xlsx(String sheetName, List<String> headers, List<List<String>> rows) {
        return XlsxWriter.write(sheetName, headers, rows);
    }

    /** As {@link #read(Path, ReadOptions)}, with nothing known beforehand. */
    public static Table read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * The table in a CSV, TSV, xlsx, xls, ods or HTML file, or in a zip of CSV files. The form is told from the
     * contents, not from the file's name.
     *
     * @throws SheetException if the file holds no table, is past the limits, or has several worksheets that could be
     *     meant
     */
    public static Table read(Path file, ReadOptions options) {
        List<Table> tables = readAll(file, options);
        if (tables.size() > 1) {
            throw new SheetException("Only one worksheet of " + file + " can be used here. Give --sheet once.");
        }
        return tables.get(0);
    }

    /**
     * As {@link #read(Path, ReadOptions)}, with a table for each worksheet that the options name, or for each field in a
     * zip of the Field Book app.
     */
    public static List<Table> readAll(Path file, ReadOptions options) {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file)) {
            throw new SheetException(file + " is a folder. Name the CSV file or the workbook in it.");
        }
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), FileSignatures.START)) {
            byte[] start = in.readNBytes(FileSignatures.START);
            in.unread(start);
            FileSignatures.FileKind kind = FileSignatures.of(name, start);
            if (kind == FileSignatures.FileKind.ZIP && Files.isRegularFile(file)) {
                return Workbooks.read(name, () -> Archive.of(name, file), options);
            }
            Limits.checkBytes(file.toString(), Files.size(file));
            // A pipe has no size, so what is read is measured too.
            byte[] bytes = in.readNBytes(Limits.BYTES + 1);
            Limits.checkBytes(file.toString(), bytes.length);
            return switch (kind) {
                case TEXT ->
                    List.of(DelimitedText.read(
                            name, "", TextDecoding.decode(name, bytes, options.values.encoding), options));
                case ZIP -> Workbooks.read(name, () -> Archive.of(name, bytes), options);
                default -> Workbooks.read(name, kind, bytes, options);
            };
        } catch (NoSuchFileException e) {
            throw new SheetException("There is no file " + file + ". Check its name and folder.", e);
        } catch (AccessDeniedException e) {
            throw new SheetException("You have no permission to read " + file + ".", e);
        } catch (IOException e) {
            throw new SheetException(file + " cannot be read: " + e.getMessage(), e);
        }
    }
}
