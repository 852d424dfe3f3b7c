package org.furrow.analyzer.internal.harvest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises what a spreadsheet makes of a name that it takes for a number, a date or a time. */
final class SpreadsheetDamage {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}([.,]\\d{0,40})?|\\.\\d{1,40})(e[+-]?\\d{1,3})?");
    private static final Pattern PART = Pattern.compile("\\d{1,4}|\\p{L}+");
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4}|\\p{L}{3,9})([-/. ]{0,2}(\\d{1,4}|\\p{L}{3,9})){1,2}\\.?");
    private static final Pattern MIDNIGHT = Pattern.compile("[ t]0?0:00(:00)?$");
    private static final Pattern TIME =
            Pattern.compile("(?:\\d{4}-\\d\\d-\\d\\dt)?(\\d{1,4}):(\\d{1,4})(?::00)?(?: ([ap])m)?");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final int FIRST_SERIAL = 36_526;
    private static final int LAST_SERIAL = 73_050;

    /** Each month in English, with its short forms in English, German, French, Spanish, Portuguese and Dutch. */
    private static final List<String> MONTHS = List.of(
            " january jan janv ene ",
            " february feb févr fev ",
            " march mar mär mrz mars mrt ",
            " april apr avr abr ",
            " may mai mei ",
            " june jun juin ",
            " july jul juil ",
            " august aug août ago ",
            " september sep sept set ",
            " october oct okt out ",
            " november nov ",
            " december dec dez déc dic ");

    private SpreadsheetDamage() {}

    /** Whether a spreadsheet could have saved the name as this cell. */
    static boolean explains(String name, String cell) {
        String from = name.toLowerCase(Locale.ROOT);
        String to = cell.toLowerCase(Locale.ROOT);
        if (NUMBER.matcher(from).matches() && NUMBER.matcher(to).matches()) {
            BigDecimal was = new BigDecimal(from.replace(',', '.'));
            BigDecimal is = new BigDecimal(to.replace(',', '.'));
            // A spreadsheet never puts zeros in front, and rounds only what it shows with an exponent.
            return !to.matches("0\\d.*")
                    && is.compareTo(to.contains("e") ? was.round(new MathContext(is.precision())) : was) == 0;
        }
        return from.contains(":") ? minutes(from) >= 0 && minutes(from) == minutes(to) : isSameDate(from, to);
    }

    private static int minutes(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return -1;
        }
        int hours = Integer.parseInt(time.group(1));
        if (time.group(3) != null) {
            hours = hours % 12 + (time.group(3).equals("p") ? 12 : 0);
        }
        return hours * 60 + Integer.parseInt(time.group(2));
    }

    private static boolean isSameDate(String name, String cell) {
        int serial = Labels.whole(cell);
        String date = serial >= FIRST_SERIAL && serial <= LAST_SERIAL
                ? DAY_ZERO.plusDays(serial).toString()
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
            int value =
                    Character.isDigit(part.group().charAt(0)) ? Integer.parseInt(part.group()) : month(part.group());
            if (value < 0 || (value >= 100 && value < 1900)) {
                return new ArrayList<>();
            }
            parts.add(value % 100);
        }
        return parts;
    }

    private static int month(String word) {
        for (int month = 0; month < MONTHS.size(); month++) {
            if (MONTHS.get(month).contains(" " + word + " ")) {
                return month + 1;
            }
        }
        return -1;
    }
}
