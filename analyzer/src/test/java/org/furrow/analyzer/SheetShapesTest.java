package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.TrialKind;
import org.furrow.sheets.Sheets;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sheet holds the same invented trial: Ash, Elm and Oak yield 41, 52 and 63, and 44, 57 and 68 in replicate 2. */
class SheetShapesTest extends HarvestFiles {
    private static final List<String> YIELDS =
            List.of("1 Ash 41.0", "1 Elm 52.0", "1 Oak 63.0", "2 Ash 44.0", "2 Elm 57.0", "2 Oak 68.0");
    private static final List<String> HEIGHTS =
            List.of("1 Ash 901.0", "1 Elm 902.0", "1 Oak 904.0", "2 Ash 911.0", "2 Elm 915.0", "2 Oak 912.0");

    private HarvestRequest lines(String text) {
        return sheet(text.replace('|', '\n'));
    }

    private static List<String> plots(Harvest harvest, int trait) {
        return IntStream.range(0, harvest.plots().size())
                .mapToObj(i -> harvest.plots().get(i).replicate() + " "
                        + harvest.plots().get(i).entry() + " "
                        + harvest.traits().get(trait).values().get(i))
                .sorted()
                .toList();
    }

    private static List<String> names(Harvest harvest) {
        return harvest.traits().stream().map(Variate::name).toList();
    }

    private static String notes(Harvest harvest) {
        return String.join("\n", harvest.reading().notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            value @ 2 replicates @ Variety,R1,R2|Ash,41,44|Elm,52,57|Oak,63,68
            value @ left out @ No,Variety,Rep I,Rep II,Total,Mean|1,Ash,41,44,85,42.5|2,Elm,52,57,109,54.5|3,Oak,63,68,131,65.5|,Total,156,169,325,
            value @ row 5 @ Variety,I,II|Ash,41,44|Elm,52,57|Oak,63,68|Total,156,169
            value @ rows 5, 6 and 7 @ Variety,I,II|Ash,41,44|Elm,52,57|Oak,63,68|Mean,52,56|CV,4,5|LSD (5%),3,3
            value @ 2 replicates @ Tratamiento;Bloque 1;Bloque 2|Ash;41,0;44|Elm;52;57|Oak;63;68
            value @ part of the header @ Variety,Replication,|,1,2|Ash,41,44|Elm,52,57|Oak,63,68
            Yield @ 2 replicates @ ,Yield,|Variety,R1,R2|Ash,41,44|Elm,52,57|Oak,63,68
            value @ 2 replicates @ Variety,1st rep,2nd rep|Ash,41,44|Elm,52,57|Oak,63,68
            value @ no values: row 3 @ Variety,Rep #1,Rep #2|Ash,41,44|Fir,,|Elm,52,57|Oak,63,68
            value @ above the header @ ,Replicates,|Variety,1,2|Ash,41,44|Elm,52,57|Oak,63,68
            Yield @ column A @ Variety,Rep 1,,Rep 2,|,Plot,Yield,Plot,Yield|Ash,101,41,203,44|Elm,102,52,201,57|Oak,103,63,202,68
            Ertrag @ rows 5 and 9 @ Wdh,Sorte,Ertrag|1,Ash,41|1,Elm,52|1,Oak,63|1,Summe Wdh 1,156|2,Ash,44|2,Elm,57|2,Oak,68|2,Summe Wdh 2,169
            yield @ fillers @ rep,Material,yield|1,Ash,41|1,Elm,52|1,Oak,63|1,Border 1,9|2,Ash,44|2,Elm,57|2,Oak,68|2,Border 2,8
            yield @ 2 replicates @ entry,yield_rep1,yield_rep2|Ash,41,44|Elm,52,57|Oak,63,68
            yield @ 2 replicates @ entry,plot R1,yield R1,plot R2,yield R2|Ash,101,41,202,44|Elm,102,52,203,57|Oak,103,63,201,68
            value @ 3 entries @ Rep,Ash,Elm,Oak|1,41,52,63|2,44,57,68
            yield @ side by side @ Rep 1,,,Rep 2,|Entry,yield,,Entry,yield|Ash,41,,Oak,68|Elm,52,,Ash,44|Oak,63,,Elm,57
            yield @ side by side @ Entry,yield,Entry,yield|Ash,41,Oak,68|Elm,52,Ash,44|Oak,63,Elm,57
            Yield @ side by side @ Entry,Plot,Yield,Plot,Yield|Ash,101,41,203,44|Elm,102,52,201,57|Oak,103,63,202,68
            yield @ each trait @ rep,entry,name,value|1,Ash,yield,41|1,Ash,oil,|1,Elm,yield,52|1,Oak,yield,63|2,Ash,yield,44|2,Elm,yield,57|2,Oak,yield,68
            yield @ headings @ Rep 1|entry,yield|Ash,41|Elm,52|Oak,63||Rep 2|entry,yield|Ash,44|Elm,57|Oak,68
            yield @ headings @ entry,yield|Replicate: 1,|Ash,41|Elm,52|Oak,63|Replicate: 2,|Ash,44|Elm,57|Oak,68
            yield @ first row @ rep,entry,yield|1,Ash,41|,Elm,52|,Oak,63|2,Ash,44|,Elm,57|,Oak,68
            yield @ first row @ entry,rep,yield|Ash,1,41|,2,44|,Mean,42.5|Elm,1,52|,2,57|,Mean,54.5|Oak,1,63|,2,68|,Mean,65.5
            yield @ first row @ rep,entry,yield|1,Ash,41|ditto,Elm,52|ditto,Oak,63|2,Ash,44|ditto,Elm,57|ditto,Oak,68
            yield @ rows 5 and 9 @ rep,entry,yield|1,Ash,41|1,Elm,52|1,Oak,63|1,Total,156|2,Ash,44|2,Elm,57|2,Oak,68|2,Total,169
            yield @ rows 5, 9 and 10 @ rep,entry,yield|1,Ash,41|1,Elm,52|1,Oak,63|1 Total,,156|2,Ash,44|2,Elm,57|2,Oak,68|2 Total,,169|Grand Total,,325
            yield @ row 8 @ rep,entry,yield|1,Ash,41|1,Elm,52|1,Oak,63|2,Ash,44|2,Elm,57|2,Oak,68|,,325
            yield @ filler @ rep,entry,yield|1,Ash,41|1,Elm,52|1,Oak,63|1,FILLER 1,9|2,Ash,44|2,Elm,57|2,Oak,68|2,Filler,8
            yield @ spaces @ rep entry yield|1 Ash 41|1 Elm 52|1 Oak 63|2 Ash 44|2 Elm 57|2 Oak 68
            yield @ spaces @ "rep" "entry" "yield"|"1" 1 "Ash" 41|"2" 1 "Elm" 52|"3" 1 "Oak" 63|"4" 2 "Ash" 44|"5" 2 "Elm" 57|"6" 2 "Oak" 68
            Grain yield @ spaces @ Trial of 2026||rep  entry  Grain yield|---  -----  ----|1    Ash    41,0|1    Elm    52,0|1    Oak    63,0|2    Ash    44,0|2    Elm    57,0|2    Oak    68,0
            yield (kg) @ above the header @ ,,yield|rep,entry,kg|1,Ash,41|1,Elm,52|1,Oak,63|2,Ash,44|2,Elm,57|2,Oak,68
            """)
    void oneTraitIsReadAndTheStepIsTold(String trait, String note, String text) {
        Harvest harvest = Harvests.read(lines(text));
        assertThat(plots(harvest, 0)).isEqualTo(YIELDS);
        assertThat(names(harvest)).containsExactly(trait);
        assertThat(notes(harvest)).contains(note);
        assertThat(harvest.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Yield @ Height @ Entry,Yield,,Height,|,R1,R2,R1,R2|Ash,41,44,901,911|Elm,52,57,902,915|Oak,63,68,904,912
            Yield @ Height @ ,Rep 1,,Rep 2,|Entry,Yield,Height,Yield,Height|Ash,41,901,44,911|Elm,52,902,57,915|Oak,63,904,68,912
            yield @ height @ entry,trait,R1,R2|Ash,yield,41,44|Ash,height,901,911|Elm,yield,52,57|Elm,height,902,915|Oak,yield,63,68|Oak,height,904,912
            yield (t/ha) @ height (mm) @ rep,entry,yield,height|no.,name,t/ha,(mm)|1,Ash,41,901|1,Elm,52,902|1,Oak,63,904|2,Ash,44,911|2,Elm,57,915|2,Oak,68,912
            yield @ height @ rep,entry,yield,height|1,Ash,41 t/ha,901mm|1,Elm,52 t/ha,902mm|1,Oak,63 t/ha,904mm|2,Ash,44 t/ha,911mm|2,Elm,57 t/ha,915mm|2,Oak,68 t/ha,912mm
            y @ h @ rep,entry,Variable,Result,Unit|1,Ash,y,41,kg|1,Elm,y,52,kg|1,Oak,y,63,kg|2,Ash,y,44,kg|2,Elm,y,57,kg|2,Oak,y,68,kg|1,Ash,h,901,mm|1,Elm,h,902,mm|1,Oak,h,904,mm|2,Ash,h,911,mm|2,Elm,h,915,mm|2,Oak,h,912,mm
            h 1 May @ h 9 May @ rep,entry,scoring date,h|1,Ash,1 May,41|1,Elm,1 May,52|1,Oak,1 May,63|2,Ash,1 May,44|2,Elm,1 May,57|2,Oak,1 May,68|1,Ash,9 May,901|1,Elm,9 May,902|1,Oak,9 May,904|2,Ash,9 May,911|2,Elm,9 May,915|2,Oak,9 May,912
            """)
    void twoTraitsAreRead(String first, String second, String text) {
        Harvest harvest = Harvests.read(lines(text));
        assertThat(names(harvest)).containsExactly(first, second);
        assertThat(plots(harvest, 0)).isEqualTo(YIELDS);
        assertThat(plots(harvest, 1)).isEqualTo(HEIGHTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rep,entry,R1,R2|1,Ash,41,70|1,Elm,52,72|2,Ash,44,71|2,Elm,57,75",
                "rep,entry,yield|1,Max,63|1,Total,52|1,Media,41|1,Guard,50|2,Max,68|2,Total,57|2,Media,44|2,Guard,51",
                "site,rep,entry,yield|SD,1,A,41|SD,1,B,52|SD,2,A,43|SD,2,B,50|SE,1,A,44|SE,1,B,57|SE,2,A,45|SE,2,B,59",
                "rep,entry,yield|1,Fuller,41|1,Jagger,52|2,Fuller,44|2,Jagger,57",
                "rep,entry,yield|1,1,41|1,2,52|1,Max,50|2,1,44|2,2,57|2,Max,51",
                "type,rep,entry,yield|check,1,A,41|,1,B,52|,1,C,50|check,2,A,44|,2,B,57|,2,C,51",
                "rep,entry,character,yield,observation|1,A,awned,41,ok|1,B,bald,52,wet|2,A,awned,44,|2,B,bald,57,",
                "note,rep,entry,check,yield|wet,1,A,yes,41|,1,B,,52|,2,A,yes,44|,2,B,,57",
                "rep,entry,yield,date|1,A,41,2026-06-01|1,B,52,2026-06-03|2,A,44,2026-06-02|2,B,57,2026-06-05"
            })
    void whatOnlyLooksLikeAShapeStaysAsItIs(String text) {
        Harvest harvest = Harvests.read(lines(text).withDesign(TrialKind.BLOCKS));
        assertThat(harvest.plots()).hasSize(text.split("\\|", -1).length - 1);
        assertThat(notes(harvest)).doesNotContain("harvest.csv");
    }

    @Test
    void aTraitMustHaveOneUnit() {
        assertThat(refusal(lines("rep,entry,variable,value,unit|1,A,y,41,kg|1,B,y,5200,g|2,A,y,44,kg|2,B,y,57,kg")))
                .contains("'y' is in g in row 3");
    }

    @Test
    void aWorkbookKeepsItsCellsThroughSeveralSteps() {
        List<List<String>> rows = Stream.of(",,R1,R2", "0,A,1,2", ",B,3,4", "60,A,5,6", ",B,7,8")
                .map(row -> List.of(row.split(",", -1)))
                .toList();
        Harvest harvest =
                Harvests.read(sheets(file("n.xlsx", Sheets.xlsx("Data", List.of("N", "variety", "yield", ""), rows)))
                        .withDesign(TrialKind.BLOCKS)
                        .withFactors(List.of("N", "variety")));
        assertThat(plots(harvest, 0))
                .contains("1 0:B 3.0", "2 60:A 6.0", "2 60:B 8.0")
                .hasSize(8);
    }

    @Test
    void alignedCellsMayBeEmptyOrHoldSpaces() {
        Harvest harvest = Harvests.read(lines("rep entry      yield height|1   Red Fife    41.5     90|1   Elm"
                + "                  80|2   Red Fife     4.5     91|2   Elm         57.0"));
        assertThat(plots(harvest, 0)).containsExactly("1 Elm NaN", "1 Red Fife 41.5", "2 Elm 57.0", "2 Red Fife 4.5");
        assertThat(plots(harvest, 1)).containsExactly("1 Elm 80.0", "1 Red Fife 90.0", "2 Elm NaN", "2 Red Fife 91.0");
    }

    @Test
    void messagesAndExclusionsNameTheCellOfTheFile() {
        assertThat(refusal(lines("Variety,R1,R2|Ash,41,44|Elm,52,5x|Oak,63,68")))
                .contains("row 3, column C (R2): '5x'");
        assertThat(refusal(lines(
                        "rep,entry,parameter,value|1,A,y,1|1,A,h,2|1,B,y,3|1,B,h,x|2,A,y,5|2,A,h,6|2,B,y,7|2,B,h,8")))
                .contains("row 5, column D (value): 'x'");
        Harvest harvest = Harvests.read(
                lines("Variety,R1,R2|Ash,41,44|Elm,52,57|Oak,63,68").withExcluded(List.of("row3C")));
        assertThat(plots(harvest, 0)).contains("2 Elm NaN", "1 Elm 52.0");
    }

    @Test
    void columnsThatMayBeSeveralThingsAreAskedAbout() {
        HarvestRequest open = lines("entry,y1,y2|Ash,41,44|Elm,52,57|Oak,63,68");
        assertThat(refusal(open))
                .contains("--side-by-side replicates", "--side-by-side environments", "--side-by-side traits");
        assertThat(plots(Harvests.read(open.withSideBySide(SideBySide.REPLICATES)), 0))
                .isEqualTo(YIELDS);
        assertThat(plots(Harvests.read(open.withDesign(TrialKind.BLOCKS)), 0)).isEqualTo(YIELDS);
        assertThat(Harvests.read(open.withSideBySide(SideBySide.ENVIRONMENTS)).environments())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            NE,SE @ @ entry,NE,SE,Mean|Ash,41,44,42|Elm,52,,52|Oak,63,68,65|Mean,52,56,54
            Ames,Boone @ @ ,Ames,Boone|Ash,41,44|Elm,52,NA|Oak,63,68
            Ames,Boone @ @ Material,Ames,Boone|Ash,41,44|Elm,52,NA|Oak,63,68
            Ames,Boone @ @ entry,Ames,Boone,Mean,% of check|Ash,41 b,44*,42,100|Elm,52 ab,,52,124|Oak,63 a,68,65,155
            Ames,Boone @ @ entry,Ames,Boone|Ash,41 (3),44|Elm,52 (2),|Oak,63 (1),68
            Ames 2024,Ames 2025 @ @ entry,2024 Ames,2025 Ames|Ash,41,44|Elm,52,|Oak,63,68
            2024,2025 @ @ entry,2024,2025|Ash,41,44|Elm,52,|Oak,63,68
            Ames 2024,Ames 2025 @ @ entry,Ames_2024,Ames_2025|Ash,41,44|Elm,52,|Oak,63,68
            Ames,New York @ @ entry,yield Ames,yield New York|Ash,41,44|Elm,52,|Oak,63,68
            Ames,Boone @ @ site,Ash,Elm,Oak|Ames,41,52,63|Boone,44,,68
            Ames,Boone @ 2 @ entry,Ames,Ames se,Boone,Boone se|Ash,41,1,44,2|Elm,52,1,,|Oak,63,1,68,2
            Ames,Boone @ 2 @ entry,Ames,SE,Boone,SE|Ash,41,1,44,2|Elm,52,1,,|Oak,63,1,68,2
            Ames,Boone @ 2 @ entry,Ames,,Boone,|,mean,se,mean,se|Ash,41,1,44,2|Elm,52,1,,|Oak,63,1,68,2
            Ames,Boone @ 2 @ entry,Ames,Boone|Ash,41 ± 1,44 (2)|Elm,52±1,-|Oak,63 +/- 1,68 (2)
            Ames,Boone @ 2 @ entry,Ames,Boone|Ash,41,44|Elm,52,|Oak,63,68|Mean,52,56|SE,1,2|LSD,3,6
            """)
    void aTableOfMeansMayHaveAColumnForEachEnvironment(String environments, @Nullable Double lastError, String text) {
        Harvest harvest = Harvests.read(lines(text).withDesign(TrialKind.MEANS));
        assertThat(harvest.environments()).extracting(Environment::name).containsExactly(environments.split(",", -1));
        assertThat(harvest.traits()).hasSize(1);
        assertThat(values(harvest.traits().get(0))).containsExactly(41.0, 52.0, 63.0, 44.0, LOST, 68.0);
        assertThat(harvest.errors().stream()
                        .map(errors -> errors.values().get(5))
                        .findFirst())
                .isEqualTo(Optional.ofNullable(lastError));
    }

    @Test
    void aTableOfMeansMayHaveSeveralTraits() {
        Harvest harvest = Harvests.read(lines("entry,Ames,,Boone,|,yield,oil,yield,oil|Ash,41,1,44,2|Elm,52,3,57,4")
                .withDesign(TrialKind.MEANS));
        assertThat(names(harvest)).containsExactly("yield", "oil");
        assertThat(values(harvest.traits().get(1))).containsExactly(1.0, 3.0, 2.0, 4.0);
    }

    @Test
    void anyColumnCanGiveATraitForEachOfItsValues() {
        Harvest harvest = Harvests.read(lines(
                        "rep,entry,cut,dm,oil|1,A,1,5,9|1,A,2,6,9|1,B,1,7,8|1,B,2,8,8|2,A,1,1,7|2,A,2,2,7|2,B,1,3,6|2,B,2,4,6")
                .withTraitBy("cut"));
        assertThat(names(harvest)).containsExactly("dm 1", "dm 2", "oil");
        assertThat(values(harvest.traits().get(1))).containsExactly(6.0, 8.0, 2.0, 4.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3|6,5,4", "Yield||row,1,2,3|2,6,5,4|1,1,2,3", ",3,2,1|1,3,2,1|2,4,5,6", "1 2 3|6 5 4"})
    void aGridIsReadWithThePlan(String text) {
        assertThat(firstTrait(lines(text).withId(threeEntries("1").id())))
                .containsExactly(1.0, 2.0, 3.0, 6.0, 5.0, 4.0);
    }

    @Test
    void gridsNameTheirSitesAndMustFitTheMap() {
        String id = threeEntries("Ames", "Boone").id();
        Harvest harvest = Harvests.read(
                lines("Boone: oil|7,8,9|1,NA,3|Ames: oil|1,2,3|4,5,6").withId(id));
        assertThat(names(harvest)).containsExactly("oil");
        assertThat(values(harvest.traits().get(0)))
                .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 1.0, LOST, 3.0);
        assertThat(refusal(lines("Ames|1,2|3,4|5,6").withId(id))).contains("3 rows and 2 columns", "has 2 and 3");
        assertThat(refusal(lines("Ames|1,2,3|4,5x,6").withId(id))).contains("row 3, column B", "'5x'");
        assertThat(refusal(lines("Ames|1,2x,3|4,5,6").withId(id))).contains("row 2, column B", "'2x'");
        assertThat(refusal(lines("1,2,3,4|9,8,7,5")
                        .withId(plan("rcb-4-2", List.of("A", "B", "C", "D"), "1")
                                .id())))
                .contains("it lacks a row");
        assertThat(refusal(lines("1,2,3|4,5,6"))).contains("put the plan ID before");
    }

    @Test
    void fieldBooksBeneathEachOtherAreOfTheirOwnPlans() {
        Plan first = threeEntries("Ames");
        Plan second = plan("rcb-3-2", List.of("A", "B", "D"), "Boone");
        Harvest harvest = Harvests.read(
                sheet(book(first) + "\nSecond trial\n" + book(second).replace("yield", "oil")));
        assertThat(harvest.environments()).extracting(Environment::trial).containsExactly(first.id(), second.id());
        assertThat(names(harvest)).containsExactly("yield", "oil");
        assertThat(values(harvest.traits().get(1))).startsWith(LOST).endsWith(201.0, 202.0, 203.0);
    }

    /** From 15 April, 9 June is 15 + 31 + 9 = 55 days on. */
    @Test
    void datesAreCountedFromADayASiteOrAColumn() {
        HarvestRequest dates = lines("site,rep,entry,sown,heading|N,1,A,2026-04-15,2026-06-09|N,1,B,,2026-06-10"
                        + "|S,1,A,2026-04-25,2026-06-09|S,1,B,2026-04-26,2026-06-12")
                .withDesign(TrialKind.BLOCKS);
        assertThat(Harvests.read(dates.withSince(List.of("sown"))).traits())
                .map(HarvestFiles::values)
                .containsExactly(List.of(55.0, 56.0, 45.0, 47.0));
        HarvestRequest heading = dates.withTraits(List.of("heading"));
        assertThat(firstTrait(heading.withSince(List.of("15 April")))).containsExactly(55.0, 56.0, 55.0, 58.0);
        assertThat(firstTrait(heading.withSince(List.of("N=2026-04-15", "S=2026-04-25"))))
                .containsExactly(55.0, 56.0, 45.0, 48.0);
        assertThat(refusal(heading.withSince(List.of("N=2026-04-15")))).contains("no date for plot S:");
        assertThat(refusal(heading.withSince(List.of("4/5/2026")))).contains("day or the month first");
        assertThat(refusal(heading.withSince(List.of("2026-07-01")))).contains("is before 2026-07-01");
    }
}
