package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Field.Corner;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MapTest {
    private static FieldKit kit(Plan plan) {
        return FieldKit.of(plan, PrintOptions.builder().build());
    }

    private static Element cell(Document map, int plot) {
        return map.expectFirst("td:has(b:matches(^" + plot + "$))");
    }

    @ParameterizedTest
    @CsvSource({
        "TOP_LEFT,     1001 1002 1004 1003 2001 2002 2004 2003, →",
        "TOP_RIGHT,    1002 1001 1003 1004 2002 2001 2003 2004, ←",
        "BOTTOM_LEFT,  2004 2003 2001 2002 1004 1003 1001 1002, →",
        "BOTTOM_RIGHT, 2003 2004 2002 2001 1003 1004 1002 1001, ←"
    })
    void plotOneIsInTheStartingCorner(Corner start, String reading, String arrow) {
        Document map = Jsoup.parse(kit(Plans.of(Plans.names(4), 2, start, 0)).map(1));
        assertThat(map.select("td > b").text()).isEqualTo(reading);
        assertThat(cell(map, 1001).text()).contains("START");
        assertThat(cell(map, 1001).parent().select(".arrow").text()).isEqualTo(arrow);
    }

    /** One main plot of a row, with two subplots of two parts. */
    @Test
    void subplotsThatAreSplitAgainAreOutlinedAndTheirLevelsHaveAColumn() {
        List<Entry> entries = IntStream.range(0, 4)
                .mapToObj(i -> Entry.of(i + 1, List.of("A", "s" + i / 2, "t" + i % 2)))
                .toList();
        List<Plot> plots = IntStream.rangeClosed(1, 4)
                .mapToObj(i -> new Plot(i, 1, 1, 1, i, i))
                .toList();
        Plan plan = Plan.of(
                new DesignSummary("split-2-2-2-1", "Part of a trial", 1, 0, List.of(), List.of(), List.of()),
                1,
                "by rule",
                new Field(1, 4, Corner.TOP_LEFT, true, 0, null),
                entries,
                List.of(new Site(1, "1", plots)));
        Document map = Jsoup.parse(kit(plan).map(1));
        assertThat(map.select("td.right-subplot > b").eachText()).containsExactly("2");
        assertThat(cell(map, 3).text()).isEqualTo("3 A s1 t0");
        assertThatThrownBy(() -> FieldKit.of(
                        plan, PrintOptions.builder().traits(List.of("Subsub")).build()))
                .hasMessageContaining("own column 'subsub'");
    }

    @ParameterizedTest
    @EnumSource(Corner.class)
    void everyPlotOfATiledMapLiesUnderItsColumnAndBesideItsRow(Corner start) {
        Plan plan = Plans.of(Plans.names(610), 40, start, 1, "Ames", "Boone");
        Document map = Jsoup.parse(kit(plan).map(2));
        assertThat(map.select("table.map")).hasSizeGreaterThan(5);
        List<String> drawn = map.select("td > b").stream()
                .map(number -> {
                    Element cell = number.parent();
                    Element head = cell.closest("table").expectFirst("thead tr");
                    return number.text() + " " + cell.ownText() + " "
                            + cell.parent().child(0).ownText() + " "
                            + head.child(cell.elementSiblingIndex()).text();
                })
                .toList();
        List<Plot> plots = plan.sites().get(1).plots();
        assertThat(drawn.stream().sorted())
                .isEqualTo(plots.stream()
                        .map(plot -> plot.number() + " Line " + plot.entry() + " " + plot.row() + " " + plot.column())
                        .toList());
        assertThat(map.select("td.filler")).hasSize(2 * 30);
    }

    @Test
    void aPlotShowsEachLevelOfItsEntryOnALine() {
        Plan plain = Plans.of(Plans.names(2), 2);
        List<Entry> entries = List.of(
                new Entry(1, "dry:N0:early", false, "dry", "N0"), new Entry(2, "wet:N0:late", false, "wet", "N0"));
        Plan plan = Plan.of(plain.design(), 42, "by rule", plain.field(), entries, plain.sites());
        assertThat(FieldKit.of(plan, PrintOptions.builder().build()).map(1))
                .contains("<div>dry</div><div>N0</div>early", "<div>wet</div><div>N0</div>late");
    }

    @Test
    void checksBlocksAndReplicatesNeedNoColour() {
        Document map = Jsoup.parse(kit(Plans.of(Plans.names(8), 4)).map(1));
        assertThat(map.select("td:contains(★) > b").eachText()).containsExactly("1001", "2008");
        assertThat(cell(map, 1002).classNames()).containsOnly("top-replicate", "right-block", "bottom-block");
        assertThat(cell(map, 1006).classNames()).containsOnly("top-block", "left-block", "bottom-replicate");
        assertThat(cell(map, 2003).text()).contains("R2 B2");
    }

    @Test
    void aSingleColumnFieldIsFoldedOntoOnePage() {
        Document map = Jsoup.parse(kit(Plans.of(Plans.names(30), 1)).map(1));
        assertThat(map.select("section")).hasSize(1);
        assertThat(map.select("td > b")).hasSize(60);
    }

    @Test
    void namesStayTextInThePageAndTheFragment() {
        List<String> names = List.of("<script>x</script>", "\"'><img src=x>", "${1+1}", "&amp;");
        FieldKit kit = kit(Plans.of(names, 4, "</style><script>", "\" onclick=\"x"));
        for (String html : List.of(kit.map(1), new String(kit.bytes("plan.html"), StandardCharsets.UTF_8))) {
            Document page = Jsoup.parse(html);
            assertThat(page.select("script, img, link, [onclick]")).isEmpty();
            assertThat(page.text()).contains(names).contains("</style><script>");
        }
    }

    @Test
    void aLargePlansPageLeavesTheMapsToItsSites() {
        FieldKit kit = kit(Plans.of(Plans.names(900), 30, "A", "B", "C", "D"));
        Document page = Jsoup.parse(new String(kit.bytes("plan.html"), StandardCharsets.UTF_8));
        assertThat(page.select("table.map")).isEmpty();
        assertThat(page.select("a").eachAttr("href"))
                .hasSize(8)
                .isSubsetOf(kit.files().stream().map(KitFile::name).toList());
        assertThat(page.select(".entries td.plot")).hasSize(900);
    }
}
