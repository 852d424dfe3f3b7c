package org.furrow.sheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;

/** Reads the xls of Excel 97 to 2003, record by record. No other class uses Apache POI. */
final class XlsReader {
    /** A cell and its place, from 0. */
    private record Placed(int row, int column, WorkbookCell cell) {}

    private final RecordFactoryInputStream records;
    private final Worksheets worksheets;
    private final List<BoundSheetRecord> listed = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private boolean from1904;

    private XlsReader(InputStream in, Worksheets worksheets) {
        this.records = new RecordFactoryInputStream(in, false);
        this.worksheets = worksheets;
    }

    static void read(byte[] bytes, Worksheets worksheets) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = container.getRoot();
            // A locked xlsx is kept in the same container as an xls.
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw Unreadable.locked(worksheets.file());
            }
            if (!root.hasEntryCaseInsensitive("Workbook")) {
                throw root.hasEntryCaseInsensitive("Book")
                        ? Unreadable.tooOld(worksheets.file())
                        : Unreadable.noWorkbook(worksheets.file());
            }
            try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))) {
                new XlsReader(in, worksheets).read();
            }
        } catch (EncryptedDocumentException e) {
            throw Unreadable.locked(worksheets.file());
        }
    }

    private void read() throws IOException {
        readWorkbook();
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(listed)) {
            boolean wanted = worksheets.meet(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden());
            List<Placed> cells = readWorksheet(wanted);
            if (wanted) {
                cells.sort(Comparator.comparingInt(Placed::row));
                for (int i = 0; i < cells.size(); i++) {
                    Placed placed = cells.get(i);
                    worksheets.put(placed.column(), placed.cell());
                    if (i + 1 == cells.size() || cells.get(i + 1).row() != placed.row()) {
                        worksheets.endRow(placed.row() + 1L, 1);
                    }
                }
                worksheets.endWorksheet(sheet.getSheetname(), false);
            }
        }
    }

    private void readWorkbook() throws IOException {
        Map<Integer, String> codes = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        for (Record record = next(); !(record instanceof EOFRecord); record = next()) {
            if (record instanceof BoundSheetRecord sheet) {
                listed.add(sheet);
            } else if (record instanceof FormatRecord format) {
                codes.put(format.getIndexCode(), format.getFormatString());
            } else if (record instanceof ExtendedFormatRecord style) {
                ids.add((int) style.getFormatIndex());
            } else if (record instanceof SSTRecord shared) {
                strings = shared;
            } else if (record instanceof DateWindow1904Record dates) {
                from1904 = dates.getWindowing() == 1;
            }
        }
        ids.forEach(id -> formats.add(CellFormat.of(id, codes.get(id))));
    }

    /** A chart begins and ends within its worksheet, and has cells of its own. */
    private List<Placed> readWorksheet(boolean wanted) throws IOException {
        List<Placed> cells = new ArrayList<>();
        int depth = 0;
        while (true) {
            Record record = next();
            if (record instanceof BOFRecord) {
                depth++;
            } else if (record instanceof EOFRecord && --depth == 0) {
                return cells;
            } else if (wanted && depth == 1 && record instanceof CellValueRecordInterface cell) {
                cells.add(new Placed(cell.getRow(), cell.getColumn(), cell(cell)));
            } else if (wanted && record instanceof MergeCellsRecord merges) {
                for (int i = 0; i < merges.getNumAreas(); i++) {
                    CellRangeAddress range = merges.getAreaAt(i);
                    worksheets.merge(range.getFirstRow() + 1L, range.getLastRow() + 1L, range.getFirstColumn());
                }
            } else if (depth == 1 && record instanceof StringRecord result && !cells.isEmpty()) {
                // The text that a formula gives follows that formula.
                Placed formula = cells.remove(cells.size() - 1);
                cells.add(new Placed(formula.row(), formula.column(), WorkbookCell.of(result.getString())));
            }
        }
    }

    private WorkbookCell cell(CellValueRecordInterface record) {
        if (record instanceof NumberRecord number) {
            return number(record, number.getValue());
        } else if (record instanceof LabelSSTRecord label) {
            return WorkbookCell.of(strings.getString(label.getSSTIndex()).getString());
        } else if (record instanceof LabelRecord label) {
            return WorkbookCell.of(label.getValue());
        } else if (record instanceof BoolErrRecord other) {
            return other.isError() ? error(other.getErrorValue()) : WorkbookCell.of(other.getBooleanValue());
        } else if (record instanceof FormulaRecord formula) {
            return switch (formula.getCachedResultType()) {
                case NUMERIC -> number(record, formula.getValue());
                case BOOLEAN -> WorkbookCell.of(formula.getCachedBooleanValue());
                case ERROR -> error(formula.getCachedErrorValue());
                default -> WorkbookCell.EMPTY;
            };
        }
        return WorkbookCell.EMPTY;
    }

    private WorkbookCell number(CellValueRecordInterface record, double value) {
        int style = Short.toUnsignedInt(record.getXFIndex());
        return (style < formats.size() ? formats.get(style) : CellFormat.GENERAL).cell(value, from1904);
    }

    private static WorkbookCell error(int code) {
        return WorkbookCell.of(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#VALUE!");
    }

    private Record next() throws IOException {
        Record record = records.nextRecord();
        if (record == null) {
            throw new IOException("The workbook ends too early");
        }
        return record;
    }
}
