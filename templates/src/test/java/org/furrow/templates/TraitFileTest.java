package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The rules are those of the Field Book app 7.3.0: detectTraitFileFormat, CSVReader and TraitRepository.parseCsvTraits
 * for the trait file, and FieldEditorActivity.loadFile and DataHelper.replaceSpecialChars for a sheet's headers.
 */
class TraitFileTest {
    private static final Plan PLAN = Plans.of(Plans.names(2), 2, "Ames", "Boone");
    private static final String CELL = "\"((?:[^\"]|\"\")*)\"";

    /** The app's columns, which it takes by position. */
    private record AppTrait(
            String name,
            String format,
            String defaultValue,
            String minimum,
            String maximum,
            String details,
            String categories,
            boolean visible,
            int position) {}

    private static FieldKit kit(List<String> traits, String... formats) {
        return FieldKit.of(
                PLAN,
                PrintOptions.builder()
                        .traits(traits)
                        .traitFormats(List.of(formats))
                        .only(List.of("traits", "fieldbook"))
                        .build());
    }

    private static List<AppTrait> imported(FieldKit kit) {
        List<String> lines = new String(kit.bytes("traits.trt"), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(lines.get(0)).startsWith("\"trait\"");
        // The app's reader is sure only of cells that are quoted whole, and keeps every character within them.
        assertThat(lines).allMatch(line -> line.matches(CELL + "(," + CELL + "){8}"));
        return lines.stream()
                .skip(1)
                .map(line -> Pattern.compile(CELL)
                        .matcher(line)
                        .results()
                        .map(cell -> cell.group(1).replace("\"\"", "\""))
                        .toList())
                .map(row -> new AppTrait(
                        row.get(0),
                        row.get(1),
                        row.get(2),
                        row.get(3),
                        row.get(4),
                        row.get(5),
                        row.get(6),
                        row.get(7).equalsIgnoreCase("true"),
                        Integer.parseInt(row.get(8))))
                .toList();
    }

    @Test
    void theAppGetsEachTraitInItsFormatAndOrder() {
        FieldKit kit = kit(
                List.of("yield (t/ha)", "Rust (score)", "lodging", "heading", "grain", "a=b"),
                "grain=red / white",
                "rust=1..9",
                "LODGING=percent",
                "heading=Date",
                "a=b=-0.5..2");
        assertThat(imported(kit))
                .containsExactly(
                        new AppTrait("yield (t/ha)", "numeric", "", "", "", "", "", true, 1),
                        new AppTrait("Rust (score)", "numeric", "", "1", "9", "1 to 9", "", true, 2),
                        new AppTrait("lodging", "percent", "", "0", "100", "0 to 100", "", true, 3),
                        new AppTrait("heading", "date", "", "", "", "", "", true, 4),
                        new AppTrait("grain", "categorical", "", "", "", "", "red/white", true, 5),
                        new AppTrait("a=b", "numeric", "", "-0.5", "2", "-0.5 to 2", "", true, 6));
        assertThat(kit.warnings()).isEmpty();
    }

    @Test
    void theAppGetsEveryNameAsItWasGiven() {
        List<String> names =
                List.of("-N", "=1+1", "\"ear\"", "6\" count", "mass (g, dry)", "Höhe [cm]", "Урожай", "id");
        assertThat(imported(kit(names))).extracting(AppTrait::name).isEqualTo(names);
    }

    @Test
    void anUntouchedFileFollowsNewTraitsAndAChangedOneIsKept(@TempDir Path folder) throws IOException {
        kit(List.of("yield")).print(folder, Progress.NONE);
        Path changed = Files.writeString(folder.resolve("sites/traits-1-Ames.trt"), "{\"traits\": []}");
        assertThat(kit(List.of("height")).print(folder, Progress.NONE).kept()).containsExactly(changed);
        assertThat(folder.resolve("traits.trt")).content().contains("height").doesNotContain("yield");
    }

    @Test
    void theKitHasTheFileOnlyIfItHasTraits() {
        assertThat(kit(List.of("yield")).files())
                .filteredOn(file -> file.name().endsWith(".trt"))
                .allMatch(file -> file.mediaType().equals("application/octet-stream"))
                .extracting(KitFile::name)
                .containsExactly("traits.trt", "sites/traits-1-Ames.trt", "sites/traits-2-Boone.trt");
        assertThat(FieldKit.of(PLAN, PrintOptions.builder().build()).files())
                .noneMatch(file -> file.name().endsWith(".trt"));
        assertThatThrownBy(() -> kit(List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--trait");
    }

    @ParameterizedTest
    @CsvSource({
        "date, NAME=FORMAT",
        "yeild=date, not one of the traits",
        "height=date, not one of the traits",
        "yield=number, not a trait's format",
        "yield=9..1, not a trait's format",
        "yield=a//b, not a trait's format",
        "yield=a/a, not a trait's format",
        "rust=text, two formats"
    })
    void aFormatThatIsUnclearIsRefused(String format, String message) {
        assertThatThrownBy(() -> kit(List.of("yield", "rust", "height (cm)", "height (in)"), "rust=1..9", format))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {"ID; refuses", "height [cm]; drops", "`x`; drops", "6\" count; drops", "farmer's score; drops"})
    void warnsOfAHeaderThatTheAppRefusesOrChanges(String trait, String verb) {
        assertThat(kit(List.of("a/b?<>*|", "seed id", trait)).warnings())
                .singleElement()
                .asString()
                .contains("app " + verb, trait)
                .doesNotContain("a/b", "seed");
    }

    @Test
    void warnsOfADateThatTheTableExportCannotDecode() {
        assertThat(kit(List.of("farmer's day"), "farmer's day=date").warnings())
                .anyMatch(warning -> warning.contains("database export"));
    }
}
