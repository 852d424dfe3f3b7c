package org.furrow.analyzer.internal.harvest;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.furrow.support.text.Words;

/** Reads one column of a sheet as names that a plan knows, allowing for case, spacing and a spreadsheet's damage. */
final class PlanNames {
    private final List<String> names;
    private final Set<String> known;
    private final Supplier<Set<String>> written;
    private final Map<String, List<String>> meanings = new HashMap<>();
    /** The first cell that was accepted for each name. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Map<String, String> damaged = new TreeMap<>();

    /** {@code written} gives all of the column's cells. */
    PlanNames(List<String> names, Supplier<Set<String>> written) {
        this.names = names;
        this.known = new HashSet<>(names);
        this.written = written;
    }

    /** Whether a cell stands for the name that the plan has in its place. */
    boolean agrees(String cell, String planned) {
        if (cell.equals(planned)) {
            spellings.putIfAbsent(planned, cell);
            return true;
        }
        String text = CellText.tidy(cell);
        // A spreadsheet changes a name in one way, so a second form that may as well be another name is not trusted.
        if (!mayStandFor(text, planned)
                || (!spellings.getOrDefault(planned, text).equals(text)
                        && !meanings(text).equals(List.of(planned)))) {
            return false;
        }
        spellings.putIfAbsent(planned, text);
        if (!CellText.folded(text).equals(CellText.folded(planned))
                && !SpreadsheetDamage.isGuardedForm(planned, text)) {
            damaged.put(planned, text);
        }
        return true;
    }

    private boolean mayStandFor(String text, String name) {
        if (CellText.folded(text).equals(CellText.folded(name))) {
            return text.equals(name) || !known.contains(text);
        }
        // Where 0 and 00 are both names, a 0 stands for 00 only in a sheet that has lost every 00.
        return (SpreadsheetDamage.explains(name, text) || LetterDamage.explains(name, text))
                && !(known.contains(text) && written.get().contains(name));
    }

    /** The names that a cell may stand for. */
    List<String> meanings(String cell) {
        return meanings.computeIfAbsent(
                CellText.tidy(cell),
                text -> known.contains(text)
                        ? List.of(text)
                        : names.stream().filter(name -> mayStandFor(text, name)).toList());
    }

    void warnOfDamage(Sheet sheet, Remarks remarks) {
        if (!damaged.isEmpty()) {
            remarks.warn(sheet.name()
                    + ": a spreadsheet has turned names into dates, times or numbers, or dropped their zeros or accents."
                    + " The plan's names were used: "
                    + Words.list(damaged.entrySet().stream()
                            .map(name -> CellText.quoted(name.getKey()) + " for " + CellText.quoted(name.getValue()))
                            .toList())
                    + ".");
        }
    }
}
