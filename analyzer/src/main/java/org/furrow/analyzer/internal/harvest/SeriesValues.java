package org.furrow.analyzer.internal.harvest;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.sheets.Header;
import org.furrow.sheets.NumberColumn;
import org.furrow.sheets.NumberColumn.Fault;

/**
 * What the cells of a series turn out to hold.
 *
 * @param kind whether they are measurements, and of which form
 * @param numbers their values; for a date a stand-in, since a {@link DayCount} needs the whole trial
 * @param dates the date of each cell that is one, by its text
 * @param meaning what the user is told of the reading; usually empty
 */
record SeriesValues(Content kind, NumberColumn numbers, Map<String, WrittenDate> dates, String meaning) {
    private static final Pattern DISEASE_RATING = Pattern.compile("(\\d{1,3}:?)?[RMS]{1,3}(/.*)?|\\d{1,3}/\\d{1,3}:.*");
    private static final Pattern CODES = Pattern.compile("\\d\\d?(:\\d\\d?){0,20}");
    private static final int MOST_CODES = 12;

    enum Content {
        /** At least half are plain numbers, so that any others are slips. */
        NUMBERS,
        /** All are numbers, dates or in one {@link WrittenMeasure}. */
        CONVERTED,
        /** Disease ratings or several categories in a cell, of which some may look like numbers. */
        CATEGORIES,
        /** Anything else. */
        TEXT
    }

    /** {@code text} gives a cell by its place among the plain numbers. */
    static SeriesValues read(Header header, NumberColumn plain, IntFunction<String> text) {
        Content kind = plain.isMostlyNumbers() ? Content.NUMBERS : Content.TEXT;
        if (plain.faults().isEmpty() && !DateColumn.namesDate(header) && !mayBeDates(plain, text)) {
            return new SeriesValues(kind, plain, Map.of(), "");
        }
        BitSet filled = new BitSet();
        plain.faults().forEach(fault -> filled.set(fault.index()));
        List<String> others = filled.stream().mapToObj(text).toList();
        IntStream.range(0, plain.values().length())
                .filter(i -> !Double.isNaN(plain.values().get(i)))
                .forEach(filled::set);
        List<String> all = filled.stream().mapToObj(text).toList();
        Map<String, WrittenDate> dates =
                others.isEmpty() && !DateColumn.namesDate(header) ? Map.of() : DateColumn.read(header, all);
        if (!dates.isEmpty()) {
            return ofDates(kind, plain.values().length(), filled, text, dates);
        }
        if (areCategories(others, all)) {
            return new SeriesValues(Content.CATEGORIES, plain, dates, "");
        }
        String doubt = kind == Content.NUMBERS && DateColumn.isSuspect(header, all)
                ? "the cells may be dates, but were analysed as plain numbers. If they are dates, write them as in"
                        + " 2026-06-30."
                : "";
        return WrittenMeasure.of(others, plain.values())
                .map(notation -> converted(kind, plain, text, notation))
                .orElse(new SeriesValues(kind, plain, dates, doubt));
    }

    /** The first number of most columns rules that out. */
    private static boolean mayBeDates(NumberColumn plain, IntFunction<String> text) {
        return IntStream.range(0, plain.values().length())
                .filter(i -> !Double.isNaN(plain.values().get(i)))
                .mapToObj(text)
                .allMatch(DateColumn::isDateLike);
    }

    private static SeriesValues ofDates(
            Content plain, int size, BitSet filled, IntFunction<String> text, Map<String, WrittenDate> dates) {
        List<Fault> faults = filled.stream()
                .filter(i -> !dates.containsKey(text.apply(i)))
                .mapToObj(
                        i -> new Fault(
                                i,
                                false,
                                "is not a date like the others. Correct it, or name it with --missing if it stands for no value"))
                .toList();
        ImmutableDoubleArray standIns = ImmutableDoubleArray.copyOf(IntStream.range(0, size)
                .mapToDouble(i -> filled.get(i) && dates.containsKey(text.apply(i)) ? 0 : Double.NaN));
        return new SeriesValues(kind(plain, faults), new NumberColumn(standIns, faults, ""), dates, "");
    }

    private static SeriesValues converted(
            Content kind, NumberColumn plain, IntFunction<String> text, WrittenMeasure notation) {
        double[] values = plain.values().toArray();
        List<Fault> faults = new ArrayList<>();
        List<String> read = new ArrayList<>();
        for (Fault fault : plain.faults()) {
            values[fault.index()] = notation.value().applyAsDouble(text.apply(fault.index()));
            if (Double.isNaN(values[fault.index()])) {
                faults.add(fault);
            } else {
                read.add(text.apply(fault.index()));
            }
        }
        NumberColumn numbers = new NumberColumn(ImmutableDoubleArray.copyOf(values), faults, plain.assumption());
        // Among plain numbers, 44;9 may be a slip for 44,9.
        String which = kind == Content.NUMBERS ? " That holds for " + CellText.quoted(read) + "." : "";
        return new SeriesValues(kind(kind, faults), numbers, Map.of(), notation.meaning() + which);
    }

    private static Content kind(Content plain, List<Fault> faults) {
        return plain == Content.TEXT && faults.isEmpty() ? Content.CONVERTED : plain;
    }

    /** The Field Book app writes a disease rating as 20:MS, and several categories as 1:3. */
    private static boolean areCategories(List<String> others, List<String> all) {
        if (others.isEmpty()) {
            return false;
        }
        if (others.stream().allMatch(DISEASE_RATING.asMatchPredicate())) {
            // A lone S or 1S is likelier a slip for 5.
            return others.stream().anyMatch(cell -> cell.contains(":"));
        }
        if (!all.stream().allMatch(CODES.asMatchPredicate())) {
            return false;
        }
        Set<String> codes =
                all.stream().flatMap(cell -> Stream.of(cell.split(":", -1))).collect(Collectors.toSet());
        return codes.size() <= MOST_CODES;
    }
}
