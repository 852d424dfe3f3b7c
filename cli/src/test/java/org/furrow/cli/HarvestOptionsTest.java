package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furrow.cli.Run.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarvestOptionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "two-plot --entries 7 --replicates 4",
                "lattice --entries 16 --replicates 3 --sites Ames,Boone",
                "rcb --entries =1+1,-N,+P,@x,007 --replicates 2",
                "augmented --entries 11 --checks A,B,C,D --checks-per-block 2 --replicates 3",
                "augmented-row-column --entries 20 --checks A,B --rows 6 --columns 6",
                "split-plot --main A,B --sub 0,50,100 --replicates 3"
            })
    void aRealFieldBookReadsAlikeByEveryWayIn(String request) throws IOException {
        String id = Run.plan(request, folder);
        List<String> book = Files.readAllLines(folder.resolve(id).resolve("fieldbook.csv"));
        Path full = Files.writeString(
                folder.resolve("full.csv"),
                book.get(0) + ",weight\n" + String.join(",4.5\n", book.subList(1, book.size())) + ",4.5\n");
        Harvest harvest = read(id, full, "--plans", folder);
        assertThat(harvest.plots()).hasSize(book.size() - 1);
        assertThat(harvest.warnings()).isEmpty();
        assertThat(read(full, "--plans", folder.resolve("nowhere"))).isEqualTo(harvest);

        String text = Files.readString(full).replaceAll("(?m)^[^,]*,[^,]*,", "");
        Path bare = Files.writeString(folder.resolve("bare.csv"), text);
        Harvest byDesign = read(id.substring(0, id.lastIndexOf('-')), bare, "--plans", folder);
        assertThat(byDesign.plots()).isEqualTo(harvest.plots());
        assertThat(byDesign.warnings()).isEmpty();
        assertThat(read(bare, "--design", harvest.kind().label()).plots()).isEqualTo(harvest.plots());
    }

    @Test
    void passesOnEveryOption() throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("oats"), "strip,kind,a,b,c\n1,K,2,3,0\n1,K,4,3,0\n1,M,-9,1,0\n1,N,5,1,0\n");
        Harvest harvest = read(
                sheet,
                "--design=augmented",
                "--column=block=strip",
                "--column=entry=kind",
                "--trait=a",
                "--covariate=square:b",
                "--checks=K,M",
                "--exclude=row5",
                "--repeats=MEAN",
                "--missing=-9");
        assertThat(harvest.plots()).extracting(HarvestPlot::check).containsExactly(true, true, false);
        assertThat(harvest.traits().get(0).values().asList()).containsExactly(3.0, Double.NaN, Double.NaN);
        assertThat(harvest.covariates().get(0).values().get(0)).isEqualTo(9);
    }

    @Test
    void tellsAnIdFromAFile() {
        assertThatThrownBy(() -> read("circulant-7-1.2")).hasMessageContaining("name the sheet after it");
        assertThatThrownBy(() -> read("absent.csv", "other.csv")).hasMessageContaining("no file absent.csv");
        assertThatThrownBy(() -> read("a.csv", "--column", "entry")).hasMessageContaining("ROLE=HEADER");
        assertThatThrownBy(() -> read("a.csv", "--column", "farm=x")).hasMessageContaining("'farm' is not a role");
    }
}
