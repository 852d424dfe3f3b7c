package org.furrow.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.generator.PlanRequest;
import org.furrow.generator.Planner;
import org.furrow.site.Visitor.Seen;
import org.junit.jupiter.api.Test;

class AnalysingTest extends ServedTest {
    private static final String UPLOAD = "name=\"upload\" value=\"(\\w+)";
    private static final String FINDING = "class=\"finding lead\">([^<]+)";

    /** The means, by hand: Ash 5, Beech 8 and Cedar 3. */
    private static final String ELSEWHERE = """
            tree,strip,height
            Ash,1,4
            Beech,1,7.5
            Cedar,1,2
            Ash,2,6
            Beech,2,8.5
            Cedar,2,4
            """;

    /** One site's sheet, in which an entry's yield is near ten times its number. */
    private String sheet(String id, String site) {
        return PlanStore.at(plans).load(id).fieldBook().stream()
                .filter(row -> row.site().equals(site))
                .map(row -> String.join(",", row.cells()) + ","
                        + (10 * row.entry().number() + row.plot().number() % 3))
                .collect(Collectors.joining("\n", String.join(",", FieldBookRow.HEADERS) + ",yield\n", "\n"));
    }

    /** Uploads a sheet, and returns the key under which it is kept. */
    private String keep(String name, String sheet) {
        return visitor.upload("/analyze", Map.of(name, sheet)).all(UPLOAD).get(0);
    }

    @Test
    void theSheetsOfSeveralSitesFindTheirPlan() {
        String id = visitor.plan("design", "rcb", "entries", "5", "replicates", "3", "sites", "2", "seed", "1");
        Seen form = visitor.upload("/analyze", Map.of("a/book.csv", sheet(id, "1"), "b/book.csv", sheet(id, "2")));
        assertThat(form.text())
                .contains("book.csv", "book-2.csv", "/plans/" + id)
                .doesNotContain("Match the columns");
        assertThat(form.all("name=\"trait\" value=\"([^\"]+)")).containsExactly("yield");

        Seen report = visitor.post("/analyze", "upload", form.all(UPLOAD).get(0), "step", "analyze", "trait", "yield");
        assertThat(report.all(FINDING).get(0)).startsWith("G5 ").contains("2 sites");
    }

    @Test
    void aSearchedDesignIsKnownByItsIdAlone() {
        String id = "alpha-10-3-3-e2-ndfexbjs";
        Plan plan = Planner.propose(PlanRequest.builder()
                        .design(id)
                        .plans(folder.resolve("other"))
                        .seed(1)
                        .build())
                .randomize();
        String sheet = plan.fieldBook().stream()
                .map(row -> row.plot().replicate() + "," + row.plot().block() + ","
                        + row.entry().number() + ","
                        + (10 * row.entry().number() + row.plot().number() % 3))
                .collect(Collectors.joining("\n", "rep,block,entry,yield\n", "\n"));
        String upload = keep("h.csv", sheet);
        Seen report = visitor.post("/analyze", "upload", upload, "step", "analyze", "id", id, "trait", "yield");
        assertThat(report.text()).contains("furrow analyze " + id);
        assertThat(report.all(FINDING).get(0)).startsWith("Entry 10 ");
    }

    /** These are too many fields for the server's default, and too long for an address. */
    @Test
    void aThousandTickedTraitsArrive() {
        List<String> traits = IntStream.rangeClosed(1, 1050)
                .mapToObj(band -> "réflectance & band " + band)
                .toList();
        String sheet = ELSEWHERE
                .replaceAll("(?m)(,[0-9.]+)$", "$1".repeat(traits.size()))
                .replace("tree,strip,height", "entry,block," + String.join(",", traits));
        List<String> fields =
                new ArrayList<>(List.of("upload", keep("bands.csv", sheet), "step", "read", "design", "blocks"));
        traits.subList(1, traits.size()).forEach(trait -> fields.addAll(List.of("trait", trait)));
        Seen form = visitor.post("/analyze", fields.toArray(String[]::new));
        assertThat(form.all("name=\"trait\" value=\"([^\"]+)\"[^>]*checked"))
                .isEqualTo(traits.subList(1, traits.size()));
        assertThat(form.address().getQuery()).matches("options=\\w{16}");
    }

    @Test
    void longOptionsGoWithTheReportsDownloads() {
        String upload =
                keep("trees.csv", ELSEWHERE.replace("tree,strip", "entry,block").replace("Cedar,2,4", "Cedar,2,-9"));
        Seen report = visitor.post(
                "/analyze",
                "upload",
                upload,
                "step",
                "analyze",
                "design",
                "blocks",
                "trait",
                "height",
                "missing",
                "none,".repeat(15_000) + "-9");
        String means = report.all("href=\"(/results/means.csv[^\"]+)").get(0);
        assertThat(visitor.get(means).text())
                .isEqualTo(visitor.get("/results/means.csv?design=blocks&missing=-9&upload=" + upload)
                        .text());
        assertThat(visitor.get("/results?options=" + upload).status()).isEqualTo(404);
    }

    @Test
    void aDownloadKeepsTheLettersOfItsName() {
        String upload = keep("Müller Ж.csv", ELSEWHERE.replace("tree,strip", "entry,block"));
        assertThat(visitor.get("/results/means.csv?design=blocks&upload=" + upload)
                        .response()
                        .headers()
                        .firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"Muller-_-means.csv\"; filename*=UTF-8''M%C3%BCller-%D0%96-means.csv");
    }

    @Test
    void theFormsOfferEveryKindOfSheet() {
        for (String path : List.of("/plan", "/analyze")) {
            assertThat(visitor.get(path).all("accept=\"([^\"]+)").get(0).split(","))
                    .contains(".csv", ".xlsx", ".xls", ".ods", ".zip");
        }
    }

    @Test
    void aQuestionBecomesChoicesAndTheChosenReadingIsShownWithItsMap() {
        StringBuilder sheet = new StringBuilder("rep,variety,dose,yield\n");
        for (int plot = 0; plot < 18; plot++) {
            sheet.append((plot / 6 + 1) + "," + "ABC".charAt(plot / 2 % 3) + "," + 50 * (plot % 2) + ","
                    + (40 + plot * 7 % 11) + ".5\n");
        }
        Seen asked = visitor.upload("/analyze", Map.of("doses.csv", sheet.toString()));
        assertThat(asked.text()).contains("Which is true?").doesNotContain("name=\"trait\"");
        List<String> answers = asked.all("<li><a href=\"(/analyze[^\"]+)");
        assertThat(answers).hasSize(4);
        Seen read = visitor.get(answers.get(1));
        assertThat(read.text()).contains("Split-plot: variety (3) by dose (2), 3 replicates.", "The plots as read");
        assertThat(read.all("name=\"trait\" value=\"([^\"]+)\"[^>]*checked")).containsExactly("yield");
        assertThat(read.text()).doesNotContain("Analyse dose");
    }

    @Test
    void aTrialPlannedElsewhereHasItsColumnsMatched() {
        Seen form = visitor.upload("/analyze", Map.of("trees.csv", ELSEWHERE));
        assertThat(form.text()).contains("Match the columns", "value=\"entry=tree\"");
        String upload = form.all(UPLOAD).get(0);
        // The strips are numbers, and may still be ticked as a trait.
        Seen report = visitor.post(
                "/analyze",
                "upload",
                upload,
                "step",
                "analyze",
                "design",
                "blocks",
                "column",
                "entry=tree",
                "column",
                "block=strip",
                "trait",
                "strip",
                "trait",
                "height");
        assertThat(report.all(FINDING))
                .singleElement()
                .asString()
                .startsWith("Beech ")
                .contains("8.0");
        assertThat(visitor.get(report.all("id=\"means\" href=\"([^\"]+)").get(0))
                        .text())
                .contains("Ash", "Beech", "Cedar")
                .doesNotContain("strip");
    }

    /** The warning about a block that holds Ash twice names --column. */
    @Test
    void anOptionInAReportLeadsToItsFieldButStaysAnOptionInTheSavedReport() {
        String query = "?design=blocks&upload="
                + keep("trees.csv", ELSEWHERE.replace("tree,strip", "entry,block") + "Ash,2,5.5\n");
        Seen report = visitor.get("/results" + query);
        assertThat(report.text()).doesNotContain("with --column");
        assertThat(report.all("class=\"option\" href=\"([^\"]+)")).contains("/analyze" + query + "#column");
        assertThat(visitor.get("/analyze" + query).text()).contains("id=\"column\"");
        assertThat(visitor.get("/results/report.html" + query).text()).contains("with --column");
    }

    @Test
    void problemsStandBesideTheirRowsAndTheFormIsKept() {
        String id = visitor.plan("design", "rcb", "entries", "5", "replicates", "3", "seed", "1");
        List<String> lines = new ArrayList<>(sheet(id, "1").lines().toList());
        lines.set(3, lines.get(3).replaceFirst("\\d+$", "<i>4"));
        String[] typed = {"step", "analyze", "trait", "yield", "lower-is-better", "yield", "exclude", "205"};

        Seen page = visitor.upload("/analyze", Map.of("book.csv", "A title\n\n" + String.join("\n", lines)), typed);
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.all("(<tr><th scope=\"row\" class=\"num\">.*)"))
                .singleElement()
                .asString()
                .contains(">6</th>", "<td>103</td>", "<td class=\"faulty\">&lt;i&gt;4</td>", "is not a number");
        assertThat(page.body())
                .contains("value=\"205\"", "Lower yield is better\" checked")
                .doesNotContain("<i>");

        Seen corrected = visitor.upload("/analyze", Map.of("book.csv", sheet(id, "1")), typed);
        assertThat(corrected.all(FINDING).get(0)).startsWith("G1 ");
    }

    @Test
    void whatIsNoSheetGetsAMessage() {
        assertThat(visitor.post("/analyze").body()).contains("Choose the sheet");
        for (String content : List.of("", "%PDF-1.4\n")) {
            Seen page = visitor.upload("/analyze", Map.of("odd.csv", content));
            assertThat(page.status()).isEqualTo(422);
            assertThat(page.all("(?s)id=\"fault\"(.*?)</div>").get(0)).contains("odd.csv");
        }
    }

    @Test
    void theExampleIsLabelledAndLeadsToAnAllocationAndAPlan() {
        assertThat(visitor.get("/").text()).contains("action=\"/example\"");
        Seen report = visitor.post("/example");
        assertThat(report.text()).contains("simulated example", "simulated yield");
        assertThat(visitor.post("/example").all(FINDING)).isNotEmpty().isEqualTo(report.all(FINDING));

        Seen allocation =
                visitor.get(report.all("class=\"allocate\" href=\"([^\"]+)").get(0));
        assertThat(allocation.text()).contains("<svg", "furrow allocate --plots 324 --entry-variance 0.");
        assertThat(visitor.get(allocation.all("id=\"plan-it\" href=\"([^\"]+)").get(0))
                        .text())
                .containsPattern("\\d+</textarea>");
    }

    /** The expected best of two is 1 / sqrt(pi) deviations; with one plot each, the gain is that over sqrt(4). */
    @Test
    void anAllocationShowsItsGain() {
        assertThat(visitor.get("/allocate?plots=2&entry-variance=1&interaction-variance=1&error-variance=2")
                        .text())
                .contains("2 entries in 1 replicate at 1 site", "gain 0.2821");
        Seen refused = visitor.get("/allocate?plots=100&entry-variance=1,5");
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.body()).contains("takes a number with a decimal point", "value=\"1,5\"");
    }
}
