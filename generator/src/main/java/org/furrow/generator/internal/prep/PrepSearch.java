package org.furrow.generator.internal.prep;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Arrangement.Work;
import org.furrow.generator.internal.interchange.Budget;
import org.furrow.generator.internal.interchange.Cooling;
import org.furrow.generator.internal.interchange.Separation;

/**
 * Places the entries of partially replicated fields.
 *
 * <p>Let X be the incidence of plots and v fixed entries, V the plots' covariance under the {@link PlanningModel}, and
 * G the inverse of X' V^-1 X. The search minimizes the mean variance of a difference,
 * 2 (trace(G) - sum(G) / v) / (v - 1), while each check plot stays in its own part of the field.
 */
public final class PrepSearch {
    private static final Cooling ANNEAL = new Cooling(0.3, 0.02);

    /** A field gets the most sweeps unless its share of the usual steps runs out, and the fewest even then. */
    private static final long MOST_SWEEPS = 300;

    private static final long FEWEST_SWEEPS = 5;
    private static final long USUAL_STEPS = 20_000_000_000L;

    private PrepSearch() {}

    /**
     * A layout for each site's field. The same fields and seed give the same layouts on every machine.
     *
     * @param apart whether any entry that still borders itself is then moved
     */
    public static List<PrepLayout> search(List<PrepField> fields, long seed, boolean apart, Progress progress) {
        long[] steps =
                fields.stream().mapToLong(field -> steps(field, fields.size())).toArray();
        Budget budget = new Budget(Arrays.stream(steps).sum(), progress);
        SplitMix64 random = new SplitMix64(seed);
        List<PrepLayout> layouts = new ArrayList<>();
        for (int site = 0; site < steps.length; site++) {
            layouts.add(search(fields.get(site), steps[site], apart, random.split(), budget));
        }
        return List.copyOf(layouts);
    }

    /** A layout from which a search could start. */
    public static PrepLayout sketch(PrepField field) {
        return search(field, 0, false, new SplitMix64(0), new Budget(0, Progress.NONE));
    }

    /** In a sweep each plot of a replicated entry is drawn once, and one in four is moved. */
    private static long steps(PrepField field, int sites) {
        Work work = FieldArrangement.work(field);
        long replicated = field.plotsOf().stream()
                .filter(plots -> plots > 1)
                .mapToLong(Integer::longValue)
                .sum();
        long sweep = replicated * (work.scan() + work.swap() / 4);
        long share = Math.max(USUAL_STEPS / sites, Math.min(FEWEST_SWEEPS * sweep, USUAL_STEPS));
        return Math.min(MOST_SWEEPS * sweep, share);
    }

    private static PrepLayout search(PrepField field, long steps, boolean apart, SplitMix64 random, Budget budget) {
        CheckAreas areas = new CheckAreas(field, random);
        int[] entryAt = areas.randomStart(random);
        // Without a replicated entry there are no steps to take, as all layouts are equally good.
        if (steps > 0) {
            entryAt = ANNEAL.run(new FieldArrangement(field, entryAt, areas), steps, 0, random, budget)
                    .entries();
        }
        if (apart) {
            separate(field, entryAt, areas, random);
        }
        return new PrepLayout(field, Ints.asList(entryAt), new FieldArrangement(field, entryAt, areas).refresh());
    }

    private static void separate(PrepField field, int[] entryAt, CheckAreas areas, SplitMix64 random) {
        new Separation(field.places(), entryAt).separate(plot -> {
            int[] allowed = IntStream.range(0, entryAt.length)
                    .filter(other -> areas.allowSwap(entryAt, plot, other))
                    .toArray();
            return List.of(new Separation.Swap(plot, allowed[random.nextInt(allowed.length)]));
        });
    }
}
