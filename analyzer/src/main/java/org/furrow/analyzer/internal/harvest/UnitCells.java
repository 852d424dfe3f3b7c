package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.analyzer.internal.shapes.Units;
import org.furrow.sheets.NumberColumn;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Words;

/** Reads a column that has a unit after its numbers, as in "12.5 kg". */
final class UnitCells {
    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+\u2212]?[.,]?\\d[\\d.,]*+(?: \\d{3}[\\d.,]*+)?) ?+(\\D.{0,15})");

    /** With no more than one cell in so many at fault, the column is a trait and they are slips. */
    private static final int FEW = 4;

    private UnitCells() {}

    /**
     * The numbers without their commonest unit; empty if none of the cells at fault has one. A cell in another unit is
     * at fault, since a trait is analysed in the unit that the user chose.
     */
    static Optional<SeriesValues> read(Series series, NumberColumn plain) {
        Multiset<String> units = LinkedHashMultiset.create();
        plain.faults().forEach(fault -> unit(series.text(fault.index())).ifPresent(units::add));
        if (units.isEmpty()) {
            return Optional.empty();
        }
        String unit = Collections.max(units.elementSet(), Comparator.comparingInt(units::count));
        // Among plain numbers, a lone 5d is likelier a slip of the finger than five days.
        if (plain.isMostlyNumbers() && unit.matches("[dhlm]")) {
            return Optional.empty();
        }
        TableDraft bare =
                new TableDraft(series.sheet().table(), List.of(series.header().text()));
        for (int i = 0; i < plain.values().length(); i++) {
            Matcher parts = WITH_UNIT.matcher(series.text(i));
            boolean own = unit(series.text(i)).filter(unit::equals).isPresent() && parts.matches();
            bare.rewrite(series.row(i), series.column(), own ? parts.group(1) : series.text(i));
            bare.endRow(series.row(i));
        }
        NumberColumn numbers = bare.table().numbers(0);
        List<NumberColumn.Fault> faults = numbers.faults().stream()
                .map(fault -> unit(series.text(fault.index()))
                                .filter(other -> !other.equals(unit))
                                .isPresent()
                        ? new NumberColumn.Fault(
                                fault.index(), true, "is not in " + unit + ", as the others are. Write it in " + unit)
                        : fault)
                .toList();
        NumberColumn read = new NumberColumn(numbers.values(), faults, numbers.assumption());
        SeriesValues.Content kind = SeriesValues.Content.NUMBERS;
        if (!plain.isMostlyNumbers()) {
            kind = FEW * faults.size() <= read.numbers() ? SeriesValues.Content.CONVERTED : SeriesValues.Content.TEXT;
        }
        String which = plain.isMostlyNumbers()
                ? " That holds for "
                        + CellText.quoted(plain.faults().stream()
                                .map(fault -> series.text(fault.index()))
                                .toList()) + "."
                : "";
        return Optional.of(new SeriesValues(kind, read, Map.of(), "the values were read in " + unit + "." + which))
                .filter(values -> read.isMostlyNumbers());
    }

    private static Optional<String> unit(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return parts.matches() && Units.isUnit(parts.group(2))
                ? Optional.of(Words.lower(parts.group(2)))
                : Optional.empty();
    }
}
