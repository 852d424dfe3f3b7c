package org.furrow.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.furrow.catalogue.Structure.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureTest {
    @ParameterizedTest
    @CsvSource({
        "crd-6-4, residual, entry@residual",
        "square-6-1, replicate row column residual, entry@residual",
        "latin-16-6, replicate block residual, entry@residual",
        "f3x2-rcb-6-4, replicate block residual, factor1@residual factor2@residual",
        "strip-4-3-3, replicate mainStrip subStrip residual, main@mainStrip sub@subStrip",
        "strip-4-3-2-3, replicate mainStrip subStrip subPlot residual, main@mainStrip sub@subStrip subsub@residual",
        "split-3-2-3-3, replicate wholePlot subPlot residual, main@wholePlot sub@subPlot subsub@residual",
        "f2x2x3-split-4-3-5, replicate wholePlot residual, main1@wholePlot main2@wholePlot sub@residual",
        "F2x2x3-SPLIT-2-6-5, replicate wholePlot residual, main@wholePlot sub1@residual sub2@residual"
    })
    void anIdNamesItsUnitsAndWhatTheyCarry(String id, String units, String factors) {
        Structure structure = Structure.ofId(id);

        assertThat(structure.units()).map(Unit::key).containsExactly(units.split(" "));
        assertThat(structure.factors())
                .map(factor -> factor.name() + "@" + factor.unit().key())
                .containsExactly(factors.split(" "));
        assertThat(structure.factors()).allMatch(factor -> structure.units().contains(factor.unit()));
    }

    @Test
    void anEntryGivesBackItsLevels() {
        assertThat(Entry.of(1, List.of("a:b")).levels()).containsExactly("a:b");
        assertThat(Entry.of(1, List.of("0", "dry", "x", "0")).levels()).containsExactly("0", "dry", "x", "0");
    }
}
