package org.furrow.sheets;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads xlsx. */
final class XlsxReader {
    private XlsxReader() {}

    static List<Table> read(String name, byte[] bytes, ReadOptions options) {
        try {
            checkUnpackedSize(name, bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<Table> tables = new ArrayList<>();
                for (Sheet sheet : wanted(name, workbook.getSheets().toList(), options.worksheets())) {
                    List<Line> lines = lines(name, sheet);
                    tables.add(new Table(name, sheet.getName(), Table.Form.WORKBOOK, false, lines, options));
                }
                return options.worksheets().isEmpty() ? List.of(WorksheetChoice.of(name, tables, options)) : tables;
            }
        } catch (SheetException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The zip and XML readers signal damage with many kinds of unchecked exception.
            throw new SheetException(
                    name + " is damaged, or is not an xlsx workbook. Open it in a spreadsheet and save it as .xlsx or"
                            + " CSV.",
                    e);
        }
    }

    /** Goes by the sizes that the archive declares, and then, since they may be false, by what really comes out. */
    private static void checkUnpackedSize(String name, byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long unpacked = 0;
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                Limits.checkBytes(name, unpacked + part.getSize());
                try (InputStream in = zip.getInputStream(part)) {
                    unpacked += ByteStreams.exhaust(ByteStreams.limit(in, Limits.BYTES + 1L - unpacked));
                }
                Limits.checkBytes(name, unpacked);
            }
        }
    }

    private static List<Sheet> wanted(String file, List<Sheet> sheets, List<String> names) {
        if (names.isEmpty()) {
            return sheets.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
        }
        return names.stream()
                .map(name -> sheets.stream()
                        .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                        .findFirst()
                        .orElseThrow(() -> new SheetException(file + " has no worksheet '" + name + "'. It has: "
                                + String.join(
                                        ", ",
                                        sheets.stream().map(Sheet::getName).toList()) + ".")))
                .distinct()
                .toList();
    }

    private static List<Line> lines(String file, Sheet sheet) throws IOException {
        Lines lines = new Lines(file);
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEachOrdered(row -> {
                BitSet numbers = new BitSet();
                for (int column = 0; column < row.getCellCount(); column++) {
                    Cell cell = row.getCell(column);
                    lines.addCell(cell == null ? "" : XlsxCells.text(cell));
                    numbers.set(column, cell != null && XlsxCells.isNumber(cell));
                }
                lines.endRow(row.getRowNum(), numbers);
            });
        }
        return lines.all();
    }
}
