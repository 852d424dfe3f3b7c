package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealFieldKitTest {
    @TempDir
    Path folder;

    /** Site 2 has its own shape and corner, a skipped place and a filler, and lacks entry C. */
    @Test
    void eachSiteIsDrawnAndPackedAsItLies() throws IOException {
        Field own = new Field(2, 2, Field.Corner.BOTTOM_RIGHT, true, 0, null, List.of(new Field.Place(1, 1)));
        Plan plan = Plan.of(
                new DesignSummary("sparse-3-2-2-aaaaaaaa", "Sparse", 1, 0, List.of(), List.of(), List.of()),
                1,
                "SplitMix64",
                new Field(1, 4, Field.Corner.TOP_LEFT, true, 0, null),
                List.of(Entry.of(1, List.of("A")), Entry.of(2, List.of("B")), Entry.of(3, List.of("C"))),
                List.of(
                        new Site(
                                1,
                                "1",
                                List.of(plot(1, 1, 1, 1), plot(2, 1, 2, 3), plot(3, 1, 3, 2), plot(4, 1, 4, 3))),
                        new Site(2, "2", List.of(plot(1, 1, 2, 2), plot(2, 2, 2, 1)), own)));
        FieldKit.of(
                        plan,
                        PrintOptions.builder()
                                .only(List.of("plan.html", "sowing-order.csv", "packing-list.csv"))
                                .build())
                .print(folder, Progress.NONE);

        assertThat(folder.resolve("plan.html"))
                .content()
                .contains("6 plots in all", "<b>top left</b>", "<b>bottom right</b>")
                .containsOnlyOnce(">×</td>")
                .containsOnlyOnce(">filler</td>");
        assertThat(folder.resolve("sites/plan-2.html"))
                .content()
                .contains(
                        "2 of the trial’s 3 entries",
                        "2 plots and 1 filler",
                        "2 rows by 2 columns, with 1 place skipped")
                .doesNotContain(">C<");
        assertThat(Files.readAllLines(folder.resolve("sowing-order.csv")).subList(5, 9))
                .extracting(line -> line.substring(line.lastIndexOf(',') + 1))
                .containsExactly("not sown", "B", "A", "filler");
        assertThat(folder.resolve("packing-list.csv"))
                .content()
                .contains("3,C,,1,2,")
                .doesNotContain("3,C,,2,");
    }

    private static Plot plot(int number, int row, int column, int entry) {
        return new Plot(number, 0, 0, row, column, entry);
    }
}
