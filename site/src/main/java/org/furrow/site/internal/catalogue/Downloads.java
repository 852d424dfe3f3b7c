package org.furrow.site.internal.catalogue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.furrow.generator.DesignProfile;
import org.furrow.sheets.Sheets;
import org.furrow.support.json.Json;

/** A design as files for other programs. */
final class Downloads {
    private Downloads() {}

    /** A row for each plot, before randomization. The replicate is empty where blocks are not grouped. */
    static String csv(DesignProfile design) {
        List<List<String>> rows = new ArrayList<>();
        for (int block = 0; block < design.blocks().size(); block++) {
            String replicate = design.blockReplicates().isEmpty()
                    ? ""
                    : design.blockReplicates().get(block).toString();
            for (int treatment : design.blocks().get(block)) {
                rows.add(List.of(design.id(), replicate, String.valueOf(block + 1), String.valueOf(treatment)));
            }
        }
        return new String(Sheets.csv(List.of("design_id", "rep", "block", "entry"), rows), StandardCharsets.UTF_8);
    }

    /** What {@code furrow catalogue show --json} prints. */
    static String json(DesignProfile design) {
        return Json.of(design) + "\n";
    }
}
