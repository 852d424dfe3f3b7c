package org.furrow.analyzer.internal.harvest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises what a spreadsheet makes of a name that it takes for a number, a date, a time or a truth value. */
final class SpreadsheetDamage {
    /** The apostrophe that keeps a CSV cell from running as a formula. A spreadsheet saves it as part of the text. */
    private static final Pattern GUARDED = Pattern.compile("'+[-=+@].*", Pattern.DOTALL);

    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}([.,]\\d{0,40})?|[.,]\\d{1,40})(e[+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?\\d{1,3}([., ])\\d{3}(\\1\\d{3}){0,9}([.,]\\d{1,40})?");
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,9}) (\\d{1,4})/([1-9]\\d{0,3})");
    private static final Pattern SYMBOL = Pattern.compile(" ?[%$€£¥] ?");
    private static final int DIGITS_KEPT = 15;

    private static final Pattern PART = Pattern.compile("\\d{1,4}|\\p{L}+");
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4}|\\p{L}{3,9})([-/. ]{0,2}(\\d{1,4}|\\p{L}{3,9})){1,2}\\.?");
    private static final Pattern MIDNIGHT = Pattern.compile("[ t]0?0:00(:00)?$");
    private static final int FIRST_SERIAL = 36_526;
    private static final int LAST_SERIAL = 73_050;

    private static final Pattern TIME =
            Pattern.compile("(\\d{1,5})(?::(\\d{1,5}))?(?::(\\d{1,5}))?([.,]\\d{1,9})?(?: ?([ap])m)?");
    private static final Pattern DURATION = Pattern.compile("(1899-12-3[01]|190[0-9]-\\d\\d-\\d\\d)(?:t(.+))?");
    private static final int DAY = 86_400;

    private static final Map<String, List<String>> TRUTHS = Map.of(
            "true", List.of("wahr", "vrai", "vero", "verdadero", "verdadeiro", "waar"),
            "false", List.of("falsch", "faux", "falso", "onwaar"));

    private SpreadsheetDamage() {}

    /** Whether a spreadsheet could have saved the name as this cell. */
    static boolean explains(String name, String cell) {
        String from = name.toLowerCase(Locale.ROOT);
        String to = cell.toLowerCase(Locale.ROOT);
        boolean withSeconds = from.matches("\\d{4}-.*\\d:\\d\\d") && to.equals(from + ":00");
        if (withSeconds
                || isGuardedForm(name, cell)
                || TRUTHS.getOrDefault(to, List.of()).contains(from)) {
            return true;
        }
        if (isNumber(from) && isNumber(to)) {
            return isSameNumber(from, to);
        }
        return Double.isNaN(seconds(from)) ? isSameDate(from, to) : isSameTime(seconds(from), to);
    }

    static boolean isGuardedForm(String name, String cell) {
        return !cell.equals(name) && unguarded(cell).equals(name);
    }

    /** A cell without the apostrophe that guarded it. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && GUARDED.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    /** Whether a spreadsheet may take this for a number, as it does 5%, $5, (5) and 1 1/2. */
    static boolean isNumber(String text) {
        return !values(text.toLowerCase(Locale.ROOT)).isEmpty();
    }

    /** The values that the text has in one language or another, without regard to a per cent sign. */
    private static List<BigDecimal> values(String text) {
        String bare = SYMBOL.matcher(text).replaceFirst("").replaceFirst("^\\((.+)\\)$|^(.+)-$", "-$1$2");
        List<BigDecimal> values = new ArrayList<>();
        if (NUMBER.matcher(bare).matches()) {
            values.add(new BigDecimal(bare.replace(',', '.')));
        }
        Matcher grouped = GROUPED.matcher(bare);
        if (grouped.matches()) {
            values.add(new BigDecimal(bare.replace(grouped.group(1), "").replace(',', '.')));
        }
        Matcher fraction = FRACTION.matcher(bare);
        if (fraction.matches()) {
            values.add(new BigDecimal(fraction.group(2))
                    .divide(new BigDecimal(fraction.group(3)), MathContext.DECIMAL128)
                    .add(new BigDecimal(fraction.group(1))));
        }
        return values;
    }

    /** A spreadsheet never puts zeros in front or a symbol beside, and rounds only what it cannot keep or show. */
    private static boolean isSameNumber(String name, String cell) {
        Matcher symbol = SYMBOL.matcher(cell);
        boolean shown = symbol.find();
        if (cell.matches("0\\d.*") || (shown && !name.contains(symbol.group().strip()))) {
            return false;
        }
        BigDecimal is = values(cell).get(0);
        for (BigDecimal was : values(name)) {
            List<BigDecimal> forms = new ArrayList<>(List.of(
                    was,
                    was.round(new MathContext(cell.contains("e") ? is.precision() : DIGITS_KEPT)),
                    was.round(new MathContext(DIGITS_KEPT, RoundingMode.DOWN))));
            if (shown) {
                forms.add(was.setScale(2, RoundingMode.HALF_UP));
            } else if (name.contains("%")) {
                forms.add(was.movePointLeft(2));
            }
            if (forms.stream().anyMatch(form -> form.compareTo(is) == 0)) {
                return true;
            }
        }
        return false;
    }

    /** The seconds in 100:30, 1:02:03 or 1 pm, or NaN. 10:20.5 is minutes and seconds. */
    private static double seconds(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || (time.group(2) == null && time.group(5) == null)) {
            return Double.NaN;
        }
        double first = Integer.parseInt(time.group(1));
        double second = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
        double fraction =
                time.group(4) == null ? 0 : Double.parseDouble(time.group(4).replace(',', '.'));
        if (time.group(3) == null && time.group(4) != null) {
            return first * 60 + second + fraction;
        }
        double hours =
                time.group(5) == null ? first : first % 12 + (time.group(5).equals("p") ? 12 : 0);
        return hours * 3600 + second * 60 + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3))) + fraction;
    }

    /** A time is saved as a time, as a number of days, or as a date that many days after the spreadsheet's first. */
    private static boolean isSameTime(double seconds, String cell) {
        Matcher duration = DURATION.matcher(cell);
        if (duration.matches()) {
            double time = duration.group(2) == null ? 0 : seconds(duration.group(2));
            return days(duration.group(1)).stream().anyMatch(days -> isClose(days * DAY + time, seconds));
        }
        if (NUMBER.matcher(cell).matches()) {
            return isClose(values(cell).get(0).doubleValue() * DAY, seconds);
        }
        // Minutes and seconds are shown without their hours.
        return cell.matches("\\d+:[0-5]\\d(\\D.*)?")
                && isClose(seconds(cell), cell.matches("\\d+:\\d+[.,]\\d+") ? seconds % 3600 : seconds);
    }

    /** Spreadsheets count a 29 February 1900 that never was, so 1 March stands for two days. */
    private static List<Long> days(String date) {
        int[] parts = Stream.of(date.split("-", -1)).mapToInt(Integer::parseInt).toArray();
        LocalDate day = LocalDate.of(parts[0], 1, 1).plusMonths(parts[1] - 1L).plusDays(parts[2] - 1L);
        long days = ChronoUnit.DAYS.between(WrittenDate.DAY_ZERO, day);
        if (days == 61) {
            return List.of(60L, 61L);
        }
        return List.of(days > 0 && days < 61 ? days - 1 : days);
    }

    private static boolean isClose(double seconds, double other) {
        return Math.abs(seconds - other) < 0.051;
    }

    private static boolean isSameDate(String name, String cell) {
        int serial = CellText.whole(cell);
        String date = serial >= FIRST_SERIAL && serial <= LAST_SERIAL
                ? WrittenDate.DAY_ZERO.plusDays(serial).toString()
                : MIDNIGHT.matcher(cell).replaceFirst("");
        List<Integer> wanted = parts(name);
        List<Integer> found = parts(date);
        // 2-1 is another name than 1-2, but 2-Jan and 1/2/2026 are dates.
        boolean isDate = found.size() == 3 || date.chars().anyMatch(Character::isLetter);
        return isDate && wanted.size() >= 2 && wanted.stream().allMatch(found::remove);
    }

    /** The day, month and year, in the order written and without the century; none if the text is no date. */
    private static List<Integer> parts(String text) {
        List<Integer> parts = new ArrayList<>();
        if (!DATE.matcher(text).matches() || text.chars().allMatch(Character::isDigit)) {
            return parts;
        }
        for (Matcher part = PART.matcher(text); part.find(); ) {
            int value = Character.isDigit(part.group().charAt(0))
                    ? Integer.parseInt(part.group())
                    : WrittenDate.month(part.group());
            if (value < 0 || (value >= 100 && value < 1900)) {
                return new ArrayList<>();
            }
            parts.add(value % 100);
        }
        return parts;
    }
}
