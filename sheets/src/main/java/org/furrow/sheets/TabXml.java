package org.furrow.sheets;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.furrow.sheets.Tab.Purpose;
import org.furrow.sheets.Tab.TabCell;

/** The XML of one {@link Tab}, and of the styles that its cells name by their places. */
final class TabXml {
    /** With more, a number is shown with a power of ten. */
    private static final int MOST_DECIMALS = 7;

    private static final int LONGEST_TEXT = 32_767;
    private static final int NARROWEST = 9;
    private static final int WIDEST = 50;

    /** A sheet of no more characters across is printed on one page's width. */
    private static final int PAGE_WIDTH = 200;

    /** Room for the button that sorts a column. */
    private static final int BUTTON = 3;

    private static final int TEXT = 1;
    private static final int TITLE = 2;
    private static final int HEADING = 3;
    private static final int HEADING_OF_NUMBERS = 4;
    private static final int SORTING_HEADING_OF_NUMBERS = 5;

    /** The style of a whole number, after which comes one for each further decimal. */
    private static final int WHOLE = 6;

    /** The lowest number that a workbook's own number format can have. */
    private static final int OWN_FORMAT = 164;

    private final Tab tab;
    private final StringBuilder cells = new StringBuilder();
    private final int[] widths;

    private TabXml(Tab tab) {
        this.tab = tab;
        widths = new int[tab.rows.stream().mapToInt(List::size).max().orElse(0)];
    }

    static String styles() {
        String text = "<xf numFmtId='49' borderId='0' xfId='0' applyNumberFormat='1' applyFont='1' applyFill='1' ";
        String heading = text + "fontId='1' fillId='2' applyAlignment='1'><alignment horizontal='";
        StringBuilder formats = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf numFmtId='0' fontId='0' fillId='0' borderId='0' xfId='0'/>"
                + text + "fontId='0' fillId='0'/>" + text + "fontId='1' fillId='0'/>"
                + heading + "left'/></xf>" + heading + "right'/></xf>" + heading + "right' indent='2'/></xf>");
        int count = MOST_DECIMALS + 2;
        for (int decimals = 0; decimals < count; decimals++) {
            String code = decimals > MOST_DECIMALS ? "0.000E+00" : decimals == 0 ? "0" : "0." + "0".repeat(decimals);
            formats.append("<numFmt numFmtId='" + (OWN_FORMAT + decimals) + "' formatCode='" + code + "'/>");
            styles.append("<xf numFmtId='" + (OWN_FORMAT + decimals)
                    + "' fontId='0' fillId='0' borderId='0' xfId='0' applyNumberFormat='1'/>");
        }
        String font = "<sz val='11'/><name val='Calibri'/><family val='2'/></font>";
        return "<styleSheet xmlns='" + TabWriter.MAIN + "'><numFmts count='" + count + "'>" + formats + "</numFmts>"
                + "<fonts count='2'><font>" + font + "<font><b/>" + font + "</fonts>"
                + "<fills count='3'><fill><patternFill patternType='none'/></fill><fill><patternFill patternType='gray125'/></fill>"
                + "<fill><patternFill patternType='solid'><fgColor rgb='FFE7E6E6'/></patternFill></fill></fills>"
                + "<borders count='1'><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
                + "<cellStyleXfs count='1'><xf numFmtId='0' fontId='0' fillId='0' borderId='0'/></cellStyleXfs>"
                + "<cellXfs count='" + (WHOLE + count) + "'>" + styles + "</cellXfs>"
                + "<cellStyles count='1'><cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles></styleSheet>";
    }

    static String of(Tab tab) {
        return new TabXml(tab).sheet();
    }

    private String sheet() {
        String[] letters = new String[widths.length];
        Arrays.setAll(letters, Table::columnLetter);
        for (int row = 0; row < tab.rows.size(); row++) {
            cells.append("<row r='").append(row + 1).append("'>");
            for (int column = 0; column < tab.rows.get(row).size(); column++) {
                add(row, column, letters[column]);
            }
            cells.append("</row>");
        }
        StringBuilder columns = new StringBuilder();
        int across = 0;
        for (int column = 1; column <= widths.length; column++) {
            int width = Math.max(NARROWEST, Math.min(WIDEST, widths[column - 1] + 2));
            columns.append("<col min='" + column + "' max='" + column + "' width='" + width + "' customWidth='1'/>");
            across += width;
        }
        return "<worksheet xmlns='" + TabWriter.MAIN + "'><sheetPr><pageSetUpPr fitToPage='"
                + (across <= PAGE_WIDTH ? 1 : 0) + "'/></sheetPr>"
                + "<sheetViews><sheetView workbookViewId='0'>" + frozen() + "</sheetView></sheetViews>"
                + (columns.isEmpty() ? "" : "<cols>" + columns + "</cols>") + "<sheetData>" + cells + "</sheetData>"
                + (tab.tableRows > 0 ? "<autoFilter ref='A1:" + tab.lastColumn() + tab.tableRows + "'/>" : "")
                + "<pageSetup orientation='landscape' fitToHeight='0'/></worksheet>";
    }

    private String frozen() {
        return tab.tableRows == 0
                ? ""
                : "<pane xSplit='" + tab.frozenColumns + "' ySplit='1' topLeftCell='"
                        + Table.columnLetter(tab.frozenColumns) + "2' activePane='"
                        + (tab.frozenColumns > 0 ? "bottomRight" : "bottomLeft") + "' state='frozen'/>";
    }

    private void add(int row, int column, String letter) {
        TabCell cell = tab.rows.get(row).get(column);
        boolean isNumber = Double.isFinite(cell.number);
        if (!isNumber && cell.text.isEmpty()) {
            return;
        }
        cells.append("<c r='").append(letter).append(row + 1).append("' s='").append(style(row, column));
        if (isNumber) {
            cells.append("'><v>")
                    .append(NumberOutput.toString(cell.number, true))
                    .append("</v></c>");
        } else {
            cells.append("' t='inlineStr'><is><t xml:space='preserve'>")
                    .append(escaped(TabWriter.cut(cell.text, LONGEST_TEXT)))
                    .append("</t></is></c>");
        }
        widths[column] = Math.max(widths[column], width(cell) + (row == 0 && tab.tableRows > 0 ? BUTTON : 0));
    }

    private int style(int row, int column) {
        TabCell cell = tab.rows.get(row).get(column);
        if (Double.isFinite(cell.number)) {
            return WHOLE + Math.min(cell.decimals, MOST_DECIMALS + 1);
        }
        if (cell.purpose != Purpose.HEADING) {
            return cell.purpose == Purpose.TITLE ? TITLE : TEXT;
        }
        for (List<TabCell> below : tab.rows.subList(row + 1, tab.rows.size())) {
            if (below.size() <= column) {
                break;
            }
            if (Double.isFinite(below.get(column).number)) {
                return row < tab.tableRows ? SORTING_HEADING_OF_NUMBERS : HEADING_OF_NUMBERS;
            }
        }
        return HEADING;
    }

    private static int width(TabCell cell) {
        if (Double.isFinite(cell.number)) {
            return 3 + (int) Math.log10(Math.max(1, Math.abs(cell.number))) + Math.min(cell.decimals, MOST_DECIMALS);
        }
        return cell.purpose == Purpose.VALUE || cell.purpose == Purpose.HEADING ? cell.text.length() : 0;
    }

    /** A character that XML cannot hold is written by its code, as _x0001_, and so is the underscore of text that looks like one. */
    static String escaped(String text) {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < ' ' && c != '\n' && c != '\t') || c >= '\ufffe' || (c == '_' && looksLikeCode(text, i))) {
                xml.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('_');
            } else if ("<>&'".indexOf(c) >= 0) {
                xml.append("&#").append((int) c).append(';');
            } else {
                xml.append(c);
            }
        }
        return xml.toString();
    }

    private static boolean looksLikeCode(String text, int at) {
        return text.startsWith("_x", at) && text.substring(at).matches("(?s)_x\\p{XDigit}{4}_.*");
    }
}
