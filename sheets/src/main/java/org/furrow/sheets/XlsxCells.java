package org.furrow.sheets;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** A workbook's cell as the text that its user sees, but never rounded for display. */
final class XlsxCells {
    /** A spreadsheet keeps 15 digits; any further ones in the file are noise from binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final int LAST_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");
    private static final Pattern LEADING_ZEROS = Pattern.compile("00+");

    private XlsxCells() {}

    static boolean isNumber(Cell cell) {
        return cell.getValue() instanceof BigDecimal;
    }

    static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return number(cell, number.doubleValue());
        }
        if (cell.getValue() instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (cell.getValue() == null && cell.getType() == CellType.FORMULA) {
            // Never computed. Its text makes it a visible fault, not a lost value.
            return "=" + cell.getFormula();
        }
        return cell.getValue() == null
                ? Strings.nullToEmpty(cell.getRawValue())
                : cell.getValue().toString();
    }

    private static String number(Cell cell, double value) {
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        String format = cell.getDataFormatString() == null
                ? ""
                : LITERALS.matcher(cell.getDataFormatString()).replaceAll("");
        if (value >= 0 && value <= LAST_DAY && isDate(cell, format)) {
            LocalDateTime time = cell.asDate();
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        BigDecimal number = BigDecimal.valueOf(value).round(PRECISION);
        String text = (format.contains("%") ? number.movePointRight(2) : number)
                .stripTrailingZeros()
                .toPlainString();
        return value >= 0 && LEADING_ZEROS.matcher(format).matches()
                ? Strings.padStart(text, format.length(), '0')
                : text;
    }

    /** Formats 14 to 22 are the dates and times that are built into xlsx. */
    private static boolean isDate(Cell cell, String format) {
        Integer builtIn = cell.getDataFormatId();
        return (builtIn != null && builtIn >= 14 && builtIn <= 22)
                || DATE_PART.matcher(format).find();
    }
}
