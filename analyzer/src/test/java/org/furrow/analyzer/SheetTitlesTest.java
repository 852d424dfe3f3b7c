package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Sheets that hold an invented trial twice: A and B give 41, 52, 44 and 57 in two replicates, and then 31, 38, 34 and
 * 37. The second set is of another site, year or trait.
 */
class SheetTitlesTest extends HarvestFiles {
    private static final List<Double> FIRST = List.of(41.0, 52.0, 44.0, 57.0);
    private static final List<Double> SECOND = List.of(31.0, 38.0, 34.0, 37.0);

    private HarvestRequest lines(String text) {
        return sheet(text.replace('|', '\n'));
    }

    private static List<Double> at(Harvest harvest, String site) {
        return IntStream.range(0, harvest.plots().size())
                .filter(plot -> harvest.plots().get(plot).site().equals(site))
                .mapToObj(harvest.traits().get(0).values()::get)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            N @ S @ N|rep,entry,yield|1,A,41|1,B,52|2,A,44|2,B,57||S|rep,entry,yield|1,A,31|1,B,38|2,A,34|2,B,37
            Ames @ Boone @ Ames|entry,R1,R2|A,41,44|B,52,57||Boone|entry,R1,R2|A,31,34|B,38,37
            Ames @ Boone @ Site: Ames|entry,R1,R2|A,41,44|B,52,57||Site: Boone|entry,R2,R1|A,34,31|B,37,38
            Dry @ Wet @ rep,entry,yield|Dry,,|1,A,41|1,B,52|2,A,44|2,B,57|Wet,,|1,A,31|1,B,38|2,A,34|2,B,37
            Ames @ Boone @ entry,yield|Ames,|Rep 1,|A,41|B,52|Rep 2,|A,44|B,57|Boone,|Rep 1,|A,31|B,38|Rep 2,|A,34|B,37
            Ames @ Boone @ Ames,,,Boone,,|rep,entry,y,rep,entry,y|1,A,41,1,A,31|1,B,52,1,B,38|2,A,44,2,A,34|2,B,57,2,B,37
            2024 @ 2025 @ entry,2024,,2025,|,I,II,I,II|A,41,44,31,34|B,52,57,38,37
            N @ S @ field,rep,entry,variable,value|N,1,A,y,41|N,1,B,y,52|N,2,A,y,44|N,2,B,y,57|S,1,A,y,31|S,1,B,y,38|S,2,A,y,34|S,2,B,y,37
            """)
    void theSecondSetIsOfAnotherEnvironment(String first, String second, String text) {
        Harvest harvest = Harvests.read(lines(text));
        assertThat(harvest.traits()).hasSize(1);
        assertThat(at(harvest, first)).isEqualTo(FIRST);
        assertThat(at(harvest, second)).isEqualTo(SECOND);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            yield|rep,entry,value|1,A,41|1,B,52|2,A,44|2,B,57||oil|rep,entry,value|1,A,31|1,B,38|2,A,34|2,B,37
            yield|entry,R1,R2|A,41,44|B,52,57||oil|entry,R1,R2|A,31,34|B,38,37
            rep,entry,yield|1,A,41|1,B,52|2,A,44|2,B,57||entry,rep,oil|B,1,38|A,1,31|A,2,34|B,2,37
            entry,yieldRep1,yieldRep2,oilRep1,oilRep2|A,41,44,31,34|B,52,57,38,37
            rep,entry,item,amount,notes|1,A,yield,41,wet|1,A,oil,31,|1,B,yield,52,|1,B,oil,38,|2,A,yield,44,|2,A,oil,34,|2,B,yield,57,|2,B,oil,37,
            """)
    void theSecondSetIsOfAnotherTrait(String text) {
        Harvest harvest = Harvests.read(lines(text));
        assertThat(harvest.traits()).extracting(Variate::name).containsExactly("yield", "oil");
        assertThat(harvest.traits()).map(HarvestFiles::values).containsExactly(FIRST, SECOND);
    }

    @Test
    void replicatesMayStandSideBySideWithinSites() {
        HarvestRequest request = lines("entry,Ames,,Boone,|,R1,R2,R1,R2|A,41,44,31,34|B,52,57,38,37");
        assertThat(Harvests.read(request).reading().notes())
                .anyMatch(note -> note.contains("--side-by-side environments"));
        assertThat(at(Harvests.read(request.withSideBySide(SideBySide.ENVIRONMENTS)), "Boone"))
                .isEqualTo(SECOND);
    }

    @Test
    void aTitleOverOtherPlotsIsNoSite() {
        assertThat(firstTrait(lines("Wheat|rep,entry,yield|1,A,41|1,B,52||Page two|rep,entry,yield|2,A,44|2,B,57")))
                .isEqualTo(FIRST);
    }

    @Test
    void withoutPlotNumbersADateMayBeThatOfSowing() {
        String dated = "rep,entry,y,date|1,A,41,#|1,B,52,#|2,A,44,#|2,B,57,#|1,A,31,$|1,B,38,$|2,A,34,$|2,B,37,$";
        assertThat(refusal(lines(dated.replace("#", "2026-08-01").replace("$", "2026-08-15"))))
                .contains("--trait-by date", "--factor date");
    }
}
