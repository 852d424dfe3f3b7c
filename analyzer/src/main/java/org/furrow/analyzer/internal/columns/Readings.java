package org.furrow.analyzer.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.furrow.catalogue.TrialKind;

/**
 * Finds the readings of a sheet that its values allow. Each step settles one matter, and branches where the values allow
 * several answers. Of the finished readings, those that leave least unexplained are kept. One is the sheet's; several are
 * a question for the user.
 */
public final class Readings {
    /** More answers would not be read. The later matters then wait until the first are answered. */
    private static final int MOST_ANSWERS = 14;

    private static final int MOST_BRANCHES = 400;
    /** The branches times the rows, which keeps a large sheet quick. */
    private static final int MOST_WORK = 1_000_000;

    private int branches;

    private enum Step {
        TREATMENTS,
        ORIGINS,
        REPEATED_ROWS,
        NAMES,
        SUBDIVISIONS,
        FACTOR_UNITS,
        DESIGN,
        SPARE_COLUMNS;

        /** The same reading with more settled, or its branches. */
        List<ColumnReading> from(ColumnReading reading) {
            if (reading.rows() < 2
                    || (this != TREATMENTS && reading.treatments().isEmpty())) {
                return List.of(reading);
            }
            return switch (this) {
                case TREATMENTS -> new TreatmentColumns(reading).find();
                case ORIGINS -> new OriginColumns(reading).check();
                case REPEATED_ROWS -> RepeatedRows.tellApart(reading);
                case NAMES -> new EntryLabels(reading).find();
                case SUBDIVISIONS -> new Subdivisions(reading).find();
                case FACTOR_UNITS -> new FactorUnits(reading).find();
                case DESIGN -> new ShownDesign(reading).conclude();
                case SPARE_COLUMNS -> new SpareColumns(reading).setAside();
            };
        }
    }

    /**
     * A reading, finished or up to its next question.
     *
     * @param unexplained the least that it or any of its branches leaves unexplained
     * @param branches those of them that leave no more; none if it is finished, or was not followed
     */
    private record Branch(ColumnReading reading, int unexplained, List<Branch> branches) {}

    private Readings(int rows) {
        branches = Math.min(MOST_BRANCHES, Math.max(MOST_ANSWERS, MOST_WORK / Math.max(1, rows)));
    }

    /** The kinds that could serve sheets which show these. */
    public static List<TrialKind> common(Set<TrialKind> shown) {
        return ShownDesign.common(shown);
    }

    /** The readings that complete what the user and the headers say, the likeliest first. */
    public static List<ColumnReading> of(ColumnReading start) {
        List<Branch> answers = List.of(new Readings(start.rows()).follow(start, List.of(Step.values())));
        while (answers.stream().anyMatch(answer -> !answer.branches().isEmpty())) {
            List<Branch> further = new ArrayList<>();
            answers.forEach(
                    answer -> further.addAll(answer.branches().isEmpty() ? List.of(answer) : answer.branches()));
            if (further.size() > MOST_ANSWERS && answers.size() > 1) {
                break;
            }
            answers = further;
        }
        return answers.stream().map(Branch::reading).toList();
    }

    private Branch follow(ColumnReading reading, List<Step> steps) {
        for (int at = 0; at < steps.size(); at++) {
            List<ColumnReading> ways = steps.get(at).from(reading);
            if (ways.size() > 1) {
                // Rows may repeat for several reasons, so that step is taken again.
                int next = steps.get(at) == Step.REPEATED_ROWS ? at : at + 1;
                return best(reading, ways, steps.subList(next, steps.size()));
            }
        }
        return new Branch(reading, reading.choices().isEmpty() ? 0 : Unexplained.in(reading), List.of());
    }

    /** Ways that cannot all be followed are all kept. */
    private Branch best(ColumnReading reading, List<ColumnReading> ways, List<Step> steps) {
        branches -= ways.size();
        boolean followed = branches >= 0;
        List<Branch> all = new ArrayList<>();
        ways.forEach(way -> all.add(followed ? follow(way, steps) : new Branch(way, 0, List.of())));
        int least = all.stream().mapToInt(Branch::unexplained).min().orElseThrow();
        all.removeIf(branch -> branches >= 0 && branch.unexplained() > least);
        return new Branch(reading, least, all);
    }
}
