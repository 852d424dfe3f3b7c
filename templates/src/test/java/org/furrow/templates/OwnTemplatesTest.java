package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.templates.internal.Templates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnTemplatesTest {
    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    @BeforeEach
    void makeKitFolder() throws IOException {
        Files.createDirectory(folder.resolve("kit"));
    }

    private FieldKit kit(String... only) {
        return FieldKit.of(
                Plans.of(List.of("url(a.png)", "<svg>"), 2),
                PrintOptions.builder().templates(folder).only(List.of(only)).build());
    }

    private FieldKit packingList(String template) throws IOException {
        Files.writeString(folder.resolve("kit/packing.ftlh"), template);
        return kit("packing-list.pdf");
    }

    private static String text(FieldKit kit) throws IOException {
        return Pdfs.pages(kit.bytes("packing-list.pdf")).get(0);
    }

    private static String address(String type, byte[] content) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(content);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkedTemplateIsUsedAndABrokenLinkIsNamed() throws IOException {
        Path shared = Files.writeString(elsewhere.resolve("list.ftlh"), "<p>Shared list");
        Files.createSymbolicLink(folder.resolve("kit/packing.ftlh"), shared);
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        assertThat(text(kit())).contains("Shared list");
        Files.delete(shared);
        assertThatThrownBy(this::kit)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("packing.ftlh is a link that leads nowhere");
    }

    @Test
    void aTemplatesNameCannotLeadOutOfTheFolder() throws IOException {
        Files.writeString(elsewhere.resolve("other.txt"), "other");
        FieldKit kit = packingList("<#include '../../" + elsewhere.getFileName() + "/other.txt'>");
        assertThatThrownBy(() -> text(kit))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("kit/packing.ftlh has a fault");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "<img src='logo.svg'> | image 'logo.svg'",
                "<img src='logo.png'> | image 'logo.png'",
                "<svg width=9 height=9><rect width=9 height='9'/></svg> | image '<svg>'",
                "<object data='logo.svg'></object> | image 'logo.svg'",
                "<img src='data:image/svg+xml;base64,PHN2Zy8+'> | image 'data:image/svg+xml",
                "<img src='data:image/svg+xml,%3Csvg/%3E'> | image 'data:image/svg+xml",
                "<img src='data:image/png;base64,iVBORw0KGgoAAAAN'> | image 'data:image/png",
                "<img src='data:image/png;base64,A'> | image 'data:image/png",
                "<p style='background: url(paper.jpg)'> | image 'paper.jpg'",
                "<link rel=stylesheet href='house.css'> | stylesheet 'house.css'",
                "<style>@import 'house.css';</style> | stylesheet 'house.css'",
                "<style>@import url(house.css);</style> | stylesheet 'house.css'",
                "<style>@font-face { font-family: H; src: url('h.ttf') } p { font-family: H }</style> | font 'h.ttf'",
                "<style>@font-face { font-family: H; src: local(H) } p { font-family: H }</style> | font 'H'",
                "<style>p { font: bold 9pt/1.2 'Gill Sans', Furrow }</style> | font 'Gill Sans'",
                "<p style='font-family: Verdana'> | font 'Verdana'"
            })
    void whatAPdfCannotShowIsNamed(String markup, String message) throws IOException {
        KitResult result = packingList("<p>Seed</p>" + markup + "list").print(elsewhere, Progress.NONE);
        assertThat(result.warnings()).singleElement().asString().contains(message);
        assertThat(Pdfs.pages(Files.readAllBytes(result.written().get(0))).get(0))
                .contains("Seed", "list");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif"})
    void anEmbeddedImageIsShown(String type) throws IOException {
        ByteArrayOutputStream black = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), type, black);
        FieldKit kit = packingList(
                "<img style='width: 99mm; height: 99mm' src='" + address("image/" + type, black.toByteArray()) + "'>");
        assertThat(kit.warnings()).isEmpty();
        assertThat(Pdfs.picture(kit.bytes("packing-list.pdf"), 1).getRGB(300, 300) & 0xff)
                .isLessThan(10);
    }

    @Test
    void anEmbeddedFontAndStylesheetAreUsed() throws IOException {
        try (InputStream mono =
                getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSansMono.ttf")) {
            String css = address("text/css", "p:after { content: 'styled' }".getBytes(StandardCharsets.UTF_8));
            FieldKit kit = packingList("<p>Seed </p><link rel=stylesheet href='" + css + "'><style>@font-face {"
                    + " font-family: House; src: url(" + address("font/ttf", mono.readAllBytes())
                    + ") format('truetype') } p { font-family: House }</style>");
            assertThat(kit.warnings()).isEmpty();
            assertThat(text(kit)).contains("Seed styled");
            assertThat(new String(kit.bytes("packing-list.pdf"), StandardCharsets.ISO_8859_1))
                    .contains("DejaVuSansMono");
            Path template = folder.resolve("kit/packing.ftlh");
            assertThat(packingList(Files.readString(template).replace("truetype", "opentype"))
                            .warnings())
                    .singleElement()
                    .asString()
                    .contains("font 'House'");
        }
    }

    @Test
    void aWebPageMayHoldSvgButLacksTheFilesBesideItsTemplate() throws IOException {
        Files.writeString(folder.resolve("kit/plan.ftlh"), "<svg></svg><img src='data:,'><img src='logo.svg'>");
        assertThat(kit("plan.html").warnings()).singleElement().asString().contains("the image 'logo.svg',");
    }

    @Test
    void furrowsOwnTemplatesAndAUsersNamesLackNothing() throws IOException {
        Files.writeString(folder.resolve("kit/packing.ftlh"), Templates.source("kit/packing.ftlh"));
        assertThat(kit().warnings()).isEmpty();
    }
}
