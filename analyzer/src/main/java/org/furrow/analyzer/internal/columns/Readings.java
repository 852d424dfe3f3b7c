package org.furrow.analyzer.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.furrow.catalogue.TrialKind;

/**
 * Finds every reading of a sheet that its values allow. Each step settles one matter, and where the values allow several
 * answers it branches. One reading at the end is the sheet's; several are a question for the user.
 */
public final class Readings {
    /** More would not be read. The later matters then wait until the first is answered. */
    static final int MOST = 14;

    private enum Step {
        TREATMENTS,
        ORIGINS,
        REPEATED_ROWS,
        NAMES,
        SUBDIVISIONS,
        FACTOR_UNITS,
        DESIGN,
        SPARE_COLUMNS;

        List<ColumnReading> from(ColumnReading reading) {
            if (reading.rows() < 2
                    || (this != TREATMENTS && reading.treatments().isEmpty())) {
                return List.of(reading);
            }
            return switch (this) {
                case TREATMENTS -> new TreatmentColumns(reading).find();
                case ORIGINS -> new OriginColumns(reading).check();
                case REPEATED_ROWS -> RepeatedRows.tellApart(reading);
                case NAMES -> new EntryColumns(reading).find();
                case SUBDIVISIONS -> new Subdivisions(reading).find();
                case FACTOR_UNITS -> new FactorUnits(reading).find();
                case DESIGN -> new ShownDesign(reading).conclude();
                case SPARE_COLUMNS -> {
                    new SpareColumns(reading).setAside();
                    yield List.of(reading);
                }
            };
        }
    }

    private Readings() {}

    /** The kinds that could serve sheets which show these. */
    public static List<TrialKind> common(Set<TrialKind> shown) {
        return ShownDesign.common(shown);
    }

    /** The readings that complete what the user and the headers say, the likeliest first. */
    public static List<ColumnReading> of(ColumnReading start) {
        List<ColumnReading> readings = List.of(start);
        for (Step step : Step.values()) {
            List<ColumnReading> next = new ArrayList<>();
            for (ColumnReading reading : readings) {
                next.addAll(step.from(reading));
            }
            if (next.size() > MOST && readings.size() > 1) {
                break;
            }
            readings = next;
        }
        return readings;
    }
}
