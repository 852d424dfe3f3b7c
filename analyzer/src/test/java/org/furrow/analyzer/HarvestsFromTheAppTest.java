package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated exports of the Field Book app, in the forms that its source writes. The values are worked out by hand. */
class HarvestsFromTheAppTest extends HarvestFiles {
    private static final String OBSERVATION =
            "trait,value,timestamp,person,location,number,attached_photo,attached_video,attached_audio,device_name";

    /** Each trait's name, and its cells in four plots. */
    private static final List<List<String>> TRAITS = Stream.of(
                    "insects|TRUE|false|NA|FALSE",
                    "yield|6.9|.5|NA|7.",
                    "lodging|27|0|100|56",
                    "angle|12,5|-3,0|0,0|45,1",
                    "height|89;88;99|90|80;81;|1.5;2.5",
                    "flowering|2026-07-03|185|????-07-05|2026.7.6",
                    "heading|{\"formattedDate\":\"2026-06-01\",\"dayOfYear\":\"152\"}|2026-06-03|NA|2026-06-02",
                    "threshing|00:01:23.45|01:00:00.00|NA|00:00:09.50",
                    "grain|12.5 kg|-0.1 kg|NA|3 kg",
                    "rust|20:S|0|5|10:MR/20:S",
                    "pests|1:3|2|3|1",
                    "colour|Red|Red:Blue|NA|Blue",
                    "notes|lodged|2 rows lost||",
                    "location|-96.50000; 39.10000|-96.5; 39.1|NA|-96.50002; 39.10002",
                    "gnss|39.10000; -96.50000; RTK|||",
                    "photo|a.jpg|b.jpg||",
                    "audio|content://files/a.mp4|||",
                    "spectrum|#A0B1C2|spectra.csv||",
                    "bees|Honey: 3 ¦ 1:00|||")
            .map(line -> List.of(line.split("\\|", -1)))
            .toList();

    private Plan plan() {
        return plan("rcb-2-2", List.of("A", "B"), "1");
    }

    private static String line(List<String> first, List<String> rest) {
        return Stream.concat(first.stream(), rest.stream())
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(",", "", "\n"));
    }

    /** With all columns, the export starts with the field book, and with an empty yield that was imported in it. */
    private static String export(Plan plan, boolean database, boolean allColumns) {
        List<String> headers = new ArrayList<>(allColumns ? FieldBookRow.HEADERS : List.of("plot_id"));
        headers.addAll(allColumns ? List.of("yield") : List.of());
        List<String> names = TRAITS.stream().map(trait -> trait.get(0)).toList();
        StringBuilder text = new StringBuilder(line(headers, database ? List.of(OBSERVATION.split(",", -1)) : names));
        int plot = 0;
        for (FieldBookRow row : plan.fieldBook()) {
            int place = ++plot;
            List<String> imported = new ArrayList<>(allColumns ? row.cells() : List.of(row.plotId()));
            imported.addAll(allColumns ? List.of("") : List.of());
            List<String> cells = TRAITS.stream()
                    .map(trait -> trait.get(place).replace('¦', '|'))
                    .toList();
            for (int i = 0; database && i < cells.size(); i++) {
                String time = "2026-07-01 10:00:00.000-05:00";
                List<String> observed =
                        List.of(names.get(i), cells.get(i), time, " ", "39.1;-96.5", "1", "", "", "", "P");
                text.append(cells.get(i).isEmpty() ? "" : line(imported, observed));
            }
            text.append(database ? "" : line(imported, cells));
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({
        "true,true,plans",
        "true,false,plans",
        "false,true,plans",
        "false,false,plans",
        "true,true,none",
        "false,true,none"
    })
    void everyTraitOfEveryExportIsReadOrNamed(boolean database, boolean allColumns, String plans) {
        Harvest harvest =
                Harvests.read(sheet(export(plan(), database, allColumns)).withPlans(folder.resolve(plans)));
        assertThat(harvest.traits().stream().map(trait -> trait.name() + " " + trait.values()))
                .containsExactly(
                        "yield [6.9, 0.5, NaN, 7.0]",
                        "lodging [27.0, 0.0, 100.0, 56.0]",
                        "angle [12.5, -3.0, 0.0, 45.1]",
                        "insects [1.0, 0.0, NaN, 0.0]",
                        "height [92.0, 90.0, 80.5, 2.0]",
                        "flowering [184.0, 185.0, 186.0, 187.0]",
                        "heading [152.0, 154.0, NaN, 153.0]",
                        "threshing [83.45, 3600.0, NaN, 9.5]",
                        "grain [12.5, -0.1, NaN, 3.0]");
        assertThat(harvest.warnings()).hasSize(7);
        assertThat(String.join("\n", harvest.warnings()))
                .contains("'insects': TRUE", "'height': a cell", "1 January as day 1", "in seconds", "in kg")
                .contains("'rust', 'pests', 'colour'", "'location', 'gnss', 'photo', 'audio', 'spectrum', 'bees'");
    }

    @Test
    void aCorrectedValueKeepsItsPlaceAmongRepeats() {
        Plan plan = plan();
        String header = "plot_id,number," + OBSERVATION + "\n";
        String rows = """
                @-1-101,7,height,100,2026-07-01 10:00:00.000-05:00,A,,10,,,,P
                @-1-101,7,height,40,2026-07-01 12:00:00.000-05:00,A,,9,,,,P
                """.replace("@", digest(plan));
        assertThat(firstTrait(sheet(header + rows).withRepeats(Repeats.LAST))).startsWith(100.0);
        assertThat(firstTrait(sheet(header + rows).withRepeats(Repeats.FIRST))).startsWith(40.0);
        String otherDevice = digest(plan) + "-1-101,7,height,120,2026-08-01 10:00:00.000-05:00,B,,1,,,,Q\n";
        assertThat(firstTrait(sheets(file("a.csv", header + rows), file("b.csv", header + otherDevice))
                        .withRepeats(Repeats.LAST)))
                .startsWith(120.0);
    }

    @Test
    void anOddCellAmongNumbersIsNamed() {
        String id = plan().id();
        String text = "plot,yield\n101,45\n102,43\n201,44\n202,";
        assertThat(Harvests.read(sheet(text + "44;9\n").withId(id)).warnings())
                .singleElement()
                .asString()
                .contains("mean", "'44;9'");
        assertThat(refusal(sheet(text + "TRUE\n").withId(id))).contains("'TRUE' for plot 202 is not a number");
    }

    @Test
    void twoFilledColumnsOfOneNameAreRefused() {
        assertThat(refusal(sheet("plot,yield,yield\n101,4,5\n").withId(plan().id())))
                .contains("could mean");
    }

    @ParameterizedTest
    @CsvSource({"4 kg,400 g", "89;88,89;-9", "89;88,3+4", "TRUE,maybe"})
    void aCellThatDoesNotFitIsNeverConverted(String fitting, String other) {
        HarvestRequest request = sheet("plot,yield,x\n101,1," + fitting + "\n102,2," + other + "\n")
                .withId(plan().id());
        assertThat(Harvests.read(request).warnings()).anyMatch(warning -> warning.contains("'x' holds cells"));
        assertThat(refusal(request.withTraits(List.of("x")))).contains("'" + other + "' for plot 102");
    }
}
