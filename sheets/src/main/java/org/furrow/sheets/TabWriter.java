package org.furrow.sheets;

import com.google.common.base.CharMatcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.furrow.sheets.Tab.Purpose;
import org.furrow.sheets.Tab.TabCell;
import org.furrow.support.text.Words;

/** Writes {@link Tab}s as xlsx. */
final class TabWriter {
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 32_767;
    private static final int NARROWEST = 9;
    private static final int WIDEST = 50;

    /** With more, a number is shown with a power of ten. */
    private static final int MOST_DECIMALS = 7;

    /** Room for the button that sorts a column. */
    private static final int BUTTON = 3;

    private static final CharMatcher NOT_IN_A_NAME =
            CharMatcher.anyOf("[]:*?/\\'\ufffe\uffff").or(CharMatcher.javaIsoControl());

    private TabWriter() {}

    static byte[] write(List<Tab> tabs) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // Excel keeps this name for itself.
        Set<String> taken = new HashSet<>(Set.of("history"));
        try (Workbook workbook = new Workbook(out, "Furrow", null)) {
            // The parts are compressed when they are repacked.
            workbook.setCompressionLevel(0);
            tabs.forEach(tab -> fill(workbook.newWorksheet(name(tab.name, taken)), tab));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return XlsxWriter.repacked(out.toByteArray());
    }

    /** A name that Excel takes: short, without certain signs, and unlike every other in more than case. */
    private static String name(String wanted, Set<String> taken) {
        String plain = Words.tidy(NOT_IN_A_NAME.replaceFrom(wanted, ' ')).replaceAll("_(?=x\\p{XDigit}{4}_)", " ");
        String stem = plain.isBlank() ? "Sheet" : plain;
        for (int copy = 1; ; copy++) {
            String number = copy == 1 ? "" : " (" + copy + ")";
            String name = cut(stem, LONGEST_NAME - number.length()).strip() + number;
            if (taken.add(Words.lower(name))) {
                return name;
            }
        }
    }

    private static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
    }

    private static void fill(Worksheet sheet, Tab tab) {
        Map<Integer, Integer> widths = new TreeMap<>();
        for (int row = 0; row < tab.rows.size(); row++) {
            List<TabCell> cells = tab.rows.get(row);
            for (int column = 0; column < cells.size(); column++) {
                TabCell cell = cells.get(column);
                put(sheet, row, column, cell);
                if (cell.purpose == Purpose.HEADING && isOverNumbers(tab, row, column)) {
                    sheet.style(row, column)
                            .horizontalAlignment(tab.tableRows > 0 ? "center" : "right")
                            .set();
                }
                widths.merge(column, width(cell) + (row == 0 && tab.tableRows > 0 ? BUTTON : 0), Math::max);
            }
        }
        widths.forEach((column, width) -> sheet.width(column, Math.max(NARROWEST, Math.min(WIDEST, width + 2))));
        if (tab.tableRows > 0) {
            sheet.freezePane(tab.frozenColumns, 1);
            sheet.repeatRows(0);
            sheet.repeatCols(0, Math.max(0, tab.frozenColumns - 1));
            sheet.setAutoFilter(0, 0, tab.tableRows - 1, tab.rows.get(0).size() - 1);
        }
        sheet.pageOrientation("landscape");
        if (widths.values().stream()
                        .mapToInt(width -> Math.max(NARROWEST, width + 2))
                        .sum()
                < 4 * WIDEST) {
            sheet.setFitToPage(true);
            sheet.fitToHeight((short) 0);
        }
    }

    private static boolean isOverNumbers(Tab tab, int row, int column) {
        return tab.rows.stream()
                .skip(row + 1L)
                .takeWhile(cells -> cells.size() > column)
                .anyMatch(cells -> Double.isFinite(cells.get(column).number));
    }

    private static void put(Worksheet sheet, int row, int column, TabCell cell) {
        if (Double.isFinite(cell.number)) {
            sheet.value(row, column, cell.number);
            sheet.style(row, column).format(format(cell.decimals)).set();
        } else if (!cell.text.isEmpty()) {
            sheet.value(row, column, XlsxWriter.escaped(cut(cell.text, LONGEST_TEXT)));
            StyleSetter style = sheet.style(row, column).format("@");
            if (cell.purpose == Purpose.HEADING) {
                style.bold().fillColor("E7E6E6");
            } else if (cell.purpose == Purpose.TITLE) {
                style.bold();
            }
            style.set();
        }
    }

    private static String format(int decimals) {
        return decimals > MOST_DECIMALS ? "0.000E+00" : decimals == 0 ? "0" : "0." + "0".repeat(decimals);
    }

    private static int width(TabCell cell) {
        if (Double.isFinite(cell.number)) {
            return 2
                    + (int) Math.log10(Math.max(1, Math.abs(cell.number)))
                    + 1
                    + Math.min(cell.decimals, MOST_DECIMALS);
        }
        return cell.purpose == Purpose.VALUE || cell.purpose == Purpose.HEADING ? cell.text.length() : 0;
    }
}
