package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Field.Corner;
import org.furrow.catalogue.Plan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapPagesTest {
    /** The map's pages. Each must hold its heading and its key, or a part has run over; and all plots are on them. */
    private static List<String> mapPages(int entries, String name, int width, int border, Paper paper)
            throws IOException {
        List<String> names =
                IntStream.rangeClosed(1, entries).mapToObj(i -> name + i).toList();
        Plan plan = Plans.of(names, width, Corner.TOP_LEFT, border);
        byte[] pdf =
                FieldKit.of(plan, PrintOptions.builder().paper(paper).build()).bytes("plan.pdf");
        List<String> maps = Pdfs.pages(pdf).stream()
                .filter(page -> page.contains("Map Plan"))
                .toList();
        assertThat(maps).allMatch(page -> page.contains("The top of the map faces"));
        assertThat(String.join(" ", maps).split(" "))
                .filteredOn(word -> word.matches("[12]\\d{3}"))
                .hasSize(2 * entries)
                .doesNotHaveDuplicates();
        return maps;
    }

    /** A plot with a short name needs about 11 by 11 mm, so a page has room for any of these, if it is cut well. */
    @ParameterizedTest
    @CsvSource({
        "24 rows by 6, 72, 6, A4",
        "24 rows by 6, 72, 6, LETTER",
        "32 rows by 4, 64, 4, A4",
        "48 rows by 2, 48, 2, LETTER",
        "2 rows by 50, 50, 50, A4",
        "4 rows by 36, 72, 36, A4"
    })
    void aLongOrWideFieldTakesOnePage(String shape, int entries, int width, Paper paper) throws IOException {
        assertThat(mapPages(entries, "G", width, 0, paper)).as(shape).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"G, 2, 0", "G, 6, 1", "G, 13, 0", "G, 40, 1", "CIMMYT/ATTILA*2//PBW-, 3, 1", "Pioneer hybrid , 20, 0"})
    void noPartRunsOverItsPage(String name, int width, int border) throws IOException {
        for (Paper paper : Paper.values()) {
            assertThat(mapPages(118, name, width, border, paper)).isNotEmpty();
        }
    }
}
