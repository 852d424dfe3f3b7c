package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated trials under other people's headers. The expected reading is the one that the trial was built with. */
class ColumnPartsTest extends HarvestFiles {
    private static final String MEASURED = " trait trait";

    /** Each row gets a yield, and a score that could pass for a label. */
    private HarvestRequest sheet(String headers, List<String> rows, Random random) {
        StringBuilder text = new StringBuilder(headers + ",y1,q\n");
        rows.forEach(row ->
                text.append(row + "," + (400 + random.nextInt(99)) / 10.0 + "," + (1 + random.nextInt(4)) + "\n"));
        return sheet(text.toString());
    }

    private HarvestRequest sheet(String headers, SimulatedLayout layout) {
        Random random = new Random(1);
        return sheet(headers, layout.rows(random), random);
    }

    /** The kind and then each column's part, with a hyphen for none. */
    private static String reading(HarvestRequest request) {
        Harvest harvest = Harvests.read(request);
        return harvest.reading().columns().stream()
                .map(column -> column.part().isEmpty() ? "-" : column.part())
                .collect(Collectors.joining(" ", harvest.kind().label() + ": ", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            COMPLETE_BLOCKS   | Wdh.,Prüfglied                  | blocks: rep entry
            COMPLETE_BLOCKS   | Tier,Material                   | blocks: rep entry
            COMPLETE_BLOCKS   | row,entry                       | blocks: rep entry
            COMPLETE_BLOCKS   | qa,wb                           | blocks: rep entry
            LATTICE           | REP,IBLOCK,UNIT,ENTRY,TREATMENT | blocks: rep block - - entry
            LATTICE           | r,ibloc,cols,no,cv              | blocks: rep block - - entry
            LATTICE           | rep,zq,UNIT,Entry,Name          | blocks: rep block - - entry
            LATTICE           | block,set,UNIT,Entry,Name       | blocks: rep block - - entry
            SITES             | county,rep,entry                | blocks: site rep entry
            SITES             | Município,Repetição,Genótipo    | blocks: site rep entry
            SITES             | studyName,replicate,germplasmName | blocks: trial rep entry
            LOCAL_NUMBERS     | site,rep,Entry,Treatment        | blocks: site rep - entry
            LOCAL_NUMBERS     | site,rep,entry_no,entry         | blocks: site rep - entry
            LOCAL_NUMBERS     | site,rep,Entry,Pedigree         | blocks: site rep - entry
            LOCAL_NUMBERS     | Lieu,Rép,N°,Modalité            | blocks: site rep - entry
            AUGMENTED         | Bloque,Genotipo,Testigo         | augmented: block entry check
            AUGMENTED         | group,strain,status             | augmented: block entry -
            PARTLY_REPLICATED | ROW,COLUMN,TREATMENT,CHECKS     | p-rep: row column entry -
            LATIN_SQUARE      | Fila,Columna,Variedad           | row-column: row column entry
            LATIN_SQUARE      | row,zq,entry                    | row-column: row column entry
            LATIN_SQUARE      | block,col,entry                 | row-column: row column entry
            LATIN_SQUARES     | SQUARE,ROW,COLUMN,TREATMENT     | row-column: rep row column entry
            SPLIT_PLOT        | Parcela,Bloque,Dosis,Variedad   | split-plot: plot rep factor factor
            FACTORIAL         | plots,block,A,B                 | blocks: plot block factor factor
            FACTORIAL         | plot,rep,Cutting height,entry   | blocks: plot rep factor factor
            FACTORIAL         | plot,rep,Row spacing,entry      | blocks: plot rep factor factor
            STRIPS            | REP,HSTRIP,VSTRIP,TRT_COMB      | strip-plot: rep factor factor -
            ROWS_OF_CHECKS    | block,row,col,zq                | augmented: block row column entry
            NUMBERED_AT_SITES | site,wb,rep,zq                  | blocks: site - rep entry
            """)
    void valuesGiveEachColumnItsPartInAnyOrderAndWithALostPlot(
            SimulatedLayout layout, String headers, String expected) {
        Random random = new Random(1);
        List<String> rows = layout.rows(random);
        assertThat(reading(sheet(headers, rows, random))).isEqualTo(expected + MEASURED);

        rows.remove(3);
        Collections.shuffle(rows, random);
        HarvestRequest untidy = sheet(headers, rows, random);
        assertThat(reading(untidy)).isEqualTo(expected + MEASURED);
        assertThat(Harvests.read(untidy).reading().warnings())
                .allMatch(warning -> warning.startsWith("No checks were named"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SITES                 | zq,rep,entry       | blocks: site rep entry                | blocks: factor rep factor
            TRIALS_WITH_CHECKS    | zq,rep,entry       | blocks: site rep entry                | blocks: block rep entry
            UNCONNECTED_TRIALS    | zq,rep,entry       | blocks: trial rep entry               | blocks: - rep entry
            INCOMPLETE_AT_SITES   | zq,block,entry     | blocks: site block entry              | blocks: rep block entry
            UNBLOCKED_AT_SITES    | zq,entry           | unblocked: site entry                 | blocks: rep entry
            YOUDEN_SQUARE         | row,col,entry      | row-column: row column entry          | blocks: row block entry
            CONFOUNDED            | rep,zq,trt,n,p,k   | blocks: rep block - factor factor factor | blocks: rep - - factor factor factor
            COMPLETELY_RANDOMIZED | plots,r,trt        | unblocked: plot - entry               | blocks: plot rep entry
            SORTED_FACTORS        | rep,nitro,variety  | split-plot: rep factor factor         | blocks: rep factor factor
            """)
    void severalReadingsAreAQuestionWhoseAnswersAllWork(
            SimulatedLayout layout, String headers, String one, String other) {
        HarvestRequest request = sheet(headers, layout);
        ReadingQuestion question = catchThrowableOfType(ReadingQuestion.class, () -> Harvests.read(request));
        assertThat(question.answers())
                .map(answer -> reading(HarvestRequest.declarations()
                        .fill(request, option -> answer.options().get(option.name()))))
                .contains(one + MEASURED, other + MEASURED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            COMPLETE_BLOCKS | rep,entry              | UNBLOCKED | give --design blocks
            AUGMENTED       | block,entry,check      | UNBLOCKED | give --design augmented
            LATIN_SQUARE    | rep,col,entry          | BLOCKS    | as in a Latin square
            SPLIT_PLOT      | plot,rep,nitro,variety | BLOCKS    | 'nitro' lay on main plots
            """)
    void aDesignThatUsesLessThanTheSheetShowsIsWarnedOf(
            SimulatedLayout layout, String headers, TrialKind kind, String warning) {
        Harvest harvest = Harvests.read(sheet(headers, layout).withDesign(kind));
        assertThat(harvest.kind()).isEqualTo(kind);
        assertThat(harvest.reading().warnings()).anyMatch(text -> text.contains(warning));
    }

    @Test
    void rowsWithoutColumnsAreBlocksOnlyIfTheyWerePlanned() {
        Random random = new Random(1);
        List<String> rows = SimulatedLayout.LATTICE.rows(random);
        rows.replaceAll(row -> row.replaceFirst(",\\d+,\\d+,G", ",G"));
        assertThat(reading(sheet("rep,range,entry", rows, random))).isEqualTo("blocks: rep block entry" + MEASURED);

        List<String> plain = SimulatedLayout.COMPLETE_BLOCKS.rows(random);
        for (int plot = 0; plot < plain.size(); plot++) {
            plain.set(plot, (plot / 4 + 1) + "," + plain.get(plot));
        }
        assertThat(reading(sheet("range,rep,entry", plain, random))).isEqualTo("blocks: row rep entry" + MEASURED);
    }

    @Test
    void fillersDoNotHideReplicatesUnderAnotherHeader() {
        String plots = SimulatedLayout.COMPLETE_BLOCKS.rows(new Random(1)).stream()
                .map(row -> row + "," + row.hashCode() % 97 + ".5\n")
                .collect(Collectors.joining());
        assertThat(reading(sheet("zq,Material,yield\n" + plots + "NA,G1,NA\n".repeat(4))))
                .isEqualTo("blocks: rep entry trait");
    }

    @Test
    void aScoreThatGoesWithTheEntryIsNoBlock() {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (int rep = 1; rep <= 4; rep++) {
            for (int entry = 0; entry < 30; entry++) {
                // Two entries change places in each replicate, so every score keeps its ten plots.
                int like = entry == rep ? 29 - rep : entry == 29 - rep ? rep : entry;
                rows.add(rep + ",G" + entry + "," + (1 + like / 10));
            }
        }
        Collections.shuffle(rows, random);
        assertThat(reading(sheet("rep,entry,zq", rows, random))).isEqualTo("blocks: rep entry trait" + MEASURED);
    }

    @Test
    void fillersOnAMapOfUnknownHeadersDoNotHideTheReplicates() {
        List<String> rows = SimulatedLayout.COMPLETE_BLOCKS.rows(new Random(1));
        rows.replaceAll(row -> row + "," + row.hashCode() % 97 + ".5");
        rows.addAll(Collections.nCopies(4, "NA,G1,NA"));
        StringBuilder text = new StringBuilder("Surco,Bed,zq,entry,yield\n");
        for (int plot = 0; plot < rows.size(); plot++) {
            text.append((plot / 4 + 1) + "," + (plot % 4 + 1) + "," + rows.get(plot) + "\n");
        }
        assertThat(reading(sheet(text.toString()))).isEqualTo("blocks: row column rep entry trait");
    }

    @Test
    void rowsThatAloneHaveTheChecksMayBeTheBlocks() {
        Random random = new Random(1);
        List<String> rows = SimulatedLayout.ROWS_OF_CHECKS.rows(random);
        rows.replaceAll(row -> row.substring("1,".length()));
        HarvestRequest request = sheet("row,col,entry", rows, random);
        assertThat(catchThrowableOfType(ReadingQuestion.class, () -> Harvests.read(request))
                        .answers())
                .flatMap(answer -> answer.options().get("design"))
                .containsExactly("augmented", "augmented-row-column");
    }

    @Test
    void datesDoNotStandInForMissingEntries() {
        Random random = new Random(1);
        List<String> rows = SimulatedLayout.COMPLETE_BLOCKS.rows(random);
        rows.replaceAll(row -> row.replaceFirst("G.", "2026-06-" + (10 + random.nextInt(15))));
        assertThat(refusal(sheet("rep,flowering", rows, random))).contains("--column entry=HEADER");
    }

    @Test
    void replicatesOnTheirFirstRowNeedNoKnownHeader() {
        Random random = new Random(1);
        List<String> rows = SimulatedLayout.COMPLETE_BLOCKS.rows(random);
        for (int plot = 0; plot < rows.size(); plot++) {
            rows.set(plot, rows.get(plot).substring(plot % 8 == 0 ? 0 : 1));
        }
        assertThat(reading(sheet("qa,wb", rows, random))).isEqualTo("blocks: rep entry" + MEASURED);
    }

    @Test
    void aRowForEachTraitIsAmongTheAnswersUnderUnknownHeaders() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("rep,entry,zq,wb\n");
        for (String plot : SimulatedLayout.COMPLETE_BLOCKS.rows(random)) {
            List.of("brix", "firmness")
                    .forEach(trait -> text.append(plot + "," + trait + "," + random.nextInt(99) + ".5\n"));
        }
        HarvestRequest request = sheet(text.toString());
        assertThat(catchThrowableOfType(ReadingQuestion.class, () -> Harvests.read(request))
                        .answers())
                .flatMap(answer -> answer.options().get("trait-by"))
                .containsExactly("zq");
        assertThat(Harvests.read(request.withTraitBy("zq")).traits())
                .map(Variate::name)
                .containsExactly("wb brix", "wb firmness");
    }

    @Test
    void aDatabasesKeysAndSizesAreNoTraits() {
        Random random = new Random(1);
        List<String> rows = SimulatedLayout.COMPLETE_BLOCKS.rows(random);
        for (int plot = 0; plot < rows.size(); plot++) {
            rows.set(plot, (880_001 + plot) + ",1.5," + rows.get(plot));
        }
        assertThat(reading(sheet("observationUnitDbId,plotWidth,replicate,germplasmName", rows, random)))
                .isEqualTo("blocks: - - rep entry" + MEASURED);
    }

    @Test
    void repeatsAreNotAdvisedForRowsThatAColumnTellsApart() {
        Random random = new Random(1);
        List<String> rows = SimulatedLayout.COMPLETELY_RANDOMIZED.rows(random);
        rows.replaceAll(row -> row + ",Ann");
        List.copyOf(rows.subList(0, 3)).forEach(row -> rows.add(row.replace("Ann", "Bob")));
        HarvestRequest request = sheet("plot,rep,entry,scorer", rows, random).withDesign(TrialKind.BLOCKS);
        assertThat(refusal(request)).contains("'scorer'").doesNotContain("--repeats");

        rows.replaceAll(row -> row.replace("Ann", "12").replace("Bob", "19"));
        assertThat(refusal(sheet("plot,rep,entry,when", rows, random).withDesign(TrialKind.BLOCKS)))
                .contains("They differ in 'when'")
                .doesNotContain("--repeats");
    }
}
