package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a common year 28 June is day 179, 1 October day 274 and 31 December day 365. */
class HarvestDatesTest extends HarvestFiles {
    private HarvestRequest column(String header, String cells) {
        StringBuilder text = new StringBuilder("rep\tentry\t" + header + "\n");
        char entry = 'A';
        for (String cell : cells.split(" ", -1)) {
            text.append("1\t" + entry++ + "\t" + cell.replace('_', ' ') + "\n");
        }
        return sheet(text.toString()).withDesign(TrialKind.BLOCKS);
    }

    private static List<Double> numbers(String text) {
        return Stream.of(text.split(" ", -1)).map(Double::valueOf).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flowering date | 28.06 02.07 NA              | 179 183 NaN
            flowering date | 28,06 2,07                  | 179 183
            Blühdatum      | 28.6. 2.7.                  | 179 183
            heading_date   | 28.6 2.7                    | 179 183
            HarvestDate    | 30.09 1.1 1.11              | 273 274 305
            heading date   | 30.12 1.1                   | 364 366
            heading date   | 28.02 29.02 01.03           | 59 60 61
            flowering date | 20260628 20260702           | 179 183
            flowering date | 46201 46205                 | 179 183
            flowering date | 6/28 7/2                    | 179 183
            flowering date | 28-Jun Jul_2                | 179 183
            flowering date | 28.06.26 02.07.26           | 179 183
            flowering      | 28/06/2026 02/07/2026       | 179 183
            flowering      | 7/1/2026 7/2/2026           | 182 183
            flowering      | 1/7/2026 2/7/2026           | 182 183
            flowering      | 2024-06-28 2024-07-02T09:30 | 180 184
            flowering      | 2025-12-31 2026-01-02       | 365 367
            """)
    void datesBecomeDays(String header, String cells, String days) {
        Harvest harvest = Harvests.read(column(header, cells));
        assertThat(values(harvest.traits().get(0))).isEqualTo(numbers(days));
        assertThat(harvest.warnings()).singleElement().asString().contains(header, "1 January as day 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yield           | 4.5 5.6 6.7 5.5 4.6 7.6                  | false
            density         | 1.05 1.06 1.07 1.05 1.08 1.06            | false
            yield at date 1 | 4.5 5.6 6.7                              | false
            heading date    | 152 153.5 160                            | false
            spores          | 20260630 20261399 31000000               | false
            heading date    | 28.5 29.3 30.9 27.1                      | true
            heading date    | 28.5 29 30.5                             | true
            heading date    | 6.28 7.02 6.29                           | true
            heading date    | 260628 260702                            | true
            flowering       | 28.06 29.06 30.06 01.07 02.07 28.06      | true
            flowering       | 46201 46202 46204 46199 46201 46203      | true
            plants          | 46201 48202 44204 46199 47201 45203      | false
            flowering       | 20260628 20260629 20260630 20260701 20260702 20260703 | true
            """)
    void numbersStayNumbersAndDoubtIsSaid(String header, String cells, boolean doubtful) {
        Harvest harvest = Harvests.read(column(header, cells));
        assertThat(values(harvest.traits().get(0))).isEqualTo(numbers(cells));
        assertThat(harvest.warnings()).hasSize(doubtful ? 1 : 0).allMatch(warning -> warning.contains("may be dates"));
    }

    @Test
    void aSlipIsAnErrorAmongDatesAndAmongNumbers() {
        assertThat(refusal(column("flowering date", "28.06 31.06 02.07"))).contains("'31.06'", "is not a date");
        assertThat(refusal(column("height", "120 2026-05-04 125"))).contains("'2026-05-04'", "is not a number");
    }

    @Test
    void eachSeasonCountsFromItsOwnNewYear() {
        Harvest harvest = Harvests.read(sheet("""
                site,rep,entry,sown,flowering
                a,1,A,2024-10-01,2024-12-31
                a,1,B,2024-10-01,2024-12-30
                b,1,A,2024-10-09,2025-01-02
                b,1,B,2024-10-09,2025-01-03
                c,1,A,2026-04-01,2026-06-28
                c,1,B,2026-04-01,2026-07-02
                """).withDesign(TrialKind.BLOCKS));
        assertThat(harvest.traits()).map(HarvestFiles::values).containsExactly(numbers("366 365 368 369 179 183"));
        assertThat(harvest.warnings().get(0)).contains("'sown' was not taken for a trait");
    }
}
