package org.furrow.generator.internal.plan;

import com.google.common.base.CaseFormat;
import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.Unit;

/**
 * The units of one kind in a complete split-plot or strip-plot, and their error. An effect is estimated among the largest
 * units that hold one level of each of its factors, and the error there is the replicates' interaction with those effects.
 *
 * @param unit the kind of unit
 * @param effectDf the degrees of freedom of the effects that are estimated here
 */
record Stratum(Unit unit, int effectDf) {
    /** The strata that hold effects, from the largest unit, for factors with these numbers of levels. */
    static List<Stratum> allOf(Structure structure, List<Integer> levels) {
        List<Stratum> strata = new ArrayList<>();
        for (Unit unit : structure.units()) {
            List<Unit> holders = unit.fromLargest();
            int cells = holders.stream()
                    .flatMap(holder -> structure.factorsOn(holder).stream())
                    .mapToInt(levels::get)
                    .reduce(1, Math::multiplyExact);
            int above = strata.stream()
                    .filter(larger -> holders.contains(larger.unit))
                    .mapToInt(Stratum::effectDf)
                    .sum();
            if (cells - 1 > above) {
                strata.add(new Stratum(unit, cells - 1 - above));
            }
        }
        return strata;
    }

    int errorDf(int replicates) {
        return effectDf * (replicates - 1);
    }

    /** Its name before "error": "main-plot". */
    String adjective() {
        return unit.noun().replace(' ', '-');
    }

    /** Its name at the start of a figure's key: "mainPlot". */
    String key() {
        return CaseFormat.LOWER_HYPHEN.to(CaseFormat.LOWER_CAMEL, adjective());
    }
}
