package org.furrow.sheets;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a number format makes of a stored number. All kinds of workbook go through here, so a cell reads alike in each.
 *
 * @param digits the width to which zeros are put in front
 */
record CellFormat(Shown shown, int digits) {
    static final CellFormat GENERAL = new CellFormat(Shown.NUMBER, 0);
    static final CellFormat PERCENT = new CellFormat(Shown.PERCENT, 0);
    static final CellFormat DATE = new CellFormat(Shown.DATE, 0);

    /** A spreadsheet keeps 15 digits; any further ones in the file are noise from binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final int LAST_DAY = 2_958_465;
    private static final double MILLISECONDS_IN_A_DAY = 86_400_000;
    /** Excel counts a 29 February 1900, so its days before this one are shifted by one. */
    private static final int FIRST_OF_MARCH_1900 = 61;

    private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final LocalDateTime DAY_ZERO_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();
    private static final int LONGEST_CODE = 255;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");
    private static final Pattern LEADING_ZEROS = Pattern.compile("00+");

    /** What the number stands for. */
    enum Shown {
        NUMBER,
        PERCENT,
        DATE
    }

    /** The format of this number in xlsx and xls, with its code if the workbook spells one out. */
    static CellFormat of(int id, @Nullable String code) {
        if (isBuiltInDate(id) && (code == null || id <= 22)) {
            return DATE;
        }
        if (code == null) {
            return id == 9 || id == 10 || id == 67 || id == 68 ? PERCENT : GENERAL;
        }
        String bare = LITERALS.matcher(code.substring(0, Math.min(code.length(), LONGEST_CODE)))
                .replaceAll("");
        if (DATE_PART.matcher(bare).find()) {
            return DATE;
        }
        return bare.contains("%") ? PERCENT : padded(LEADING_ZEROS.matcher(bare).matches() ? bare.length() : 0);
    }

    static CellFormat padded(int digits) {
        return new CellFormat(Shown.NUMBER, digits);
    }

    /** Besides the Western ones, 27 to 36 and 50 to 58 are Chinese, Japanese and Korean, and 71 to 81 Thai. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
    }

    /** A date or time is stored as a count of days, from 1900 or from 1904. */
    WorkbookCell cell(double value, boolean from1904) {
        if (!Double.isFinite(value)) {
            return WorkbookCell.of("#NUM!");
        }
        if (shown == Shown.DATE && value >= 0 && value <= LAST_DAY) {
            LocalDateTime zero = from1904 ? DAY_ZERO_1904 : DAY_ZERO.plusDays(value < FIRST_OF_MARCH_1900 ? 1 : 0);
            return text(zero.plus(Math.round(value * MILLISECONDS_IN_A_DAY), ChronoUnit.MILLIS));
        }
        BigDecimal number =
                (value == (int) value ? BigDecimal.valueOf((int) value) : BigDecimal.valueOf(value)).round(PRECISION);
        String text = (shown == Shown.PERCENT ? number.movePointRight(2) : number)
                .stripTrailingZeros()
                .toPlainString();
        return new WorkbookCell(
                value >= 0 ? Strings.padStart(text, digits, '0') : text,
                shown == Shown.PERCENT ? WorkbookCell.StoredAs.PERCENT : WorkbookCell.StoredAs.NUMBER);
    }

    /** A date, a time or both that are stored as ISO 8601 text, read as their count of days would be. */
    static WorkbookCell ofIso(String iso, boolean from1904) {
        String local = iso.replaceFirst("(Z|[+-]\\d\\d:\\d\\d)$", "").replaceFirst("(\\.\\d{9})\\d+$", "$1");
        LocalDateTime time;
        if (local.indexOf('-') < 0) {
            time = (from1904 ? DAY_ZERO_1904 : DAY_ZERO).with(LocalTime.parse(local.replace("T", "")));
        } else {
            time = LocalDateTime.parse(local.contains("T") ? local : local + "T00:00");
        }
        LocalDateTime rounded = time.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
        boolean shifted = !rounded.isBefore(DAY_ZERO) && rounded.isBefore(DAY_ZERO.plusDays(FIRST_OF_MARCH_1900));
        return text(shifted ? rounded.plusDays(1) : rounded);
    }

    private static WorkbookCell text(LocalDateTime time) {
        return WorkbookCell.of(
                time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().toString()
                        : time.toString());
    }
}
