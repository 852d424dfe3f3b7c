package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furrow.cli.Run.furrow;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.PlanStore;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintCommandTest {
    @TempDir
    Path plans;

    private Run run(String words) {
        return Run.line(words + " --plans", plans);
    }

    private String plan(String words) {
        return Run.plan(words, plans);
    }

    @Test
    void writesTheKitAndKeepsAFieldBookInUse() throws IOException {
        String id = plan("rcb --entries 4 --replicates 2");
        Path book = Files.writeString(plans.resolve(id).resolve("fieldbook.csv"), "plot,yield\n101,5\n");
        JsonNode printed = run("print " + id + " --trait yield --json").json();
        assertThat(printed.get("files"))
                .extracting(JsonNode::asText)
                .hasSize(9)
                .contains("plan.pdf", "labels.pdf", "fieldbook.xlsx", "packing-list.pdf", "sowing-order.pdf")
                .allSatisfy(name -> assertThat(book.resolveSibling(name)).isNotEmptyFile());
        assertThat(printed.get("kept")).extracting(JsonNode::asText).containsExactly("fieldbook.csv");
        assertThat(book).hasContent("plot,yield\n101,5\n");
        assertThat(run("print " + id + " --only fieldbook").err()).contains("Warning", "fieldbook.csv");
    }

    @Test
    void theAppsExportsComeBackUnderTheNamesOfItsTraitFile() throws IOException {
        String id = plan("rcb --entries 4 --replicates 2");
        List<String> names = List.of("-N", "Höhe[cm]", "yield(t/ha)", "6\"count");
        run("print " + id + " --only traits --json --trait=" + String.join(" --trait=", names))
                .json();
        // The app quotes a name in its exports as the trait file does.
        List<String> quoted = Files.readAllLines(plans.resolve(id).resolve("traits.trt")).stream()
                .skip(1)
                .map(line -> line.substring(0, line.indexOf(",\"numeric\"")))
                .toList();
        StringBuilder table = new StringBuilder("plot_id," + String.join(",", quoted) + "\n");
        StringBuilder database = new StringBuilder("plot_id,trait,value\n");
        int value = 0;
        for (FieldBookRow row : PlanStore.at(plans).load(id).fieldBook()) {
            table.append(row.plotId());
            for (String name : quoted) {
                value = (5 * value + 3) % 37;
                table.append(',').append(value);
                database.append(row.plotId() + "," + name + "," + value + "\n");
            }
            table.append('\n');
        }
        for (StringBuilder export : List.of(table, database)) {
            Path sheet = Files.writeString(plans.resolve("export.csv"), export);
            JsonNode results = furrow("analyze", id, sheet.toString(), "--plans", plans.toString(), "--json")
                    .json()
                    .get("results");
            assertThat(results.findValuesAsText("trait")).hasSameElementsAs(names);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two-plot --entries 7 --replicates 4 | 28 | 0 | B: block",
                "lattice --entries 9 --replicates 2 --side-by-side | 18 | 0 | R: replicate",
                "augmented --entries 10 --checks A,B --blocks 3 | 16 | 6 | filler",
                "augmented-row-column --entries 12 --checks A,B --rows 4 --columns 5 | 20 | 8 | ★ check",
                "split-plot --main dry,wet --sub 0,50 --replicates 3 | 12 | 0 | M: main plot"
            })
    void oneMapServesEveryFamily(String request, int plots, int checks, String key) throws IOException {
        Document page = Jsoup.parse(plans.resolve(plan(request)).resolve("plan.html"));
        assertThat(page.select(".map td > b")).hasSize(plots);
        assertThat(page.select(".map td.check")).hasSize(checks);
        assertThat(page.select(".recording td.plot")).hasSize(plots);
        assertThat(page.select(".key").text()).contains(key);
    }

    @ParameterizedTest
    @CsvSource({
        "x, The nearest there is",
        "' --site Ames', no site 'Ames'",
        "' --only map', labels.pdf",
        "' --labels 7160', L7160",
        "' --trait entry', own column",
        "' --only traits', --trait",
        "' --trait rust --trait-format rust=score', 1..9",
        "' --templates nowhere', no template folder",
        "' --font nowhere.ttf', no font file",
        "' --paper a3', --paper"
    })
    void badInputIsRefusedBeforeAnythingIsWritten(String rest, String message) {
        String id = plan("rcb --entries 4 --replicates 2");
        assertThat(run("print " + id + rest).refusal()).contains(message);
        assertThat(plans.resolve(id).resolve("plan.pdf")).doesNotExist();
    }
}
