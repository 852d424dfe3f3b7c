package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.furrow.catalogue.Field.Corner;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintedPlanTest {
    @TempDir
    Path folder;

    @Test
    void aLargeFieldIsTiledAndEveryPageSaysWhatItIs() throws IOException {
        Plan plan = Plans.of(Plans.names(270), 18, Corner.BOTTOM_RIGHT, 2);
        byte[] pdf = FieldKit.of(
                        plan, PrintOptions.builder().paper(Paper.LETTER).build())
                .bytes("plan.pdf");
        List<String> pages = Pdfs.pages(pdf);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i)).contains(plan.id() + " Page " + (i + 1) + " of " + pages.size());
            assertThat(pages.get(i)).containsAnyOf("Field plan", "Map Plan", "Recording sheet Plan", "Entries Plan");
        }
        List<String> maps =
                pages.stream().filter(page -> page.startsWith("Map ")).toList();
        assertThat(maps).hasSizeGreaterThan(3).allMatch(page -> page.contains("The top of the map faces"));
        assertThat(String.join(" ", maps).split(" "))
                .filteredOn(word -> word.matches("[12]\\d{3}"))
                .hasSize(540)
                .doesNotHaveDuplicates();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDPage page : document.getPages()) {
                assertThat(page.getMediaBox().getWidth()).isCloseTo(612, within(0.5f));
                assertThat(page.getMediaBox().getHeight()).isCloseTo(792, within(0.5f));
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
            }
        }
    }

    @Test
    void namesPrintAsTheyWereWritten() throws IOException {
        List<String> names =
                List.of("Žluťoučký", "Δήμητρα", "Мироновская", "<b>&amp;\"'", "${1+1}", "<!--part-->", "=1+1", "fifl");
        FieldKit kit = FieldKit.of(
                Plans.of(names, 4, "</title><i>"),
                PrintOptions.builder().traits(List.of("<u>")).build());
        assertThat(kit.warnings()).noneMatch(warning -> warning.contains("cannot print"));
        for (String file : List.of("plan.pdf", "labels.pdf", "packing-list.pdf", "sowing-order.pdf")) {
            assertThat(String.join(" ", Pdfs.pages(kit.bytes(file))))
                    .contains(names)
                    .contains("</title><i>");
        }
    }

    @Test
    void aCharacterThatCannotBePrintedIsABoxAndAWarning() throws IOException {
        List<String> names = List.of("Cafe\u0301", "小麦 7", "חיטה", "x\ufffe\ud83c\udf3d");
        FieldKit kit = FieldKit.of(Plans.of(names, 4), PrintOptions.builder().build());
        assertThat(kit.warnings())
                .singleElement()
                .asString()
                .contains("小 (U+5C0F)", "'小麦 7'", "'חיטה'", "U+1F33D")
                .doesNotContain("Caf");
        assertThat(Pdfs.pages(kit.bytes("packing-list.pdf")).get(0)).contains("Café", "□□ 7", "□□□□", "x□□");
    }

    @Test
    void theUsersFontFillsTheGaps() throws IOException {
        Path font = folder.resolve("own.ttf");
        try (InputStream mono =
                getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf")) {
            Files.copy(mono, font);
        }
        Plan plan = Plans.of(List.of("A⍟", "B"), 2);
        assertThat(FieldKit.of(plan, PrintOptions.builder().build()).warnings()).hasSize(1);
        FieldKit kit = FieldKit.of(plan, PrintOptions.builder().font(font).build());
        assertThat(kit.warnings()).isEmpty();
        assertThat(Pdfs.pages(kit.bytes("labels.pdf")).get(0)).contains("⍟");

        Files.writeString(font, "not a font");
        assertThatThrownBy(FieldKit.of(plan, PrintOptions.builder().font(font).build())::warnings)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("own.ttf cannot be embedded");
    }

    @Test
    void aUsersTemplateMayBeAnyHtmlAndReadsNoOtherFile() throws IOException {
        Path style = Files.writeString(folder.resolve("other.css"), "p:after { content: 'fetched' }");
        Files.createDirectory(folder.resolve("kit"));
        Files.writeString(
                folder.resolve("kit/packing.ftlh"),
                "<link rel=stylesheet href='" + style.toUri() + "'><style>@import url(" + style.toUri() + ");</style>"
                        + "<#list lots as lot><p>${lot.entry.name}&nbsp;needs<br>${lot.packets}</#list>");
        FieldKit kit = FieldKit.of(
                Plans.of(List.of("Жито", "B"), 2),
                PrintOptions.builder().templates(folder).build());
        assertThat(Pdfs.pages(kit.bytes("packing-list.pdf")).get(0))
                .contains("Жито needs 2 B needs 2", "Page 1 of 1")
                .doesNotContain("fetched");
    }
}
