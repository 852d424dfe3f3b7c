package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.templates.internal.Templates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Furrow draws its own PDFs. The templates that a user starts from must say the same. */
class DrawnPdfsTest {
    @TempDir
    Path folder;

    /** A document's words in alphabetical order, since a page may be drawn in any. */
    private static List<String> words(byte[] pdf, Plan plan) throws IOException {
        String text = String.join(" ", Pdfs.pages(pdf)).replace(plan.id(), " ID ");
        return Splitter.on(CharMatcher.anyOf(" ."))
                .omitEmptyStrings()
                .splitToStream(text)
                .sorted()
                .toList();
    }

    @Test
    void eachHasTheWordsOfItsTemplate() throws IOException {
        Files.createDirectory(folder.resolve("kit"));
        Files.writeString(folder.resolve("kit/pdf.css"), Templates.source("kit/pdf.css"));
        Plan plan = Plans.of(Plans.names(7), 4, "Ames", "2");
        PrintOptions.Builder options = PrintOptions.builder().traits(List.of("yield"));
        FieldKit drawn = FieldKit.of(plan, options.build());
        FieldKit laidOut = FieldKit.of(plan, options.templates(folder).build());
        for (String name : List.of("plan.pdf", "labels.pdf", "packing-list.pdf", "sowing-order.pdf")) {
            assertThat(words(drawn.bytes(name), plan))
                    .as(name)
                    .containsExactlyElementsOf(words(laidOut.bytes(name), plan));
        }
        List<Pdfs.Code> codes = Pdfs.codesOfFirstPage(drawn.bytes("labels.pdf"));
        assertThat(Pdfs.codesOfFirstPage(laidOut.bytes("labels.pdf")))
                .hasSize(14)
                .usingRecursiveComparison()
                .ignoringCollectionOrder()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 0.3, Double.class)
                .isEqualTo(codes);
    }

    @Test
    void aRowLongerThanAPageLosesNoPlot() throws IOException {
        Plan small = Plans.of(Plans.names(2), 2);
        List<Plot> plots = IntStream.range(0, 1500)
                .mapToObj(i -> new Plot(5001 + i, 1, 1, i / 30 + 1, i % 30 + 1, i == 0 ? 2 : 1))
                .toList();
        Field field = new Field(50, 30, Field.Corner.TOP_LEFT, false, 0, null);
        Plan plan = Plan.of(small.design(), 1, "by rule", field, small.entries(), List.of(new Site(1, "1", plots)));
        byte[] list = FieldKit.of(plan, PrintOptions.builder().build()).bytes("packing-list.pdf");
        assertThat(Pdfs.pages(list)).hasSizeGreaterThan(1);
        assertThat(String.join(" ", Pdfs.pages(list)))
                .contains(plots.stream().map(plot -> " " + plot.number()).toList());
        assertThat(Pdfs.lettersOfFirstPage(list)).allMatch(letter -> letter.baseline() < 291);
    }
}
