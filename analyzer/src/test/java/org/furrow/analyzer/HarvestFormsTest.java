package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.TrialKind;
import org.furrow.sheets.DecimalMark;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.SheetException;
import org.furrow.sheets.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which a harvest comes back, each against the clean file. */
class HarvestFormsTest extends HarvestFiles {
    private static final String CLEAN = "plot,entry,yield\n101,Bär,1250.5\n102,-N,0\n201,-N,\n202,Bär,980.25\n";
    private static final List<Double> YIELDS = List.of(1250.5, 0.0, LOST, 980.25);

    private Plan plan() {
        return plan("rcb-2-2", List.of("Bär", "-N"), "1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\ufeffplot\tentry\tyield\r\n101\tBär\t1250.5\r\n102\t'-N\t0\r\n201\t-N\tNA\r\n202\tBär\t980.25",
                "sep=;\rplot;entry;yield\r101;Bär;1.250,5\r102;-N;0\r201;-N;.\r202;Bär;980,25\r",
                "Oats 2026,,,,\nSite:,Ames,,,\n\n, PLOT ,Entry,,Yield (kg/ha),Notes\n,202.0,Ba\u0308r,,980.25,\n,,,,,\n"
                        + ",101.0, Bär ,,\"1,250.5\",lodged\n,201.0,-N,,#N/A,hail\n,102.0,-N,,0,\n",
                "plot,yield,comment\n101,1250.5,2\n102,0,\n201,-9.0,\n202,980.25,\n"
            })
    void everyFormGivesTheCleanHarvest(String text) {
        Harvest harvest = Harvests.read(sheet(text)
                .withId(plan().id())
                .withReadOptions(ReadOptions.defaults().withMissing(List.of("-9"))));
        assertThat(harvest.traits()).map(HarvestFiles::values).containsExactly(YIELDS);
        assertThat(harvest.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void everyEncodingGivesTheCleanHarvest(String encoding) {
        assertThat(firstTrait(sheets(file("harvest.txt", CLEAN.getBytes(Charset.forName(encoding))))
                        .withId(plan().id())))
                .isEqualTo(YIELDS);
    }

    @Test
    void aWorkbookGivesTheCleanHarvest() {
        List<List<String>> cells =
                CLEAN.lines().map(line -> List.of(line.split(",", -1))).toList();
        byte[] workbook = Sheets.xlsx("Harvest", cells.get(0), cells.subList(1, cells.size()));
        assertThat(firstTrait(sheets(file("harvest.xlsx", workbook)).withId(plan().id())))
                .isEqualTo(YIELDS);
    }

    @Test
    void anAmbiguousNumberNamesTheOptionThatSettlesIt() {
        HarvestRequest request = sheet("plot\tyield\n101\t1,234\n102\t987\n").withId(plan().id());
        assertThat(refusal(request)).contains("row 2, column B", "'1,234'", "--decimal");
        assertThat(firstTrait(request.withReadOptions(ReadOptions.defaults().withDecimalMark(DecimalMark.POINT))))
                .startsWith(1234.0, 987.0);
    }

    @Test
    void noColumnWithNumbersIsPassedOverInSilence() {
        Harvest harvest = Harvests.read(sheet("plot,yield,lodging,\n101,1,2,5\n102,2,some,6\n201,3,none,7\n202,4,,8\n")
                .withId(plan().id()));
        assertThat(harvest.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("'lodging'", "--trait"),
                        warning -> assertThat(warning).contains("column D"));
    }

    @Test
    void aProblemDownAWholeColumnDoesNotBuryTheOthers() {
        String text = "block,entry,yield,height\n" + "1,A,x,1\n".repeat(500) + "1,B,1,y\n";
        String message = refusal(sheet(text).withDesign(TrialKind.BLOCKS).withTraits(List.of("yield", "height")));
        assertThat(message).contains("501 problems", "row 502, column D", "more of the same in rows 27, 28");
        assertThat(message.lines()).hasSizeLessThan(30);
    }

    /** Plot 101 was weighed at 15:00, 14:30 and 16:00 universal time. */
    private static final String OBSERVATIONS = """
            "plot_id","rep","entry","trait","value","timestamp","person","location","number"
            "@-1-101","1","Bär","yield","4","2026-08-05 10:00:00.379-05:00"," ","39.1; -96.5","2"
            "@-1-101","1","Bär","yield","2","2026-08-05 16:30:00+0200"," ","39.2; -96.5","1"
            "@-1-101","1","Bär","note","lodged","2026-08-05 11:00:00.000-05:00"," ","","1"
            "@-1-101","1","Bär","yield","9","2026-08-05 11:00:00.000-05:00"," ","","3"
            "@-1-102","1","-N","height","80","2026-08-05 11:01:00.000-05:00"," ","","1"
            "@-1-102","1","-N","yield","7","2026-08-05 11:02:00.000-05:00"," ","","1"
            """;

    @Test
    void readsTheDatabaseExportOfTheFieldBookApp() {
        HarvestRequest request = sheet(OBSERVATIONS.replace("@", digest(plan())));
        assertThat(refusal(request)).contains("row 3, column E", "has yield twice", "--repeats");
        assertThat(firstTrait(request.withRepeats(Repeats.MEAN))).startsWith(5.0, 7.0);
        assertThat(firstTrait(request.withRepeats(Repeats.FIRST))).startsWith(2.0, 7.0);
        assertThat(firstTrait(request.withRepeats(Repeats.LAST))).startsWith(9.0, 7.0);
        assertThat(Harvests.read(request.withRepeats(Repeats.MEAN)).traits())
                .extracting(Variate::name)
                .containsExactly("yield", "height");
    }

    @Test
    void theAppsLocationIsNoSite() {
        Harvest harvest =
                Harvests.read(sheet(OBSERVATIONS).withDesign(TrialKind.BLOCKS).withRepeats(Repeats.LAST));
        assertThat(harvest.plots()).extracting(HarvestPlot::site).containsExactly("1", "1");
        assertThat(values(harvest.traits().get(0))).containsExactly(9.0, 7.0);
    }

    @Test
    void anyDamageGivesAHarvestOrAClearRefusal() {
        Plan plan = plan("split-2-2-2", List.of("a:0", "a:50", "b:0", "b:50"), "1", "2");
        String[] junk = {
            "", "NA", "0", "-1", "1", "a", "a:0", ":", "99999999999", "1e999", "1-2", "trait", "value", "plot", "\""
        };
        Random random = new Random(7);
        int read = 0;
        for (int trial = 0; trial < 400; trial++) {
            List<String> lines = new ArrayList<>(
                    book(plan).lines().limit(1 + random.nextInt(20)).toList());
            for (int slips = random.nextInt(4); slips > 0; slips--) {
                int line = random.nextBoolean() ? 0 : random.nextInt(lines.size());
                String[] cells = lines.get(line).split(",", -1);
                cells[random.nextInt(cells.length)] = junk[random.nextInt(junk.length)];
                lines.set(line, String.join(",", cells));
            }
            HarvestRequest request = sheet(String.join("\n", lines))
                    .withPlans(folder.resolve(random.nextInt(3) == 0 ? "plans" : "nowhere"))
                    .withId(Arrays.asList(null, null, null, plan.id(), "split-2-2-2", "rcb-4-2")
                            .get(random.nextInt(6)))
                    .withDesign(random.nextInt(3) == 0 ? TrialKind.values()[random.nextInt(4)] : null)
                    .withRepeats(random.nextBoolean() ? null : Repeats.LAST)
                    .withCovariates(random.nextBoolean() ? List.of() : List.of("neighbours:yield"))
                    .withAsSown(random.nextBoolean());
            try {
                Harvest harvest = Harvests.read(request);
                assertThat(values(harvest.traits().get(0))).hasSameSizeAs(harvest.plots());
                read++;
            } catch (InputException | SheetException refused) {
                assertThat(refused.getMessage()).doesNotContain("null", "Exception");
            }
        }
        assertThat(read).isBetween(50, 350);
    }
}
