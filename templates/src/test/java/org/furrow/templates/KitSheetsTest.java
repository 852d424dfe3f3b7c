package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.sheets.Header;
import org.furrow.sheets.Sheets;
import org.furrow.sheets.Table;
import org.furrow.templates.PrintOptions.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KitSheetsTest {
    @TempDir
    Path folder;

    private Table read(Plan plan, PrintOptions.Builder options, String name) throws IOException {
        return Sheets.read(Files.write(
                folder.resolve(name), FieldKit.of(plan, options.build()).bytes(name)));
    }

    private static List<String> column(Table table, String header) {
        int column = table.headers().indexOf(new Header(header));
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.cell(row, column))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fieldbook.csv", "fieldbook.xlsx", "packing-list.csv", "sowing-order.csv"})
    void namesComeBackUnchanged(String file) throws IOException {
        List<String> names = List.of("-N", "+P", "=1+1", "@x", "007", "a,\"b\"", "<i>&", "Ж");
        Table table = read(Plans.of(names, 4, "=site"), PrintOptions.builder(), file);
        assertThat(column(table, "entry")).startsWith(names.toArray(String[]::new));
        assertThat(column(table, "site")).containsOnly("=site");
        if (file.endsWith(".csv")) {
            assertThat(Files.readString(folder.resolve(file))).doesNotContainPattern("(?m)(^|,)\"?[-=+@]");
        }
    }

    @Test
    void theFieldBookMeetsTheAppsRules() throws IOException {
        Plan plan = Plans.of(List.of("Ж", "B"), 2, "a/b?", "<*|\">");
        Table other = read(Plans.of(List.of("A", "B"), 2), PrintOptions.builder(), "fieldbook.csv");
        Table book = read(plan, PrintOptions.builder().traits(List.of("t/ha")), "fieldbook.csv");
        assertThat(book.headers()).allMatch(header -> header.text().matches("[a-z_]+"));
        assertThat(column(book, "plot_id"))
                .allMatch(id -> id.matches("[a-z0-9-]+"))
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(column(other, "plot_id"));
        // Older versions of the app skip a row whose primary or secondary identifier is empty.
        assertThat(column(book, "row")).doesNotContain("");
        assertThat(column(book, "plot")).doesNotContain("");
        // A byte-order mark sticks to the first header in them, so that must not be an identifier.
        assertThat(Files.readString(folder.resolve("fieldbook.csv"), StandardCharsets.UTF_8))
                .startsWith("\ufeffplan_id,");
    }

    @Test
    void theWorkbookHasAnEmptyColumnForEachTrait() throws IOException {
        PrintOptions.Builder options = PrintOptions.builder().traits(List.of(" yield  (t/ha)", "height"));
        Plan plan = Plans.of(Plans.names(4), 4);
        Table book = read(plan, options, "fieldbook.xlsx");
        assertThat(book.headers()).hasSize(FieldBookRow.HEADERS.size() + 2);
        assertThat(column(book, "yield (t/ha)")).hasSize(8).containsOnly("");
    }

    @ParameterizedTest
    @CsvSource({"' ', cannot name", "YIELD, named twice", "Plot ID, own column 'plot_id'", "Row (m), own column 'row'"})
    void aTraitThatCouldNotBeReadBackIsRefused(String trait, String message) {
        assertThatThrownBy(PrintOptions.builder().traits(List.of("yield", trait))::build)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The field, with _ for a filler: 1001 1002 1003 / _ _ 1004 / 2001 2002 2003 / _ _ 2004. */
    @ParameterizedTest
    @CsvSource({
        "ROWS, 1001 1002 1003 1004 _ _ 2001 2002 2003 2004 _ _",
        "COLUMNS, 1001 _ 2001 _ _ 2002 _ 1002 1003 1004 2003 2004"
    })
    void theSowingOrderHasAPacketForEveryPlace(Route route, String plots) throws IOException {
        Table order = read(Plans.of(Plans.names(4), 3), PrintOptions.builder().route(route), "sowing-order.csv");
        assertThat(column(order, "plot").stream().map(plot -> plot.isEmpty() ? "_" : plot))
                .containsExactly(plots.split(" "));
    }

    @Test
    void thePackingListGivesEachEntrysPlotsAtEachSite() throws IOException {
        Table list = read(Plans.of(Plans.names(4), 4, "Ames", "Boone"), PrintOptions.builder(), "packing-list.csv");
        assertThat(list.size()).isEqualTo(8);
        assertThat(list.row(0)).containsExactly("1", "Line 1", "yes", "Ames", "2", "1001; 2004");
        assertThat(list.row(7)).containsExactly("4", "Line 4", "", "Boone", "2", "1003; 2002");
    }
}
