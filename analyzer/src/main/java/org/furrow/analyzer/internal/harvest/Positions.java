package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Role;

/** Numbers the rows, or the columns, of a field from 1, whether the sheets count from 0 or write R1 or A. */
final class Positions {
    private final Role role;
    private final Map<String, Integer> numbers = new HashMap<>();

    Positions(List<Sheet> sheets, Role role) {
        this.role = role;
        for (Sheet sheet : sheets) {
            for (int row = 0; sheet.has(role) && row < sheet.size(); row++) {
                numbers.computeIfAbsent(sheet.cell(row, role), Labels::whole);
            }
        }
        numbers.keySet().removeIf(Labels::isBlank);
        List<String> labels = new ArrayList<>(numbers.keySet());
        numbers.values().removeIf(number -> number == Labels.NOT_A_NUMBER);
        if (numbers.isEmpty()) {
            labels.sort(Comparator.comparingInt(String::length).thenComparing(Labels::compare));
            labels.forEach(label -> numbers.put(label, numbers.size() + 1));
        }
        int lowest = numbers.values().stream().min(Integer::compare).orElse(1);
        numbers.replaceAll((label, number) -> number + Math.max(0, 1 - lowest));
    }

    /** The position in a row of a sheet; 0 if it has none, or text where the others have numbers. */
    int of(Sheet sheet, int row) {
        return sheet.has(role) ? numbers.getOrDefault(sheet.cell(row, role), 0) : 0;
    }
}
