package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.furrow.catalogue.TrialKind;
import org.furrow.sheets.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One slip at a time is put into an invented trial of five entries in three replicates. */
class SheetSlipsTest extends HarvestFiles {
    private static final String CLEAN = """
            rep,entry,yield
            1,G-1,41.2
            1,G-11,47.9
            1,D'Arc,52.3
            1,Cedar,44.0
            1,B10,55.1
            2,G-1,42.6
            2,G-11,49.4
            2,D'Arc,50.8
            2,Cedar,45.7
            2,B10,57.2
            3,G-1,40.3
            3,G-11,46.5
            3,D'Arc,53.6
            3,Cedar,43.8
            3,B10,54.9
            """;

    private HarvestRequest request(String text) {
        return sheet(text).withDesign(TrialKind.BLOCKS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            2,G-1, @ 2,G1, @ 'G-1' (2 plots) and 'G1' (row 7)
            2,G-1, @ 2,g 01, @ 'g 01' (row 7)
            2,D'Arc @ 2,D’Arc @ 'D’Arc' (row 9)
            2,Cedar @ 2,Cédar @ 'Cédar' (row 10)
            2,Cedar @ 2,Cedra @ 'Cedar' (2 plots) and 'Cedra' (row 10)
            2,B10 @ 2,B1O @ 'B1O' (row 11)
            2,Cedar @ II,Cedar @ 'II' has a single plot: row 10, of 'Cedar'. The replicate '2' lacks that entry
            2,Cedar @ 22,Cedar @ '22' has a single plot
            4[15]\\.\\d|54.9 @ 999 @ is 999 in 3 plots
            4[15]\\.\\d @ -9 @ add --missing -9.
            41.2 @ 9999 @ add --missing 9999.
            """)
    void aSlipIsNamedWithItsCure(String right, String wrong, String warning) {
        assertThat(Harvests.read(request(CLEAN.replaceAll(right, wrong))).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void theCureEndsTheWarning() {
        HarvestRequest coded = request(CLEAN.replaceAll("4[15]\\.\\d", "999"));
        assertThat(Harvests.read(coded.withReadOptions(ReadOptions.defaults().withMissing(List.of("999"))))
                        .warnings())
                .isEmpty();
    }

    @Test
    void namesThatShareTheirReplicatesAreTwoEntries() {
        assertThat(Harvests.read(request(CLEAN.replace("G-11", "G1"))).warnings())
                .isEmpty();
    }

    @Test
    void aCheckThatIsAlwaysNearlyDeadHasNoCode() {
        String percent = CLEAN.replaceAll("(?<=B10,).*", "99").replaceAll(",[45](\\d\\.)", ",$1");
        assertThat(Harvests.read(request(percent)).warnings()).isEmpty();
    }
}
