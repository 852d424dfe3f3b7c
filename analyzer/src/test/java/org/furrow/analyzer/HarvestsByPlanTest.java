package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Locale;
import org.furrow.analyzer.HarvestException.Problem;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HarvestsByPlanTest extends HarvestFiles {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "plot_id,yield\n@-1-203,6\n@-1-101,1\n@-1-102,0\n@-1-202,\n",
                "plot,yield\n203,6\n101.0,1\n0102,0\n",
                "row,col,yield\n2,3,6\n1,1,1\n1,2,0\n",
                "location,plot,entry,yield\nAmes,203,a,6\nAmes,101,A,1\nAmes,102,,0\n",
                "plot,entry,yield\n203,1,6\n101,1,1\n102,2,0\n"
            })
    void aSheetNeedsOnlyThePlotAndTheTrait(String text) {
        Plan plan = threeEntries("1");
        Harvest harvest = Harvests.read(
                sheet(text.replace("@", digest(plan))).withId(plan.id().toUpperCase(Locale.ROOT)));
        assertThat(harvest.id()).isEqualTo(plan.id());
        assertThat(harvest.plots().get(5)).isEqualTo(new HarvestPlot("203", "1", "2", "1", 2, 3, "A", false, "", ""));
        assertThat(harvest.traits()).extracting(Variate::name).containsExactly("yield");
        assertThat(values(harvest.traits().get(0))).containsExactly(1.0, 0.0, LOST, LOST, LOST, 6.0);
        assertThat(harvest.warnings()).singleElement().asString().contains("as lost: 103");
    }

    @Test
    void plotIdsAloneFindTheirPlan() {
        Plan plan = threeEntries("1");
        HarvestRequest request = sheet("plot_id,yield\n" + digest(plan) + "-1-101,4\n");
        assertThat(Harvests.read(request).id()).isEqualTo(plan.id());
        assertThat(refusal(request.withPlans(folder.resolve("nowhere")))).contains(digest(plan), "--plans");
    }

    @ParameterizedTest
    @CsvSource({
        "rcb-4-2, A B C Check, BLOCKS",
        "augmented-3-1-2, A B C Check, AUGMENTED",
        "rowcol-3-1-2-4, A B C Check, AUGMENTED_ROW_COLUMN",
        "split-2-2-2, a:0 a:50 b:0 b:50, SPLIT_PLOT"
    })
    void aFieldBookGivesTheSameHarvestWithoutItsPlan(String design, String names, TrialKind kind) {
        HarvestRequest request = sheet(book(plan(design, List.of(names.split(" ")), "Ames", "Boone")));
        Harvest harvest = Harvests.read(request);
        assertThat(harvest.kind()).isEqualTo(kind);
        assertThat(harvest.warnings()).isEmpty();
        assertThat(harvest.traits()).extracting(Variate::name).containsExactly("yield");
        assertThat(Harvests.read(request.withPlans(folder.resolve("nowhere")))).isEqualTo(harvest);
    }

    @Test
    void theDigestShowsAnEditedFieldBook() {
        String edited = book(threeEntries("1")).replace(",1,1,A,", ",1,1,B,");
        assertThat(Harvests.read(sheet(edited).withPlans(folder.resolve("nowhere")))
                        .warnings())
                .anyMatch(warning -> warning.contains("do not match the digest"));
    }

    @Test
    void allProblemsComeInOneGoWithTheirPlaces() {
        Plan plan = threeEntries("1");
        HarvestRequest request = sheet(
                        "plot,entry,yield\n101,A,4O.1\n102,C,2\n999,A,3\n101,A,4\n,B,5\n201,C,6\n202,B,4,5\n")
                .withId(plan.id());
        HarvestException refused = catchThrowableOfType(HarvestException.class, () -> Harvests.read(request));
        assertThat(refused.problems())
                .extracting(Problem::file, Problem::row, Problem::column)
                .containsExactly(
                        tuple("harvest.csv", 2, "C"),
                        tuple("harvest.csv", 3, "B"),
                        tuple("harvest.csv", 4, "A"),
                        tuple("harvest.csv", 5, "A"),
                        tuple("harvest.csv", 6, "A"),
                        tuple("harvest.csv", 8, ""));
        assertThat(refused.getMessage())
                .contains(
                        "row 2, column C (yield): '4O.1' for plot 101 is not a number",
                        "plot 102 has 'C', but the plan has 'B'",
                        "plot '999' is not in plan",
                        "plot 101 is given twice: also in row 2");
    }

    @Test
    void refusesAnotherPlansSheetAndSuggestsTheNearestId() {
        Plan plan = threeEntries("1");
        Plan other = threeEntries("Ames");
        assertThat(refusal(sheet(book(other)).withId(plan.id()))).contains("another plan", other.id(), plan.id());
        assertThat(refusal(
                        sheet("plot_id,yield\n" + digest(other) + "-1-101,4\n").withId(plan.id())))
                .contains("another plan", digest(other) + "-1-101");
        assertThat(refusal(sheet("plot,yield\n101,4\n").withId(plan.id() + "x")))
                .contains("nearest is " + plan.id());
    }

    @Test
    void refusesColumnsThatWereSortedApart() {
        Plan plan = threeEntries("Ames", "Boone");
        String text = "plot_id,site,plot,yield\n@-1-101,Ames,102,4\n@-1-103,Boone,103,4\n";
        assertThat(refusal(sheet(text.replace("@", digest(plan)))))
                .contains("is plot 101, not 102", "is at site Ames, not 'Boone'");
    }

    @Test
    void anEditedBlockIsReportedAndThePlanHolds() {
        Harvest harvest = Harvests.read(
                sheet("plot,rep,yield\n101,2,4\n").withId(threeEntries("1").id()));
        assertThat(harvest.plots().get(0).replicate()).isEqualTo("1");
        assertThat(harvest.warnings().get(0)).contains("'rep' differs from the plan in row 2");
    }

    @Test
    void sitesReturnInSheetsOfTheirOwnOrNotAtAll() {
        Plan plan = threeEntries("Ames", "Boone", "Clay", "Dell");
        Harvest harvest = Harvests.read(sheets(
                        file("b.csv", "site,plot,Yield\nclay,101,7\nDell,101,NA\n"),
                        file("2026 ames.csv", "plot;yield (kg)\n102;2,5\n"))
                .withId(plan.id()));
        assertThat(harvest.plots())
                .extracting(HarvestPlot::site)
                .containsOnly("Ames", "Clay")
                .hasSize(12);
        assertThat(harvest.traits()).hasSize(1);
        assertThat(values(harvest.traits().get(0)).subList(1, 7)).containsExactly(2.5, LOST, LOST, LOST, LOST, 7.0);
        assertThat(harvest.warnings()).anyMatch(warning -> warning.contains("sites Boone and Dell"));
        assertThat(refusal(sheet("plot,yield\n101,4\n").withId(plan.id()))).contains("4 sites", "--column site=");
    }

    @Test
    void aMisspeltHeaderIsNotPassedOffAsALateSite() {
        HarvestRequest request = sheets(
                        file("Ames.csv", "plot,yield\n101,4\n"), file("Boone.csv", "plot,yeild\n101,5\n"))
                .withId(threeEntries("Ames", "Boone").id())
                .withTraits(List.of("yield"));
        assertThat(Harvests.read(request).warnings()).contains("Boone.csv has no column for 'yield'.");
    }

    @Test
    void sheetsMayShareTheirPlotsButNotTheirValues() {
        String id = threeEntries("1").id();
        var yields = file("a.csv", "plot,yield (kg)\n101,4\n");
        assertThat(Harvests.read(sheets(yields, file("b.csv", "plot,height,yield (kg)\n101,90,\n"))
                                .withId(id))
                        .traits())
                .extracting(Variate::name, trait -> trait.values().get(0))
                .containsExactly(tuple("yield (kg)", 4.0), tuple("height", 90.0));
        assertThat(refusal(sheets(yields, file("b.csv", "plot,yield\n101,5\n")).withId(id)))
                .contains("b.csv, row 2", "'4' in row 2 of a.csv");
        assertThat(refusal(sheets(yields, file("b.csv", "plot,yield (lb)\n102,5\n"))
                        .withId(id)
                        .withTraits(List.of("yield"))))
                .contains("different units");
    }

    @Test
    void asSownTakesTheSheetsEntriesAndListsThem() {
        Plan plan = plan("augmented-2-1-2", List.of("A", "B", "Check"), "1");
        Harvest harvest = Harvests.read(sheet("plot,entry,yield\n101,check,1\n102,Spare,2\n103,Check,3\n")
                .withId(plan.id())
                .withAsSown(true));
        assertThat(harvest.sownDifferently())
                .extracting(plot -> plot.plot().entry(), plot -> plot.plot().check(), Harvest.Resown::planned)
                .containsExactly(tuple("Check", true, "A"), tuple("Spare", false, "B"));
        assertThat(harvest.plots().get(0).entry()).isEqualTo("Check");
        assertThat(harvest.warnings().get(0)).contains("'Spare' is not an entry of the plan");
    }

    @Test
    void asSownFollowsALevelOfASplitPlot() {
        Plan plan = plan("split-2-2-2", List.of("a:0", "a:50", "b:0", "b:50"), "1");
        HarvestRequest request =
                sheet("plot,entry,main,sub,yield\n101,a:0,a,50,1\n").withId(plan.id());
        assertThat(refusal(request)).contains("column D (sub)", "--as-sown");
        assertThat(Harvests.read(request.withAsSown(true)).plots().get(0))
                .extracting(HarvestPlot::entry, HarvestPlot::main, HarvestPlot::sub)
                .containsExactly("a:50", "a", "50");
    }

    @ParameterizedTest
    @CsvSource({
        "007, 7", "1.10, 1.1", "12E3, 1.20E+04", "123456789012, 1.23457E+11", "+5, 5", "1-2, 2-Jan", "1-2, 01.02.2026",
        "3/4, 2026-03-04", "MAR1, 1-Mar", "SEPT2, Sep-02", "12-3, 12. Mrz", "2021-5, May-21", "1-2, 46024",
                "1:50, 01:50:00"
    })
    void thePlanShowsWhatASpreadsheetDidToAName(String name, String saved) {
        Plan plan = plan("rcb-2-2", List.of(name, "B"), "1");
        Harvest harvest = Harvests.read(
                sheet("plot,entry,yield\n101," + saved + ",1\n102,B,2\n").withId(plan.id()));
        assertThat(harvest.plots().get(0).entry()).isEqualTo(name);
        assertThat(harvest.warnings().get(0)).contains("a spreadsheet", "'" + name + "' for '" + saved + "'");
    }

    @ParameterizedTest
    @CsvSource({"007, 70", "7, 007", "1-2, 2-1", "1-2, 3-Jan", "MAR1, 1-Apr", "G01, G1", "1.14, 1.1", "MAR1, MAR01X"})
    void otherDifferencesAreRefused(String name, String saved) {
        Plan plan = plan("rcb-2-2", List.of(name, "B"), "1");
        assertThat(refusal(sheet("plot,entry,yield\n101," + saved + ",1\n102,B,2\n")
                        .withId(plan.id())))
                .contains("but the plan has '" + name + "'");
    }

    @Test
    void zeroIsAnotherEntryThanDoubleZeroWhileTheSheetKeepsItsZeros() {
        String id = plan("rcb-2-2", List.of("00", "0"), "1").id();
        assertThat(refusal(sheet("plot,entry,yield\n101,0,1\n202,00,2\n").withId(id)))
                .contains("plot 101 has '0'");
        assertThat(Harvests.read(sheet("plot,entry,yield\n101,0,1\n202,0,2\n").withId(id))
                        .plots())
                .extracting(HarvestPlot::entry)
                .containsExactly("00", "0", "0", "00");
    }

    @Test
    void anExcludedPlotIsLostWhateverItHolds() {
        Plan plan = threeEntries("Ames", "Boone");
        HarvestRequest request = sheet(book(plan).replaceFirst(",101\n", ",flooded\n"));
        Harvest harvest = Harvests.read(request.withExcluded(List.of("ames:101", digest(plan) + "-2-102")));
        assertThat(harvest.excluded())
                .extracting(HarvestPlot::site, HarvestPlot::label)
                .containsExactly(tuple("Ames", "101"), tuple("Boone", "102"));
        assertThat(values(harvest.traits().get(0)).subList(6, 8)).containsExactly(101.0, LOST);
        assertThat(refusal(request.withExcluded(List.of("101")))).contains("Ames:101 and Boone:101");
        assertThat(refusal(request.withExcluded(List.of("999")))).contains("'999'", "Ames:101");
    }

    @Test
    void inspectingNeedsNoSoundRows() {
        Plan plan = threeEntries("1");
        SheetOutline outline =
                Harvests.inspect(sheet(book(plan).replace(",101\n", ",4O\n"))).get(0);
        assertThat(outline.planId()).isEqualTo(plan.id());
        assertThat(outline.planAtHand()).isTrue();
        assertThat(outline.rows()).isEqualTo(6);
        assertThat(outline.roles()).containsEntry(Role.ENTRY, "entry").doesNotContainKey(Role.MAIN);
        assertThat(outline.traits()).containsExactly("yield");
    }
}
