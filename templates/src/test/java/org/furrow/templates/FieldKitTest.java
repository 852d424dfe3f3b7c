package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.furrow.catalogue.Plan;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldKitTest {
    @TempDir
    Path folder;

    @Test
    void writesAPageAndAFieldBookForThePlanAndEachSite() throws IOException {
        Plan plan = Plans.of(Plans.names(6), 4, "Ames", "../Boone");
        assertThat(FieldKit.write(plan, folder).written()).hasSize(6);
        assertThat(Jsoup.parse(folder.resolve("plan.html")).text()).contains(plan.id(), "0.429", "1.5 m wide by 10 m");
        assertThat(Files.readAllLines(folder.resolve("sites/fieldbook-2-Boone.csv")))
                .hasSize(13);
    }
}
