package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a sheet's plots lie, and whether that is the design that its ID names. */
class HarvestLayoutsTest extends HarvestFiles {
    @ParameterizedTest
    @CsvSource({
        "A B D E, 1 2 4 5, ''",
        "a B y Z AA AC, 1 2 25 26 27 29, taken for a gap",
        "Y Z AA AB AD, 25 26 27 28 30, ''",
        "Z AA BB DD, 26 27 28 30, ''",
        "R1 R2 r4 R010, 1 2 4 10, ''",
        "C-0 C-1 C-3, 1 2 4, ''",
        "bed_A bed_C, 1 3, ''",
        "I II IV IX, 1 2 4 9, ''",
        "H J K, 8 10 11, taken for a gap",
        "west east mid, 3 1 2, do not show their order",
        "NE SW, 1 2, do not show their order",
        "N1 N2 S1, 1 2 3, do not show their order",
        "1 2 x, 1 2 0, except 'x'"
    })
    void labelsKeepTheirDistances(String labels, String columns, String warning) {
        StringBuilder text = new StringBuilder("plot,rep,row,column,entry,yield\n");
        int plot = 0;
        for (String label : labels.split(" ", -1)) {
            text.append(++plot + ",1,1," + label + ",E" + plot + ",4\n");
        }
        Harvest harvest = Harvests.read(sheet(text.toString()).withDesign(TrialKind.BLOCKS));
        assertThat(harvest.plots().stream().map(each -> "" + each.column())).containsExactly(columns.split(" ", -1));
        assertThat(harvest.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(said -> said.contains(warning));
    }

    @Test
    void aGapIsAnEdge() {
        // The mean stand, 5, stands in at both edges and on either side of column C.
        Harvest harvest = Harvests.read(
                sheet("rep,row,column,entry,stand,yield\n1,1,A,P,2,1\n1,1,B,Q,4,2\n1,1,D,R,6,3\n1,1,E,S,8,4\n")
                        .withDesign(TrialKind.BLOCKS)
                        .withCovariates(List.of("neighbours:stand", "stand")));
        assertThat(values(harvest.covariates().get(0))).containsExactly(9.0, 7.0, 13.0, 11.0);
        assertThat(harvest.warnings()).isEmpty();
    }

    @Test
    void theRuleForNeighboursIsANoteAndNoWarning() {
        Findings findings = Analyzer.analyze(
                Harvests.read(Trials.request("simulated/row-column.csv", TrialKind.AUGMENTED_ROW_COLUMN)
                        .withCovariates(List.of("neighbours:yield"))));
        assertThat(findings.warnings()).noneMatch(warning -> warning.contains("adjacent"));
        assertThat(Trials.result(findings, "reml").notes()).anyMatch(note -> note.contains("two adjacent plots"));
    }

    @Test
    void namesReadInAnAssumedCodePageAreShown(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("cp.csv"), "rep,entry,yield\n1,Łan,1\n1,B,2\n".getBytes("windows-1250"));
        assertThat(Harvests.read(HarvestRequest.of(List.of(file)).withDesign(TrialKind.BLOCKS))
                        .warnings())
                .singleElement()
                .asString()
                .contains("£an", "--encoding");
    }

    /** The design's rows, after whole rows and whole columns were shuffled. */
    private static List<List<Integer>> field(String id) {
        Random random = new Random(3);
        List<List<Integer>> rows = new ArrayList<>();
        Designs.find(id).orElseThrow().blocks().forEach(block -> {
            List<Integer> row = new ArrayList<>(block.treatments());
            Collections.shuffle(row, new Random(5));
            rows.add(random.nextInt(rows.size() + 1), row);
        });
        return rows;
    }

    private static String text(List<List<Integer>> field) {
        return IntStream.range(0, field.size())
                .boxed()
                .flatMap(row -> IntStream.range(0, field.get(row).size())
                        .mapToObj(column ->
                                row + "," + column + ",E" + field.get(row).get(column) + ",4\n"))
                .collect(Collectors.joining("", "row,column,entry,yield\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rowcol-120-2-15-12", "rowcol-24-2-7-6", "rowcol-31-3-7-8", "rowcol-800-4-30-32"})
    void theColumnsOfARowColumnDesignAreChecked(String id) {
        List<List<Integer>> field = field(id);
        assertThat(Harvests.read(sheet(text(field)).withId(id)).warnings())
                .allMatch(warning -> warning.contains("taken as checks"));
        // Checks are numbered last, so this leaves every row its entries and puts all checks at one side.
        field.forEach(Collections::sort);
        assertThat(refusal(sheet(text(field)).withId(id))).contains("does not form the design", "share columns");
    }

    @Test
    void aPlotOutsideTheDesignsColumnsIsRefused() {
        String text = text(field("rowcol-24-2-7-6")).replace("\n0,5,", "\n0,6,");
        assertThat(refusal(sheet(text).withId("rowcol-24-2-7-6"))).contains("it has 7 columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"latin-3", "split-split-2-2-2-3", "rcb-2x3-4", "check1-prep-9-2", "alpha-3-2"})
    void aPlanOfAnUnknownDesignIsRefused(String design) {
        Plan plan = plan(design, List.of("a:1", "a:2", "b:1"), "1");
        HarvestRequest request = sheet(book(plan));
        HarvestRequest without = request.withPlans(folder.resolve("nowhere"));
        assertThat(List.of(
                        request, without, request.withId(plan.id()), without.withId(plan.id()), request.withId(design)))
                .allSatisfy(each -> assertThat(refusal(each)).contains("later release", "--design"));
        assertThat(Harvests.read(without.withDesign(TrialKind.BLOCKS)).warnings())
                .anyMatch(warning -> warning.contains("does not know"));
        assertThat(Harvests.read(request.withId(plan.id())
                                .withDesign(TrialKind.AUGMENTED)
                                .withChecks(List.of("a:1")))
                        .kind())
                .isEqualTo(TrialKind.AUGMENTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lattice-9-2x2",
                "circulant-7-1.2",
                "balanced-7x2-circulant-7-1",
                "divisible-6-3",
                "triangular-10-3c",
                "two-plot-14-3-ndfexbjs",
                "balanced-7-two-plot-7-2-ndfexbjs",
                "alpha-10-3-3-e2-ndfexbjs",
                "check2-alpha-10-3-3-ndfexbjs",
                "check1-lattice-12-2",
                "augmented-11-blocks-4-3-3-ndfexbjs",
                "augmented-11-balanced-4"
            })
    void everyFamilyOfTheReleaseIsKnown(String design) {
        Plan plan = plan(design, List.of("A", "B", "Check"), "1");
        HarvestRequest request = sheet(book(plan));
        assertThat(Harvests.read(request).id()).isEqualTo(plan.id());
        assertThat(Harvests.read(request.withPlans(folder.resolve("nowhere"))).id())
                .isEqualTo(plan.id());
    }
}
