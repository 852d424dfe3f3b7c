package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.furrow.analyzer.HarvestException;
import org.furrow.analyzer.HarvestException.Problem;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;
import org.furrow.support.text.Words;

/** Collects the problems and warnings of a reading, so that the user gets them all in one go. */
final class Remarks {
    /** A problem that runs down a whole column must not bury the others. */
    private static final int SHOWN_OF_A_KIND = 25;

    private record ProblemKind(Sheet sheet, int column, String cure) {}

    private record Found(ProblemKind kind, Table.Place place, String cause) {
        int row() {
            return place.row();
        }

        String message() {
            return cause + " " + kind.cure;
        }
    }

    private final List<Found> problems = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private final Set<String> ofModel = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** A warning that bears on the model, and so is shown before the results. */
    void warnOfModel(String warning) {
        ofModel.add(warning);
    }

    List<String> warningsOfModel() {
        return List.copyOf(ofModel);
    }

    /** Something that was concluded about the sheets, and needs no action. */
    void note(String note) {
        notes.add(note);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> warnings() {
        Set<String> all = new LinkedHashSet<>(ofModel);
        all.addAll(warnings);
        return List.copyOf(all);
    }

    /** A problem of a whole sheet. */
    void problem(Sheet sheet, String cause, String cure) {
        problem(sheet, RoleColumns.NONE, RoleColumns.NONE, cause, cure);
    }

    void problem(Sheet sheet, int row, Role role, String cause, String cure) {
        problem(sheet, row, sheet.roles().of(role), cause, cure);
    }

    /** A problem of a cell. Problems of one column with the same cure are of one kind. */
    void problem(Sheet sheet, int row, int column, String cause, String cure) {
        problems.add(
                new Found(new ProblemKind(sheet, column, cure), sheet.table().place(row, column), cause));
    }

    void refuseIfAny() {
        if (problems.isEmpty()) {
            return;
        }
        problems.sort(Comparator.comparingInt((Found found) -> found.kind.sheet.index())
                .thenComparingInt(Found::row)
                .thenComparingInt(found -> found.kind.column));
        List<String> lines = new ArrayList<>();
        Map<ProblemKind, List<Integer>> rows = new LinkedHashMap<>();
        List<Problem> records = new ArrayList<>();
        for (Found found : problems) {
            List<Integer> alike = rows.computeIfAbsent(found.kind, kind -> new ArrayList<>());
            alike.add(found.row());
            if (alike.size() <= SHOWN_OF_A_KIND) {
                lines.add(place(found.kind.sheet, found.place, found.row()) + ": "
                        + (alike.size() == 1 ? found.message() : found.cause));
            }
            records.add(new Problem(found.kind.sheet.name(), found.row(), found.place.letters(), found.message()));
        }
        rows.forEach((kind, alike) -> {
            if (alike.size() > SHOWN_OF_A_KIND) {
                lines.add(place(kind.sheet, kind.sheet.table().place(RoleColumns.NONE, kind.column), 0)
                        + ": more of the same in rows " + Words.list(alike.subList(SHOWN_OF_A_KIND, alike.size()))
                        + ".");
            }
        });
        String heading =
                lines.size() == 1 ? "" : "The harvest has " + Words.count(problems.size(), "problem") + ".\n  ";
        throw new HarvestException(heading + String.join("\n  ", lines), records);
    }

    private static String place(Sheet sheet, Table.Place cell, int row) {
        String place = sheet.name() + (row == 0 ? "" : ", row " + row);
        if (cell.letters().isEmpty()) {
            return place;
        }
        String header = CellText.tidy(cell.header());
        return place + ", column " + cell.letters() + (header.isEmpty() ? "" : " (" + header + ")");
    }
}
