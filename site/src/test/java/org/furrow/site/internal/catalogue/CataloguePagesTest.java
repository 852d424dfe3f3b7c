package org.furrow.site.internal.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.furrow.site.internal.Frame;
import org.furrow.site.internal.SiteFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected figures are from Zoellner and Kempthorne (1954), and from trying every graph that nauty generates. */
class CataloguePagesTest {
    private static final CataloguePages PAGES = new CataloguePages(List.of(new Frame.Link("Plan", "plan")));

    private static Document page(String path) {
        return Jsoup.parse(PAGES.file(path).orElseThrow().text());
    }

    @Test
    void oneClickLeadsFromTheGridToTheBestDesign() {
        Element twelve = page("index.html").expectFirst("tbody tr:has(th:matchesOwn(^12$))");
        Element threeReplicates = twelve.select("td").get(1);
        assertThat(threeReplicates.text()).isEqualTo("0.424");
        assertThat(threeReplicates.classNames()).contains("proved");

        Document design = page(threeReplicates.expectFirst("a").attr("href"));
        assertThat(design.expectFirst("h1").text()).isEqualTo("12 treatments in 3 replicates");
        assertThat(design.text())
                .contains("0.4241", "Proved best", "7.51% more efficient", "furrow plan two-plot-12-3-");
        assertThat(design.select("a[href$=circulant-12-1.6.html]")).isNotEmpty();
        assertThat(design.select("svg text")).hasSize(12);
        assertThat(design.expectFirst("svg .blocks").attr("d").chars().filter(c -> c == 'M'))
                .hasSize(18);
        assertThat(design.select(".pairs li")).hasSize(18);
    }

    @Test
    void aDesignsPageHasItsMeasures() {
        Document page = page("designs/circulant-7-1.2.html");
        assertThat(page.select(".roots li").eachText()).containsExactly("1.599031 ×2", "2.277479 ×2", "3.123490 ×2");
        assertThat(page.select(".numbered li").eachText()).hasSize(7).startsWith("0.3956044");
        assertThat(page.select("nav.top a").eachAttr("href"))
                .startsWith("/", "../index.html")
                .endsWith("../plan");
        assertThat(page.select("style, script, [style]")).isEmpty();
    }

    @Test
    void theDownloadsHoldTheBlocks() {
        SiteFile csv = PAGES.file("designs/lattice-9-2.csv").orElseThrow();
        assertThat(csv.contentType()).startsWith("text/csv");
        assertThat(csv.text().lines()).hasSize(19).contains("lattice-9-2,1,1,2", "lattice-9-2,2,4,7");
        assertThat(PAGES.file("designs/balanced-3.json").orElseThrow().text())
                .contains("\"blocks\":[[1,2],[1,3],[2,3]]");
    }

    @Test
    void theBulletinsPageHasTheTenBetterDesignsAndTheDifferences() {
        Document page = page("bulletin.html");
        assertThat(page.select("#better + .scroll tbody tr")).hasSize(10);
        assertThat(page.select(".difference")).hasSize(7);
        assertThat(page.expectFirst("#design-4a-mean-variance").text()).contains("Printed 7/5", "Computed 22/15");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rcb-12-4", "augmented-60-4-5", "split-3-2-4", "rowcol-120-2-15-12", "circulant-120-1.9"})
    void aDesignThatIsNotListedHasAPageOnDemand(String id) {
        assertThat(page("designs/" + id + ".html").text()).contains("furrow plan " + id, "Latent roots");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "designs", "designs/circulant-8-2.html", "designs/none.html", "designs/../index.html"})
    void otherPathsHaveNoFile(String path) {
        assertThat(PAGES.file(path)).isEmpty();
    }
}
