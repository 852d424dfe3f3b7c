package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plan;
import org.furrow.sheets.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Field books that went through a spreadsheet. */
class HarvestsResavedTest extends HarvestFiles {
    private HarvestRequest saved(String name, String cell) {
        String id = plan("rcb-2-2", List.of(name, "B"), "1").id();
        return sheet("plot\tentry\tyield\n101\t" + cell + "\t1\n102\tB\t2\n").withId(id);
    }

    /**
     * The cells are what LibreOffice made of the names, in English or German, saved as xlsx or CSV. The last four
     * are by derivation: a time as days, a percentage as a share, and 15 digits that are cut.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50%      | 50
            12.5%    | 12.50%
            5 %      | 5
            100:30   | 1900-01-04T04:30
            100:30   | 100:30:00
            0:120    | 1899-12-31T02:00
            0:120    | 02:00:00 AM
            0:0      | 1899-12-31
            0:0      | 12:00:00 AM
            24:00    | 1900-01-01
            10000:30 | 1901-02-19T16:30
            1:2:3    | 1899-12-31T01:02:03
            10:20.5  | 1899-12-31T00:10:20.500
            100:0.5  | 40:00.50
            1 PM     | 1899-12-31T13:00
            1 1/2    | 1.5
            1/2      | 01/02/26
            1.2.3    | 2003-02-01
            Jan 24   | 2024-01-01
            2024-01-05T10:00 | 2024-01-05T10:00:00
            12E3     | 12000
            1,000    | 1000
            1,000    | 1
            1,5      | 1.5
            true     | TRUE
            5$       | $5.00
            €5       | 5
            (5)      | -5
            5-       | -5
            .5       | 0.5
            1234567890123456     | 1234567890123460
            12345678901234567890 | 1.23456789012346E+019
            0:120    | 0.083333333
            100:120  | 4.25
            50%      | 0.5
            1234567890123456     | 1234567890123450
            """)
    void thePlanRestoresTheName(String name, String cell) {
        assertThat(Harvests.read(saved(name, cell)).plots().get(0).entry()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "50%, 5", "50%, 51.00%", "50, 50%", "100:30, 1899-12-31T04:30", "100:30, 1900-01-04T04:00", "1:0, 0:60",
        "0:30, 12:30:00 PM", "(5), 5", "-N, +N", "true, FALSE", "1000, 1.000", "$5, €5"
    })
    void anotherNameIsRefused(String name, String cell) {
        assertThat(refusal(saved(name, cell))).contains("but the plan has '" + name + "'");
    }

    @Test
    void namesThatDifferOnlyInOrderCannotBeSwappedUnseen() {
        String id = plan("rcb-2-2", List.of("1/2", "2/1"), "1").id();
        String text = "plot,entry,yield\n101,2026-01-02,1\n102,2026-02-01,2\n201,2026-02-01,3\n202,";
        assertThat(firstTrait(sheet(text + "2026-01-02,4\n").withId(id))).containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(refusal(sheet(text + "2026-02-01,4\n").withId(id))).contains("plot 202");
    }

    @Test
    void percentagesAreNotTakenForTheNumbersOfEntries() {
        String id = plan("rcb-2-2", List.of("2%", "1%"), "1").id();
        assertThat(firstTrait(sheet("plot,entry,yield\n101,2,7\n102,1,8\n").withId(id)))
                .startsWith(7.0, 8.0);
    }

    /** Simulated field books that LibreOffice saved as xlsx. With no warning, their names gave the plan's digest. */
    @ParameterizedTest
    @CsvSource({"guard, dry:-N", "percent, wet:50%", "rates, 100:30"})
    void realWorkbooksAreWholeWithoutTheirPlans(String name, String entry) throws IOException {
        byte[] bytes = Resources.toByteArray(Resources.getResource(getClass(), "resaved-" + name + ".xlsx"));
        Harvest harvest = Harvests.read(sheets(file("harvest.xlsx", bytes)));
        assertThat(harvest.plots()).extracting(HarvestPlot::entry).contains(entry);
        assertThat(harvest.warnings()).isEmpty();
    }

    private HarvestRequest workbook(Plan plan, Map<String, String> changes) {
        List<String> headers = new ArrayList<>(FieldBookRow.HEADERS);
        headers.add("yield");
        List<List<String>> rows = book(plan)
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)).stream()
                        .map(cell -> changes.getOrDefault(cell, cell))
                        .toList())
                .toList();
        return sheets(file("harvest.xlsx", Sheets.xlsx("Harvest", headers, rows)));
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '"', textBlock = """
            rcb-2-2,     -N +N,                   -N,     '-N
            rcb-2-2,     A B,                     =Ames,  '=Ames
            split-2-2-2, a:-N a:0 b:-N b:0,       -N,     '-N
            split-2-2-2, a:50% a:0 b:50% b:0,     50%,    50
            split-2-2-2, a:007 a:0 b:007 b:0,     007,    7
            split-2-2-2, 100:30 100:x b:30 b:x,   100:30, 1900-01-04T04:30
            split-2-2-2, 100:0 100:x b:0 b:x,     100:0,  1900-01-04T04:00
            split-2-2-2, 100:0 100:x b:0 b:x,     100:0,  100:00:00
            split-2-2-2, 1:5 1:x b:5 b:x,         1:5,    1:05
            """)
    void aResavedFieldBookIsWholeWithItsPlanAndWithout(String design, String names, String name, String cell) {
        Plan plan = plan(design, List.of(names.split(" ", -1)), "=Ames");
        List<HarvestPlot> plots = Harvests.read(workbook(plan, Map.of())).plots();
        HarvestRequest resaved = workbook(plan, Map.of(name, cell));
        assertThat(Harvests.read(resaved).plots()).isEqualTo(plots);
        Harvest without = Harvests.read(resaved.withPlans(folder.resolve("nowhere")));
        assertThat(without.plots()).isEqualTo(plots);
        assertThat(without.warnings()).isEmpty();
    }
}
