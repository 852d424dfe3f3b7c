package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.PlanStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Values reach a command as they were typed. */
class OptionValuesTest {
    @TempDir
    Path plans;

    private Run plan(String words) {
        List<String> args =
                new ArrayList<>(List.of("plan", "--json", "--plans", plans.toString(), "--replicates", "2"));
        args.addAll(List.of(words.split(" ")));
        return Run.furrow(args.toArray());
    }

    private List<Entry> entries(String words) {
        return PlanStore.at(plans).load(plan(words).json().get("id").asText()).entries();
    }

    private List<String> subLevels(String words) {
        return entries("split-plot --main dry,wet " + words).stream()
                .map(Entry::sub)
                .distinct()
                .toList();
    }

    @Test
    void inchesAreLevels() {
        assertThat(subLevels("--sub 6\",12\",18\",24\"")).containsExactly("6\"", "12\"", "18\"", "24\"");
    }

    @Test
    void aValueMayBeginWithAHyphen() {
        assertThat(subLevels("--sub -herbicide,+herbicide")).containsExactly("-herbicide", "+herbicide");
        assertThat(subLevels("--sub=-herbicide,+herbicide")).containsExactly("-herbicide", "+herbicide");
        assertThat(subLevels("--sub=-h --sub=--seed")).containsExactly("-h", "--seed");
        assertThat(entries("rcb --entries -hull,+hull")).extracting(Entry::name).containsExactly("-hull", "+hull");
    }

    @Test
    void nothingIsExpanded() throws IOException {
        String file = "@" + Files.writeString(plans.resolve("a"), "x,y");
        assertThat(Run.furrow(
                                "plan",
                                "rcb",
                                "--entries",
                                2,
                                "--replicates",
                                2,
                                "--plans",
                                plans,
                                "--json",
                                "--sites",
                                file,
                                "--sites",
                                "${user.home},$$")
                        .json()
                        .get("sites"))
                .extracting(site -> site.asText())
                .containsExactly(file, "${user.home}", "$$");
    }

    @Test
    void aForgottenValueIsReported() {
        assertThat(plan("split-plot --sub --main dry,wet").refusal()).contains("--sub needs a value before --main");
        assertThat(plan("rcb --entries --seed=1").refusal()).contains("--entries needs a value before --seed=1");
        assertThat(plan("rcb --entries 4 --checks -h").refusal()).contains("--checks needs a value before -h");
        assertThat(plan("rcb --entries 4 --checks").refusal()).contains("--checks needs a value, as in --checks NAME");
        assertThat(Run.furrow("catalogue", "best", "--treatments", "--json").refusal())
                .contains("--treatments needs a value");
    }

    @Test
    void anOptionalValueLeavesTheNextOptionAlone() {
        assertThat(entries("lattice --entries 9 --check-in-every-block --checks A"))
                .filteredOn(Entry::check)
                .extracting(Entry::name)
                .containsExactly("A");
    }

    @Test
    void aLoneWordIsNeitherAFileNorAList() {
        assertThat(plan("rcb --entries Wheat").refusal())
                .contains("several names with commas", "'Wheat' is a single name", "no file");
        assertThat(plan("rcb --entries wheat.csv").refusal()).contains("There is no file wheat.csv");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theNextStepsCanBePasted() throws IOException {
        Path folder = plans.resolve("it's `a` $b");
        List<String> shown = Run.furrow("plan", "rcb", "--entries", 2, "--replicates", 2, "--plans", folder)
                .text()
                .lines()
                .filter(line -> line.startsWith("  furrow "))
                .toList();
        String id = PlanStore.at(folder).ids().get(0);
        assertThat(Shell.words(shown.get(0))).containsExactly("print", id, "--plans", folder.toString());
        assertThat(Shell.words(shown.get(1)))
                .containsExactly("analyze", id, folder + "/" + id + "/fieldbook.csv", "--plans", folder.toString());
    }
}
