package org.furrow.site.internal.app;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Progress;
import org.furrow.generator.Planner;
import org.furrow.generator.Proposal;
import org.furrow.sheets.Sheets;
import org.furrow.support.text.Numbers;

/** A lattice at three sites, with a harvest that is simulated from a fixed seed. */
final class ExampleTrial {
    private static final long SEED = 418;
    private static final String SHEET = "simulated-harvest.csv";
    private static final String TRAIT = "simulated yield";
    private static final Form FORM = Form.EMPTY
            .with("entries", "36")
            .with("checks", "Check A,Check B")
            .with("replicates", "3")
            .with("sites", "Example north,Example south,Example west")
            .with("seed", Long.toString(SEED));

    private final PlansFolder folder;
    private final Supplier<String> id =
            Suppliers.memoize(() -> propose(form()).randomize().id());

    ExampleTrial(PlansFolder folder) {
        this.folder = folder;
    }

    private PlanForm form() {
        return new PlanForm(FORM, "lattice", folder);
    }

    private static Proposal propose(PlanForm form) {
        return Planner.propose(form.request(Progress.NONE));
    }

    /** Whether this is the ID of the example's plan. */
    boolean is(String planId) {
        return planId.equals(id.get());
    }

    /** Saves the plan and its harvest, and leads to their report. */
    Reply open() {
        PlanForm form = form();
        String key = folder.keep(List.of(new Upload(SHEET, harvest(form.save(propose(form))))));
        return new Reply.Redirect("/results" + Form.EMPTY.with("upload", key).query());
    }

    /** Each yield is 6 plus normal effects of its site, block, entry and entry at that site, and an error. */
    private static byte[] harvest(Plan plan) {
        Random random = new Random(SEED);
        Map<String, Double> effects = new HashMap<>();
        List<List<String>> rows = new ArrayList<>();
        for (FieldBookRow row : plan.fieldBook()) {
            String block =
                    row.site() + "/" + row.plot().replicate() + "/" + row.plot().block();
            String entry = row.entry().name();
            double value = 6
                    + effects.computeIfAbsent(row.site(), key -> 0.6 * random.nextGaussian())
                    + effects.computeIfAbsent(block, key -> 0.35 * random.nextGaussian())
                    + effects.computeIfAbsent(entry, key -> 0.35 * random.nextGaussian())
                    + effects.computeIfAbsent(row.site() + "/" + entry, key -> 0.25 * random.nextGaussian())
                    + 0.4 * random.nextGaussian();
            rows.add(followedBy(row.cells(), Numbers.fixed(value, 2)));
        }
        return Sheets.csv(followedBy(FieldBookRow.HEADERS, TRAIT), rows);
    }

    private static List<String> followedBy(List<String> cells, String last) {
        List<String> all = new ArrayList<>(cells);
        all.add(last);
        return all;
    }
}
