package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.ReaderException;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.templates.PrintOptions.LabelOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LabelsTest {
    private static byte[] labels(Plan plan, PrintOptions.Builder options) {
        return FieldKit.of(plan, options.build()).bytes("labels.pdf");
    }

    @Test
    void eachLabelScansAsItsOwnPlotAndEachSiteStartsASheet() throws IOException, ReaderException {
        Plan plan = Plans.of(Plans.names(16), 4, "Ames", "Boone");
        byte[] pdf = labels(plan, PrintOptions.builder().paper(Paper.LETTER));
        assertThat(Pdfs.pages(pdf)).hasSize(4);
        BufferedImage sheet = Pdfs.picture(pdf, 3);
        // Avery 5160: 2 5/8 by 1 inch, from 3/16 and 1/2 inch, at a pitch of 2 3/4 inches.
        for (int i = 0; i < 30; i++) {
            assertThat(Pdfs.scan(sheet, 4.76 + i % 3 * 69.85, 12.7 + i / 3 * 25.4, 66.67, 25.4))
                    .isEqualTo(plan.fieldBook().get(32 + i).plotId());
        }
    }

    /** On two lines, it could be taken for its sister line KS2007-49. */
    @Test
    void aNameStaysOnOneLineIfSmallerTypeAllows() throws IOException {
        List<Pdfs.Letter> letters =
                Pdfs.lettersOfFirstPage(labels(Plans.of(List.of("A", "KS2007-49-HW"), 2), PrintOptions.builder()));
        assertThat(letters.stream()
                        .filter(letter -> "KW".contains(letter.text()) && letter.top() < 50)
                        .map(Pdfs.Letter::baseline)
                        .distinct())
                .hasSize(1);
    }

    @Test
    void labelsCanFollowTheSeed() throws IOException {
        Plan plan = Plans.of(Plans.names(2), 2, "Ames", "Boone");
        assertThat(Pdfs.pages(labels(plan, PrintOptions.builder().labelOrder(LabelOrder.ENTRY))))
                .singleElement()
                .asString()
                .containsSubsequence(
                        "1001 Ames ★ Line 1",
                        "2002 Ames ★ Line 1",
                        "1002 Boone ★ Line 1",
                        "2001 Boone ★ Line 1",
                        "1002 Ames Line 2");
    }

    /** The corner and pitch of the named sheets are those that gLabels lists; the others are worked out by hand. */
    @ParameterizedTest
    @CsvSource({
        "L7160, 7.3, 15.2, 66.04, 38.1",
        "L7165, 4.67, 13.04, 101.64, 67.73",
        "5161, 3.97, 12.7, 106.36, 25.4",
        "4x12:45x21:2x1, 12, 17, 47, 22",
        "2x2:45x100, 60, 48.5, 45, 100"
    })
    void noTextLeavesItsLabel(String name, double left, double top, double across, double down) throws IOException {
        LabelSheet sheet = LabelSheet.of(name, Paper.A4);
        List<String> names = List.of("W".repeat(200), "CIMMYT/ATTILA*2//PBW65/3/KAUZ", "Щ ЮЖ-".repeat(9), "Mo17");
        Plan plan = Plans.of(names, 4, "The Northern Research and Demonstration Farm at Kanawha");
        List<Pdfs.Letter> letters =
                Pdfs.lettersOfFirstPage(labels(plan, PrintOptions.builder().labels(sheet)));
        double footer = sheet.paper().height() - 7.5;
        assertThat(letters)
                .filteredOn(letter -> letter.baseline() < footer)
                .hasSizeGreaterThan(400)
                .allSatisfy(letter -> {
                    double x = (letter.left() - left) % across;
                    double y = (letter.top() - top) % down;
                    assertThat(x).isBetween(1.0, sheet.width() - 1 - (letter.right() - letter.left()));
                    assertThat(y).isBetween(1.0, sheet.height() - 1 - (letter.baseline() - letter.top()));
                });
    }

    static Stream<LabelSheet> sheets() {
        Stream<String> grid = Stream.of(45, 52, 70, 105)
                .flatMap(width -> Stream.of(21, 25, 30, 36, 48, 74)
                        .map(height -> 210 / width + "x" + 297 / height + ":" + width + "x" + height));
        return Stream.concat(LabelSheet.common().stream(), grid.map(measures -> LabelSheet.of(measures, Paper.A4)));
    }

    /** ISO/IEC 18004 asks for four white modules on every side. */
    @ParameterizedTest
    @MethodSource("sheets")
    void everyCodeHasItsQuietZoneOnItsOwnLabel(LabelSheet sheet) throws IOException, ReaderException {
        Plan plan = Plans.of(List.of("W".repeat(200), "Mo17"), 2, "The Northern Research and Demonstration Farm");
        byte[] pdf = labels(plan, PrintOptions.builder().labels(sheet));
        List<Pdfs.Code> codes = Pdfs.codesOfFirstPage(pdf);
        BufferedImage page = Pdfs.picture(pdf, 1);
        double across = sheet.width() + sheet.columnGap();
        double down = sheet.height() + sheet.rowGap();
        double left = (sheet.paper().width() - sheet.columns() * across + sheet.columnGap()) / 2;
        double top = (sheet.paper().height() - sheet.rows() * down + sheet.rowGap()) / 2;
        assertThat(codes).hasSize(4);
        for (Pdfs.Code code : codes) {
            double quiet = 4 * code.module();
            int column = (int) ((code.left() - left) / across);
            int row = (int) ((code.top() - top) / down);
            assertThat(code.module()).isGreaterThan(0.4);
            assertThat(code.left() - left - column * across).isBetween(quiet, sheet.width() - code.side() - quiet);
            assertThat(code.top() - top - row * down).isBetween(quiet, sheet.height() - code.side() - quiet);
            assertThat(inkAround(code, quiet, page)).isZero();
            double side = code.side() + 2 * quiet;
            assertThat(Pdfs.scan(page, code.left() - quiet, code.top() - quiet, side, side))
                    .isEqualTo(
                            plan.fieldBook().get(row * sheet.columns() + column).plotId());
        }
    }

    /** The dark dots that lie wholly in a band around a code. */
    private static int inkAround(Pdfs.Code code, double band, BufferedImage page) {
        double dots = Pdfs.DOTS_PER_MM;
        Rectangle2D inner =
                new Rectangle2D.Double(code.left() * dots, code.top() * dots, code.side() * dots, code.side() * dots);
        int ink = 0;
        for (int y = (int) (inner.getMinY() - band * dots) + 1; y + 1 < inner.getMaxY() + band * dots; y++) {
            for (int x = (int) (inner.getMinX() - band * dots) + 1; x + 1 < inner.getMaxX() + band * dots; x++) {
                ink += !inner.intersects(x, y, 1, 1) && (page.getRGB(x, y) & 0xff) < 128 ? 1 : 0;
            }
        }
        return ink;
    }

    @ParameterizedTest
    @CsvSource({"L9999, L7160", "5x13:38x21, too small", "4x8:70x36, do not fit", "0x8:70x36, do not fit"})
    void aSheetThatCannotServeIsRefused(String name, String message) {
        assertThatThrownBy(() -> LabelSheet.of(name, Paper.A4))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
