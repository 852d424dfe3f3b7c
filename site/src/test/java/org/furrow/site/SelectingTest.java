package org.furrow.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The selection page, on a made-up analysis: P is the tallest and yields most, and Q the shortest. */
class SelectingTest extends ServedTest {
    private static final String SAVED = """
            {"format":1,"id":"made-up","results":[
            {"trait":"yield","method":"reml","means":[
             {"entry":"<P>","mean":9,"se":0.1},{"entry":"K","check":true,"mean":8,"se":0.1},
             {"entry":"Q","mean":7,"se":0.1},{"entry":"R","mean":5,"se":0.1}]},
            {"trait":"height","method":"reml","means":[
             {"entry":"<P>","mean":99,"se":1},{"entry":"R","mean":90,"se":1},{"entry":"Q","mean":80,"se":1}]}],
            "skipped":[]}""";

    @Test
    void theListFollowsTheForm() {
        Visitor.Seen page = send("keep", "2", "weight", "yield=1", "with-checks", "on");
        assertThat(page.text()).contains("Kept 2 of 3 entries: &lt;P&gt; and Q.", "112.5", "furrow select --from");
        assertThat(visitor.get(page.all("id=\"list\" href=\"([^\"]+)").get(0)).text())
                .isEqualTo("entry,check\n<P>,no\nQ,no\nK,yes\n");
        assertThat(send("keep", "1", "weight", "height=1", "lower-is-better", "height")
                        .text())
                .contains("entries: Q.");
        assertThat(send("keep", "1", "limit", "height<95\r\nheight>85").text()).contains("entries: R.");
    }

    @Test
    void aFaultComesBackWithTheFormAndItsTraits() {
        Visitor.Seen page = send("keep", "1", "limit", "yield>10");
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.body())
                .contains("No entry meets all the limits.", "yield&gt;10</textarea>", "value=\"height\"");
        assertThat(visitor.upload("/select", Map.of("means.csv", "entry,yield"), "keep", "1")
                        .body())
                .contains("is not a saved analysis");
        assertThat(visitor.post("/select", "keep", "1", "from", "report").body())
                .contains("Choose a saved analysis");
    }

    private Visitor.Seen send(String... fields) {
        return visitor.upload("/select", Map.of("results.json", SAVED), fields);
    }
}
