package org.furrow.sheets;

import com.google.common.base.CharMatcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes xlsx. */
final class XlsxWriter {
    private static final String TEXT_FORMAT = "@";
    private static final int NARROWEST = 10;
    private static final int WIDEST = 60;
    private static final LocalDateTime UNDATED = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final Pattern LIKE_A_CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private XlsxWriter() {}

    static byte[] write(String sheetName, List<String> headers, List<List<String>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Furrow", null)) {
            // Excel refuses a worksheet's name that is empty, or starts or ends with an apostrophe.
            String name = CharMatcher.anyOf("' ").trimFrom(sheetName.replace('\'', ' '));
            Worksheet sheet = workbook.newWorksheet(name.isEmpty() ? "Sheet1" : name);
            sheet.freezePane(0, 1);
            sheet.repeatRows(0);
            for (int column = 0; column < headers.size(); column++) {
                writeColumn(sheet, column, headers.get(column), rows);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return repacked(out.toByteArray());
    }

    /**
     * The same parts in a plain zip. The library's own has 64-bit sizes that a {@link java.util.zip.ZipInputStream}
     * cannot follow, and the Field Book app reads a workbook through one.
     */
    private static byte[] repacked(byte[] workbook) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Archive parts = Archive.of("The workbook", workbook);
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (String part : parts.names()) {
                ZipEntry entry = new ZipEntry(part);
                entry.setTimeLocal(UNDATED);
                zip.putNextEntry(entry);
                try (InputStream in = parts.open(part)) {
                    in.transferTo(zip);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** A spreadsheet takes _x0041_ for the code of a character, unless its underscore is itself written by code. */
    private static String escaped(String text) {
        return text.contains("_x") ? LIKE_A_CODE.matcher(text).replaceAll("_x005F_") : text;
    }

    private static void writeColumn(Worksheet sheet, int column, String header, List<List<String>> rows) {
        sheet.value(0, column, escaped(header));
        sheet.style(0, column).format(TEXT_FORMAT).bold().fillColor("E7E6E6").set();
        int longest = 0;
        for (int row = 0; row < rows.size(); row++) {
            String cell = column < rows.get(row).size() ? rows.get(row).get(column) : "";
            if (!cell.isEmpty()) {
                sheet.value(row + 1, column, escaped(cell));
                longest = Math.max(longest, cell.length());
            }
        }
        if (longest > 0) {
            sheet.range(1, column, rows.size(), column)
                    .style()
                    .format(TEXT_FORMAT)
                    .set();
        }
        sheet.width(column, Math.min(WIDEST, Math.max(NARROWEST, Math.max(longest, header.length()) + 3)));
    }
}
