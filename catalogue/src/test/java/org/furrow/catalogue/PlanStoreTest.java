package org.furrow.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanStoreTest {
    private static final Design DESIGN = Designs.find("rcb-2-2").orElseThrow();

    @TempDir
    Path plans;

    private static Plan plan(long seed, int border) {
        DesignSummary design = new DesignSummary(
                DESIGN.id(),
                DESIGN.title(),
                1,
                1,
                List.of(new Figure("share", "A share", 0.1)),
                List.of("A note."),
                List.of("A warning."));
        return Plan.of(
                design,
                seed,
                "SplitMix64",
                new Field(2, 2, Field.Corner.BOTTOM_LEFT, true, border, new Field.PlotSize(1.5, 6)),
                List.of(new Entry(1, "Ærø \"7\"", false, "", ""), new Entry(2, "00", true, "", "")),
                List.of(new Site(
                        1,
                        "Łódź",
                        List.of(
                                new Plot(101, 1, 1, 1, 1, 2),
                                new Plot(102, 1, 1, 1, 2, 1),
                                new Plot(201, 2, 1, 2, 2, 1),
                                new Plot(202, 2, 1, 2, 1, 2)))));
    }

    private static final Plan PLAN = plan(7, 1);

    private Path saved(UnaryOperator<String> edit) throws IOException {
        Path file = PlanStore.at(plans).save(PLAN, DESIGN).resolve("plan.json");
        return Files.writeString(file, edit.apply(Files.readString(file)));
    }

    private void assertRefused(UnaryOperator<String> edit, String cause) throws IOException {
        Path file = saved(edit);
        String spoiled = Files.readString(file);
        PlanStore store = PlanStore.at(plans);
        assertThatThrownBy(() -> store.load(PLAN.id()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file.toString(), cause);
        assertThatThrownBy(() -> store.save(PLAN)).isInstanceOf(InputException.class);
        assertThat(Files.readString(file)).isEqualTo(spoiled);
        Files.delete(file);
    }

    @Test
    void aSavedPlanComesBackByItsIdInAnyCase() {
        PlanStore store = PlanStore.at(plans.resolve("my trials"));
        store.save(PLAN, DESIGN);
        assertThat(store.load(" " + PLAN.id().replace("rcb", "RCB"))).isEqualTo(PLAN);
        assertThat(store.ids()).containsExactly(PLAN.id());
        assertThat(store.design("RCB-2-2")).contains(DESIGN);
        assertThat(store.design("rcb-2")).isEmpty();
    }

    /** Every later version must still read this file. */
    @Test
    void format1IsReadAndWrittenAsItAlwaysWas() throws IOException {
        String id = "check1-lattice-4-2-ee95yhhq";
        byte[] sample = Resources.toByteArray(Resources.getResource(getClass(), "plan-format-1.json"));
        PlanStore store = PlanStore.at(plans);
        Files.write(Files.createDirectories(store.folder(id)).resolve("plan.json"), sample);
        Plan plan = store.load(id);
        assertThat(plan.seed()).isEqualTo(2024);
        assertThat(plan.field())
                .isEqualTo(new Field(4, 3, Field.Corner.BOTTOM_LEFT, true, 1, new Field.PlotSize(1.5, 6)));
        assertThat(plan.fieldBook().get(3).cells())
                .containsExactly(id, "ee95yhhq-1-104", "Ames", "104", "1", "2", "2", "3", "G3", "3", "", "", "");
        Design design = store.design(plan.design().id()).orElseThrow();
        assertThat(design).isEqualTo(Designs.find("check1-lattice-4-2").orElseThrow());
        assertThat(PlanStore.at(plans.resolve("copy")).save(plan, design).resolve("plan.json"))
                .hasBinaryContent(sample);
    }

    /** And this one, with fillers, a site's own field and skipped places. */
    @Test
    void realFieldsAreReadAndWrittenAsTheyAlwaysWere() throws IOException {
        String id = "latinized-8-3-3x3-wam38wjp-vhkhrddn";
        byte[] sample = Resources.toByteArray(Resources.getResource(getClass(), "plan-format-2-fields.json"));
        PlanStore store = PlanStore.at(plans);
        Files.write(Files.createDirectories(store.folder(id)).resolve("plan.json"), sample);
        Plan plan = store.load(id);
        Field own = plan.fieldOf(plan.sites().get(1));
        assertThat(own.start()).isEqualTo(Field.Corner.BOTTOM_RIGHT);
        assertThat(own.skipped()).hasSize(9).allMatch(place -> place.column() == 2);
        Design design = store.design(plan.design().id()).orElseThrow();
        assertThat(design.blocks()).flatMap(Design.Block::fillers).hasSize(3);
        assertThat(PlanStore.at(plans.resolve("copy")).save(plan, design).resolve("plan.json"))
                .hasBinaryContent(sample);
    }

    /** And this one. */
    @Test
    void format2IsReadAndWrittenAsItAlwaysWas() throws IOException {
        String id = "f2x2x3-split-4-3-3-qhp64wdx";
        byte[] sample = Resources.toByteArray(Resources.getResource(getClass(), "plan-format-2.json"));
        PlanStore store = PlanStore.at(plans);
        Files.write(Files.createDirectories(store.folder(id)).resolve("plan.json"), sample);
        Plan plan = store.load(id);
        assertThat(plan.structure().factors())
                .map(factor -> factor.name() + " " + factor.unit().key())
                .containsExactly("N wholePlot", "water wholePlot", "variety residual");
        assertThat(plan.fieldBookCells().get(0)).endsWith("50:wet:A", "10", "", "", "", "50", "wet", "A");
        Design design = store.design(plan.design().id()).orElseThrow();
        assertThat(PlanStore.at(plans.resolve("copy")).save(plan, design).resolve("plan.json"))
                .hasBinaryContent(sample);
        assertThatThrownBy(() -> store.save(plan.withFactors(List.of("P", "water", "variety"))))
                .hasMessageContaining("factors named N, water and variety");
        Files.writeString(
                store.folder(id).resolve("plan.json"),
                new String(sample, StandardCharsets.UTF_8).replace("[\"factors\"]", "[\"terraces\"]"));
        assertThatThrownBy(() -> store.load(id)).hasMessageContaining("uses 'terraces', from a newer Furrow");
    }

    @Test
    void sitesMayDifferInTheirEntriesAndTheirPlots() {
        Site smaller = new Site(2, "Boone", PLAN.sites().get(0).plots().subList(0, 1));
        Plan plan = Plan.of(
                PLAN.design(),
                7,
                PLAN.generator(),
                PLAN.field(),
                PLAN.entries(),
                List.of(PLAN.sites().get(0), smaller));
        PlanStore.at(plans).save(plan);
        assertThat(PlanStore.at(plans).load(plan.id())).isEqualTo(plan);
    }

    @Test
    void withoutItsDesignAPlanGivesTheBlocksAsSown() {
        PlanStore store = PlanStore.at(plans);
        store.save(PLAN);
        assertThat(store.design("rcb-2-2").orElseThrow().blocks())
                .containsExactly(new Design.Block(1, List.of(2, 1)), new Design.Block(2, List.of(1, 2)));
    }

    @Test
    void damagedEditedAndNewerFilesAreRefusedAndLeftAlone() throws IOException {
        assertRefused(text -> text.substring(0, text.length() / 2), "cut short");
        assertRefused(text -> "", "damaged");
        assertRefused(text -> "[]", "damaged");
        assertRefused(text -> text.replace("[2,1,1,2]", "[1,2,1,2]"), "edited");
        assertRefused(text -> text.replace("\"seed\": 7", "\"seed\": 8"), "edited");
        assertRefused(text -> text.replace("\"format\": 1", "\"format\": 3"), "newer Furrow");
    }

    @Test
    void otherLineEndsAreNoEdit() throws IOException {
        saved(text -> text.replace("\n", "\r\n").replace("6.0", "6"));
        assertThat(PlanStore.at(plans).load(PLAN.id())).isEqualTo(PLAN);
    }

    @Test
    void plotsThatDoNotMatchTheIdAreRefused() {
        PlanStore store = PlanStore.at(plans);
        String id = "rcb-2-2-abcdefgh";
        store.save(new Plan(id, PLAN.design(), 7, PLAN.generator(), PLAN.field(), PLAN.entries(), PLAN.sites()));
        assertThatThrownBy(() -> store.load(id)).hasMessageContaining("digest");
    }

    @Test
    void aRenamedFolderIsNotTakenForAnotherPlan() throws IOException {
        PlanStore store = PlanStore.at(plans);
        Files.move(store.save(PLAN), plans.resolve("rcb-2-2-abcdefgh"));
        assertThatThrownBy(() -> store.load("rcb-2-2-abcdefgh")).hasMessageContaining("records plan " + PLAN.id());
    }

    @Test
    void theFirstRecordStands() {
        PlanStore store = PlanStore.at(plans);
        store.save(PLAN);
        store.save(plan(8, 1));
        assertThatThrownBy(() -> store.save(plan(7, 2))).hasMessageContaining("border");
        assertThat(store.load(PLAN.id())).isEqualTo(PLAN);
    }

    @Test
    void ofRunsAtOnceWithDifferentContentOneWins() {
        PlanStore store = PlanStore.at(plans);
        List<Integer> winners = IntStream.range(0, 8)
                .parallel()
                .filter(border -> {
                    try {
                        store.save(plan(7, border));
                        return true;
                    } catch (InputException e) {
                        return false;
                    }
                })
                .boxed()
                .toList();
        assertThat(winners).containsExactly(store.load(PLAN.id()).field().border());
        assertThat(store.folder(PLAN.id()).toFile().list()).containsExactly("plan.json");
    }

    @Test
    void aRunKilledWhileWritingLeavesNoPlanAndCanBeRepeated() throws IOException {
        PlanStore store = PlanStore.at(plans);
        Files.writeString(Files.createDirectories(store.folder(PLAN.id())).resolve(".draft.part"), "{\"format\": 1,");
        assertThat(store.ids()).isEmpty();
        store.save(PLAN);
        assertThat(store.find(PLAN.id())).contains(PLAN);
    }

    @Test
    void anUnknownIdGetsTheNearestAndNeverLeavesTheFolder() {
        PlanStore store = PlanStore.at(plans.resolve("inner"));
        store.save(PLAN);
        assertThatThrownBy(() -> store.load(PLAN.id() + "x")).hasMessageContaining("nearest there is " + PLAN.id());
        assertThat(store.find("../inner/" + PLAN.id())).isEmpty();
        assertThatThrownBy(() -> store.folder("../" + PLAN.id())).isInstanceOf(InputException.class);
    }
}
