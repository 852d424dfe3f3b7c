package org.furrow.sheets;

import java.util.List;
import java.util.Optional;

/** Counts the cells that are a number with one decimal mark only, such as 4,5 or 1,234.5. */
final class MarkEvidence {
    private int points;
    private int commas;

    void add(List<FileRow> lines, int column) {
        for (FileRow line : lines) {
            String text = line.cell(column);
            if (!line.isStoredAsNumber(column) && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
                boolean point = NumberText.isNumber(text, DecimalMark.POINT);
                boolean comma = NumberText.isNumber(text, DecimalMark.COMMA);
                points += point && !comma ? 1 : 0;
                commas += comma && !point ? 1 : 0;
            }
        }
    }

    Optional<DecimalMark> majority() {
        if (points + commas == 0) {
            return Optional.empty();
        }
        return Optional.of(commas > points ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    Optional<DecimalMark> unanimous() {
        return points > 0 && commas > 0 ? Optional.empty() : majority();
    }
}
