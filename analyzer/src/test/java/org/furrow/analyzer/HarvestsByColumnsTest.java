package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarvestsByColumnsTest extends HarvestFiles {
    private HarvestRequest blocks(String text) {
        return sheet(text).withDesign(TrialKind.BLOCKS);
    }

    @Test
    void rolesAreFoundByTheirSynonyms() {
        Harvest harvest = Harvests.read(blocks(
                "LOC,Replication,IBlock,Range,Row,Variety,Year,Plot No.,Plot (kg)\nAmes,R1,2.0,4,7,00,2026,9,5.5\n"));
        assertThat(harvest.id()).isEqualTo("harvest");
        assertThat(harvest.plots()).containsExactly(new HarvestPlot("9", "Ames", "R1", "2", 7, 4, "00", false, "", ""));
        assertThat(harvest.traits()).extracting(Variate::name).containsExactly("Plot (kg)");
    }

    @Test
    void aHeaderGivenToOneRoleIsNotGuessedForAnother() {
        Harvest harvest = Harvests.read(sheet("block,gen,nitro,yield\nB1,Victory,0.2,80\n")
                .withDesign(TrialKind.SPLIT_PLOT)
                .withColumns(Map.of(Role.REP, "block", Role.MAIN, "GEN", Role.SUB, "nitro")));
        assertThat(harvest.plots())
                .containsExactly(new HarvestPlot("row 2", "1", "B1", "", 0, 0, "Victory:0.2", false, "Victory", "0.2"));
        assertThat(harvest.traits()).extracting(Variate::name).containsExactly("yield");
    }

    @Test
    void saysWhatIsLacking() {
        assertThat(refusal(sheet("block,entry,yield\n1,A,4\n"))).contains("--design");
        assertThat(refusal(blocks("plot,strain,yield\n1,A,4\n")))
                .contains("entry and block", "'strain'", "--column entry=");
        assertThat(refusal(blocks("block,entry,yield\n1,A,4\n").withColumns(Map.of(Role.SITE, "farm"))))
                .contains("'farm'");
        assertThat(refusal(blocks("block,entry,yield\n1,A,4\n").withTraits(List.of("yeld"))))
                .contains("'yeld'", "'yield'");
        assertThat(refusal(blocks("block,entry,yield\n1,A,\n"))).contains("no column of measurements");
        assertThat(refusal(blocks("rep,block,entry,yield\n1,1,A,4\n,1,B,4\n1,,C,4\n1,1,,4\n1,1,,\n")))
                .contains("3 problems", "row 3, column A", "row 4, column B", "row 5, column C");
    }

    @Test
    void plotNumbersMayStartAgainInEachBlockButNotRepeatInOne() {
        String text = "block,plot,entry,yield\n1,1,A,4\n1,2,B,5\n2,1,B,6\n2,2,A,7\n";
        assertThat(Harvests.read(blocks(text)).plots().get(2).label()).isEqualTo("row 4");
        assertThat(firstTrait(blocks(text).withExcluded(List.of("row4")))).containsExactly(4.0, 5.0, LOST, 7.0);
        assertThat(refusal(blocks(text + "2,2,A,9\n"))).contains("row 6", "plot 2 is given twice");
        assertThat(firstTrait(blocks(text + "2,2,A,9\n").withRepeats(Repeats.MEAN)))
                .containsExactly(4.0, 5.0, 6.0, 8.0);
    }

    @Test
    void warnsOfLikelySlips() {
        assertThat(Harvests.read(blocks("block,gen,name,yield\n1,Ada,x,4\n1,Ada,y,5\n2,ADA,z,6\n"))
                        .warnings())
                .anyMatch(warning -> warning.contains("from the column 'gen', not from 'name'"))
                .anyMatch(warning -> warning.contains("may be one name spelt in two ways"))
                .anyMatch(warning -> warning.contains("more than once in a block: 'Ada'"));
    }

    @Test
    void warnsWhereEntriesWouldMerge() {
        assertThat(Harvests.read(blocks("year,block,entry,entry_no,yield\n2025,1,1.1,1,4\n2026,2,1.1,10,5\n"))
                        .warnings())
                .satisfiesExactly(warning -> assertThat(warning).contains("share a name", "'1.1'"));
    }

    @Test
    void aPlotsWeightIsNotItsNumber() {
        assertThat(firstTrait(blocks("block,entry,Plot (kg)\n1,A,4\n1,B,5.5\n")))
                .containsExactly(4.0, 5.5);
    }

    @Test
    void sheetsWithoutASiteColumnAreSitesOfTheirOwn() {
        Harvest harvest = Harvests.read(
                sheets(file("north.csv", "rep,entry,yield\n1,A,4\n"), file("east.csv", "block,entry,yield\n1,A,5\n"))
                        .withDesign(TrialKind.BLOCKS));
        assertThat(harvest.plots())
                .extracting(HarvestPlot::site, HarvestPlot::replicate, HarvestPlot::block)
                .containsExactly(tuple("east", "", "1"), tuple("north", "1", ""));
    }

    @Test
    void checksAreNamedOrMarkedOrReplicated() {
        String text = "site,block,entry,yield\nx,1,K,4\nx,1,N1,5\nx,2,K,6\nx,2,N2,7\ny,1,N1,8\ny,1,N2,9\n";
        HarvestRequest request = sheet(text).withDesign(TrialKind.AUGMENTED);
        Harvest guessed = Harvests.read(request);
        assertThat(checks(guessed)).containsExactly("K", "K");
        assertThat(guessed.warnings()).singleElement().asString().contains("taken as checks: K (2 plots)");
        assertThat(checks(Harvests.read(request.withChecks(List.of("n2"))))).containsExactly("N2", "N2");
        assertThat(refusal(request.withChecks(List.of("KK")))).contains("'KK'", "nearest is 'K'");
        assertThat(checks(Harvests.read(
                        sheet("block,entry,checks,yield\n1,K,2,4\n1,N,0,5\n").withDesign(TrialKind.AUGMENTED))))
                .containsExactly("K");
    }

    private static List<String> checks(Harvest harvest) {
        return harvest.plots().stream()
                .filter(HarvestPlot::check)
                .map(HarvestPlot::entry)
                .toList();
    }

    @Test
    void aRowColumnTrialNeedsAPlaceForEachPlot() {
        String text = "row,col,entry,yield\n0,A,K,4\n0,B,N,5\n1,B,K,6\n";
        assertThat(Harvests.read(sheet(text).withDesign(TrialKind.AUGMENTED_ROW_COLUMN))
                        .plots())
                .extracting(HarvestPlot::row, HarvestPlot::column)
                .containsExactly(tuple(1, 1), tuple(1, 2), tuple(2, 2));
        assertThat(refusal(sheet(text + "1,B,M,7\nl,A,P,8\n").withDesign(TrialKind.AUGMENTED_ROW_COLUMN)))
                .contains("holds two plots (rows 4 and 5", "'l' is not the number of a row");
    }

    @Test
    void rowsAndColumnsMayStartAgainInEachReplicate() {
        String text = "rep,row,col,entry,yield,stand\n1,1,1,A,9,2\n1,1,2,B,8,4\n2,1,1,B,9,6\n2,1,2,A,7,8\n";

        Harvest harvest = Harvests.read(blocks(text).withCovariates(List.of("neighbours:stand")));

        assertThat(harvest.warnings()).isEmpty();
        assertThat(harvest.plots()).extracting(HarvestPlot::column).containsExactly(1, 2, 1, 2);
        assertThat(values(harvest.covariates().get(0)))
                .as("the mean, 5, and the one neighbour")
                .containsExactly(9.0, 7.0, 13.0, 11.0);
    }

    @Test
    void aRowWithNoValueAndNoReplicateIsAFiller() {
        String text = "rep,entry,yield\n1,A,9\n1,B,8\nNA,A,NA\n2,B,9\n2,A,7\n";

        Harvest harvest = Harvests.read(blocks(text));

        assertThat(harvest.plots()).hasSize(4);
        assertThat(harvest.warnings()).singleElement().asString().endsWith("was taken for a filler: row 4.");
        assertThat(refusal(blocks(text.replace("A,NA", "A,5")))).contains("has no rep");
    }

    @Test
    void derivesSquaresAndNeighbours() {
        // The stands that are recorded average 5, which stands in at the edges and for plot 5.
        String text = "plot,rep,row,col,entry,yield,stand\n1,1,1,1,A,9,2\n2,1,1,2,B,,0\n3,1,1,3,C,9,8\n"
                + "4,2,2,1,C,9,6\n5,2,2,2,A,,\n6,2,2,3,B,9,9\n";
        Harvest harvest = Harvests.read(blocks(text).withCovariates(List.of("square:stand", "neighbours:stand")));
        assertThat(harvest.traits()).extracting(Variate::name).containsExactly("yield");
        assertThat(values(harvest.covariates().get(0))).containsExactly(4.0, 0.0, 64.0, 36.0, LOST, 81.0);
        assertThat(values(harvest.covariates().get(1))).containsExactly(5.0, 10.0, 5.0, 10.0, 15.0, 10.0);
    }

    @Test
    void aFieldOfOneColumnHasItsNeighboursAboveAndBelow() {
        List<String> neighbours = List.of("neighbours:yield");
        String text = "rep,row,col,entry,yield\n1,1,1,A,1\n1,2,1,B,2\n1,3,1,C,6\n";
        assertThat(values(Harvests.read(blocks(text).withCovariates(neighbours))
                        .covariates()
                        .get(0)))
                .containsExactly(5.0, 7.0, 5.0);
        assertThat(refusal(blocks("rep,entry,yield\n1,A,1\n").withCovariates(neighbours)))
                .contains("row and column");
    }

    /** The design's rows, with its entries and blocks renamed at random and without replicates. */
    private static List<String> rows(Design design) {
        Random random = new Random(1);
        List<Integer> names = new ArrayList<>();
        while (names.size() < design.treatments()) {
            names.add(random.nextInt(names.size() + 1), names.size());
        }
        List<Design.Block> blocks = new ArrayList<>(design.blocks());
        Collections.shuffle(blocks, random);
        List<String> rows = new ArrayList<>();
        for (int block = 0; block < blocks.size(); block++) {
            for (int treatment : blocks.get(block).treatments()) {
                rows.add(block + ",E" + names.get(treatment - 1) + ",4");
            }
        }
        return rows;
    }

    private HarvestRequest byDesign(String id, List<String> rows) {
        return sheet("block,entry,yield\n" + String.join("\n", rows)).withId(id);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "circulant-7-1.2",
                "lattice-196-2",
                "lattice-36-3",
                "lattice-64-9",
                "lattice-100-3",
                "rcb-50-4",
                "augmented-300-4-12",
                "check2-lattice-25-2"
            })
    void aDesignIsKnownUnderAnyNames(String id) {
        Harvest harvest = Harvests.read(byDesign(id, rows(Designs.find(id).orElseThrow())));
        assertThat(harvest.id()).isEqualTo(id);
        assertThat(harvest.warnings()).allMatch(warning -> warning.contains("taken as checks"));
        assertThat(checks(harvest)).hasSize(id.startsWith("augmented") ? 4 * 12 : id.startsWith("check") ? 2 * 10 : 0);
    }

    @Test
    void theDesignSuppliesTheReplicates() {
        Harvest harvest = Harvests.read(
                byDesign("lattice-36-3", rows(Designs.find("lattice-36-3").orElseThrow())));
        assertThat(harvest.plots()).extracting(HarvestPlot::replicate).containsOnly("1", "2", "3");
        assertThat(harvest.plots())
                .extracting(HarvestPlot::replicate, HarvestPlot::entry)
                .doesNotHaveDuplicates();
    }

    @Test
    void refusesAnotherDesignEvenOfTheSameSizes() {
        // With 8 treatments, differences 1 and 2 close triangles, and 1 and 3 close none.
        List<String> rows = rows(Designs.find("circulant-8-1.2").orElseThrow());
        assertThat(refusal(byDesign("circulant-8-1.3", rows))).contains("does not form the design circulant-8-1.3");
        assertThat(refusal(byDesign("circulant-7-1.2", rows))).contains("it has 8 entries");
        List<String> fewer = rows.subList(3, rows.size());
        assertThat(refusal(byDesign("circulant-8-1.3", fewer))).contains("does not form");
        assertThat(Harvests.read(byDesign("circulant-8-1.2", fewer)).warnings())
                .singleElement()
                .asString()
                .contains("lacks 3 plots");
    }
}
