package org.furrow.sheets;

import java.util.Optional;

/** Counts the cells that are a number with one decimal mark only, such as 4,5 or 1,234.5. */
final class MarkEvidence {
    private int points;
    private int commas;

    /** One cell, by whether it is a number with each mark. */
    void add(boolean point, boolean comma) {
        points += point && !comma ? 1 : 0;
        commas += comma && !point ? 1 : 0;
    }

    void add(MarkEvidence other) {
        points += other.points;
        commas += other.commas;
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
