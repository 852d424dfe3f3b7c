package org.furrow.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.site.Visitor.Seen;
import org.junit.jupiter.api.Test;

class PlanningTest extends ServedTest {
    private static final String CHOICES = "name=\"chosen\" value=\"([^\"]+)";

    private List<String> entries(String id) {
        return PlanStore.at(plans).load(id).entries().stream().map(Entry::name).toList();
    }

    /** A simple k by k lattice has efficiency (k + 1) / (k + 3), and (k - 1) squared error degrees of freedom. */
    @Test
    void suggestionsHaveTheirFigures() {
        Seen page = visitor.post("/plan", "entries", "49", "replicates", "2");
        assertThat(page.all(CHOICES)).containsExactly("lattice", "rcb", "row-column", "crd", "two-plot");
        assertThat(page.all("data-label=\"[^\"]+\">([^<]+)")).startsWith("98", "0.800", "36", "98", "1.000", "48");
        assertThat(plans).doesNotExist();
    }

    @Test
    void aSuggestedSquareHasThePlotsAndThePowerThatWereShown() {
        String factors = "N=0,50\r\nwater=dry,wet";
        Seen page = visitor.post("/plan", "factor", factors, "replicates", "4", "cv", "12");
        assertThat(page.all(CHOICES)).contains("rcb", "crd", "latin-square:1");
        // From R's noncentral t, on 6 degrees of freedom.
        assertThat(page.text()).contains("Detectable difference between two entries (%): 28.6");
        Plan plan = PlanStore.at(plans)
                .load(visitor.plan("factor", factors, "replicates", "4", "chosen", "latin-square:1"));
        assertThat(plan.fieldBook()).hasSize(16);
        assertThat(plan.factors()).containsExactly("N", "water");
    }

    @Test
    void anAugmentedPlanHasThePlotsThatWereSuggested() {
        Seen page = visitor.post("/plan", "entries", "43", "checks", "A, B, C", "replicates", "1");
        int plots = Integer.parseInt(
                page.all("data-label=\"Plots\">(\\d+)").get(page.all(CHOICES).indexOf("augmented")));
        String id = visitor.plan("entries", "43", "checks", "A, B, C", "replicates", "1", "chosen", "augmented");
        assertThat(entries(id)).hasSize(43);
        assertThat(PlanStore.at(plans).load(id).fieldBook()).hasSize(plots);
    }

    @Test
    void aListWithPlotsLeadsToAPartiallyReplicatedPlan() {
        String list = "entry\tplots\nA\t2\nB\t1\nC\t3\nD\t1\n";
        assertThat(visitor.post("/plan", "entries", list).all(CHOICES)).containsExactly("p-rep");
        assertThat(PlanStore.at(plans)
                        .load(visitor.plan("entries", list, "design", "p-rep"))
                        .fieldBook())
                .hasSize(7);
        assertThat(visitor.post("/plan", "entries", list, "replicates", "3").body())
                .contains("was not used");
    }

    @Test
    void aSuggestedSparseTrialCountsItsChecksAmongTheEntries() {
        assertThat(visitor.post("/plan", "entries", "13", "checks", "K", "sites", "3", "sites-per-entry", "2")
                        .all(CHOICES))
                .containsExactly("sparse");
        String id =
                visitor.plan("entries", "13", "checks", "K", "sites", "3", "sites-per-entry", "2", "chosen", "sparse");
        assertThat(PlanStore.at(plans).load(id).fieldBook()).hasSize(12 * 2 + 3 * 2);
    }

    @Test
    void entriesCanBePastedInAnyUsualWay() {
        Map.of(
                        "A, B,C", List.of("A", "B", "C"),
                        "Variety\r\n007\r\n\r\n7\r\nSmith, J\r\n", List.of("007", "7", "Smith, J"),
                        "\"Smith, J\", 6\", 12\"", List.of("Smith, J", "6\"", "12\""),
                        "Atlas\r\n\"Cedar\n(new seed)\"\r\nDixie", List.of("Atlas", "Cedar (new seed)", "Dixie"),
                        "Smith, J\tJones", List.of("Smith, J", "Jones"),
                        "A;1\nB;2\nC;3", List.of("A;1", "B;2", "C;3"),
                        "A\nB\nLine\nNA", List.of("A", "B", "Line", "NA"),
                        "No\tName\n1\tÅsa\n2\t=B1\n", List.of("Åsa", "=B1"))
                .forEach((pasted, names) -> assertThat(
                                entries(visitor.plan("design", "rcb", "replicates", "2", "entries", pasted)))
                        .isEqualTo(names));
    }

    @Test
    void anUploadedListStaysInTheForm() {
        Seen page =
                visitor.upload("/plan", Map.of("lines.csv", "no,variety\n1,Clone\n2,<b>\n3,C\n"), "replicates", "2");
        assertThat(page.text()).contains("Your list has 3 names.", "entry\nClone\n&lt;b&gt;\nC</textarea>");
    }

    @Test
    void anUploadedListBringsItsChecksAndItsDoubts() {
        assertThat(visitor.upload("/plan", Map.of("a.csv", "entry,check\nA,yes\nB,no\nC,no\n"), "replicates", "2")
                        .body())
                .containsPattern("name=\"checks\"[^>]*value=\"A\"");
        assertThat(visitor.upload("/plan", Map.of("b.csv", "A\nB\nLine\nC\nD\n"), "replicates", "2", "design", "rcb")
                        .body())
                .contains("was taken for the header", "C\nD</textarea>");
    }

    @Test
    void aFaultNamesItsFieldAndKeepsTheForm() {
        Seen page = visitor.post("/plan", "entries", "20", "replicates", "two", "checks", "\"A\"");
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.body())
                .contains(">Replicates</a> takes a whole number", "value=\"two\"", "value=\"&quot;A&quot;\"");
        assertThat(visitor.post("/plan", "entries", "Ash,Beech,Cedar", "replicates", "2", "checks", "Bech")
                        .body())
                .contains("No design fits.", "the nearest name is &#39;Beech&#39;");
        assertThat(visitor.post("/plan", "entries", "9", "replicates", "2", "main", "a,b")
                        .body())
                .contains("No design takes all of");
        assertThat(visitor.post("/plan").body()).contains("Give <a class=\"option\" href=\"#entries\">");
    }

    @Test
    void aLongSearchShowsProgressAndCancellingItSavesNothing() {
        Seen waiting = visitor.start(
                "/plan", Map.of(), "design", "alpha", "entries", "710", "replicates", "4", "effort", "100");
        assertThat(waiting.text()).contains("<progress", " s so far", "Cancel");
        assertThat(visitor.post(waiting.address().getPath()).text()).contains("710</textarea>", "value=\"100\"");
        assertThat(plans).doesNotExist();
    }

    @Test
    void aPlanIsFoundAgain() {
        String other = visitor.plan("design", "rcb", "entries", "4", "replicates", "2", "seed", "1");
        String id = visitor.plan("design", "lattice-9-2", "seed", "1");
        assertThat(visitor.get("/plans").text()).contains(id, other);
        String digest = id.substring(id.lastIndexOf('-') + 1);
        for (String typed : List.of(id, "LATTICE", digest, digest + "-1-101")) {
            assertThat(visitor.get("/plans?id=" + typed).address()).hasPath("/plans/" + id);
        }
        assertThat(visitor.get("/plans?id=x" + id).text()).contains("The nearest is", "/plans/" + id);
        assertThat(visitor.get("/plans/x" + id).body()).contains("The nearest is " + id);
    }

    @Test
    void aDamagedPlanDoesNotHideTheOthers() throws IOException {
        String damaged = visitor.plan("design", "rcb", "entries", "4", "replicates", "2");
        String sound = visitor.plan("design", "lattice-9-2");
        Files.writeString(plans.resolve(damaged).resolve("plan.json"), "{");
        assertThat(visitor.get("/plans").text()).contains(sound, damaged, "hint caution");
        assertThat(visitor.get("/plans/" + damaged).status()).isEqualTo(422);
    }

    @Test
    void theAppsTraitFileIsOfferedForTheTraitsThatAreTyped() {
        String id = visitor.plan("design", "rcb", "entries", "3", "replicates", "2");
        String traits = "?trait=yield,height";
        assertThat(visitor.get("/plans/" + id + traits).all("formaction=\"([^\"]+)"))
                .contains("/plans/" + id + "/traits.trt");
        Seen file = visitor.get("/plans/" + id + "/traits.trt" + traits);
        assertThat(file.text()).contains("yield", "height");
        assertThat(file.response().headers().firstValue("Content-Disposition").orElseThrow())
                .endsWith(id + "-traits.trt");
    }

    @Test
    void everyFileOfTheKitIsOffered() throws IOException {
        String id = visitor.plan("design", "rcb", "entries", "3", "replicates", "2", "sites", "Ames, Boone");
        Seen page = visitor.get("/plans/" + id + "?site=2");
        assertThat(page.text()).contains("Map: Boone");
        List<String> files = page.all("formaction=\"([^\"]+)");
        assertThat(files).filteredOn(file -> !file.contains("/sites/")).hasSize(9);
        assertThat(visitor.get("/plans/" + id + "/fieldbook.csv").text())
                .isEqualTo(Files.readString(plans.resolve(id).resolve("fieldbook.csv")));
        assertThat(files).contains("/plans/" + id + "/sites/labels-2-Boone.pdf");
        assertThat(visitor.get("/plans/" + id + "/sites/labels-2-Boone.pdf?paper=letter")
                        .text())
                .startsWith("%PDF");
        assertThat(visitor.get("/plans/" + id + "/labels.pdf?labels=L1").body()).contains("is not a label sheet");
    }
}
