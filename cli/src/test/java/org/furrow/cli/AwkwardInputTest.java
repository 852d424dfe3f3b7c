package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furrow.cli.Run.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the plan to the harvest with names, files and arguments as they come in practice. */
class AwkwardInputTest {
    private static final String ACCENTED = "rcb --entries Жито,Müller,Świt --replicates 2 --sites Łódź,Ames";

    @TempDir
    Path work;

    private Path plan(String words, Object... more) {
        return Path.of(Run.line(
                        "plan --json --seed 1 " + words,
                        Stream.concat(Stream.of(more), Stream.of("--plans", work))
                                .toArray())
                .json()
                .get("directory")
                .asText());
    }

    private static String filled(Path plan) throws IOException {
        return Files.readString(plan.resolve("fieldbook.csv"))
                .substring(1)
                .replaceAll("\\R", ",4.5\n")
                .replaceFirst("4\\.5", "yield");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "windows-1250", "windows-1251", "US-ASCII"})
    void thePlanMendsNamesThatACodePageSpoilt(String saved) throws IOException {
        Path plan = plan(ACCENTED);
        Harvest harvest = read(
                plan, Files.write(work.resolve("h.csv"), filled(plan).getBytes(Charset.forName(saved))), "--as-sown");
        assertThat(harvest.plots()).extracting(HarvestPlot::entry).containsOnly("Жито", "Müller", "Świt");
        assertThat(harvest.sownDifferently()).isEmpty();
        assertThat(harvest.warnings()).anyMatch(warning -> warning.contains("The plan's names were used"));
    }

    @Test
    void anotherEntryIsStillRefused() throws IOException {
        Path plan = plan(ACCENTED);
        Path sheet = Files.writeString(work.resolve("h.csv"), filled(plan).replaceFirst("Müller", "Miller"));
        assertThat(Run.furrow("analyze", plan, sheet).refusal()).contains("'Miller', but the plan has 'Müller'");
    }

    @Test
    void aSiteMayBeTypedWithoutAccents() throws IOException {
        Path plan = plan(ACCENTED + " --start bottom-right");
        Path named = Files.writeString(work.resolve("lodz-2027.csv"), "plot,yield\n101,4\n102,5\n");
        Path column = Files.writeString(work.resolve("h.csv"), "site,plot,yield\nLodz,101,4\nLodz,102,5\n");
        for (Path sheet : List.of(named, column)) {
            Harvest harvest = read(plan, sheet, "--exclude", "Lodz:102");
            assertThat(harvest.plots()).extracting(HarvestPlot::site).containsOnly("Łódź");
            assertThat(harvest.excluded()).extracting(HarvestPlot::label).containsExactly("102");
            assertThat(harvest.start()).isEqualTo(Field.Corner.BOTTOM_RIGHT);
        }
    }

    @Test
    void aRemarkBeneathTheTableIsNoPlot() throws IOException {
        Path plan = plan(ACCENTED);
        Path sheet = Files.writeString(work.resolve("h.csv"), filled(plan) + "\nHarvested on 3 August\n");
        for (Harvest harvest : List.of(read(plan, sheet), read(sheet), read("rcb-3-2", sheet))) {
            assertThat(harvest.plots()).hasSize(12);
            assertThat(harvest.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rcb --replicates 2", "augmented --blocks 2", "two-plot --replicates 2"})
    void theEntryListMarksTheChecks(String family) throws IOException {
        Path list = Files.writeString(work.resolve("lines.csv"), "line,check\nA,yes\nB,yes\nC,\nD,\n");
        Path plan = plan(family, "--entries", list);
        assertThat(read(plan, Files.writeString(work.resolve("h.csv"), filled(plan)))
                        .plots())
                .filteredOn(HarvestPlot::check)
                .extracting(HarvestPlot::entry)
                .containsOnly("A", "B");
    }

    @Test
    void aPlanIsPrintedByItsFolder() {
        Path plan = plan(ACCENTED);
        Run.furrow("print", plan.resolve("plan.json"), "--only", "sowing-order.csv")
                .text();
        assertThat(plan.resolve("sowing-order.csv")).exists();
    }

    @Test
    void aSearchedIdWithoutItsDigestIsExplained() {
        assertThat(Run.furrow("catalogue", "show", "alpha-18-4-3", "--plans", work)
                        .refusal())
                .contains("ends in a digest");
    }
}
