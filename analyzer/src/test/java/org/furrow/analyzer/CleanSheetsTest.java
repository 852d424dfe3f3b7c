package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

/**
 * Simulated clean trials of every kind get no warning, and are not reshaped. {@code -Dfurrow.cleanTrials=N} reads more
 * than the few that are read by default.
 */
class CleanSheetsTest extends HarvestFiles {
    private static final List<IntFunction<String>> NAMES = List.of(
            i -> "G" + (i + 1),
            i -> (i % 12 + 1) + "-" + (i / 12 * 10 + 1),
            i -> "1." + (i + 1),
            i -> "Line " + (char) ('A' + i % 26) + (i < 26 ? "" : i / 26),
            i -> List.of("Max", "Mara", "Mira", "Lara", "Total", "Media", "Guard", "Marta")
                            .get(i % 8)
                    + (i < 8 ? "" : " " + i / 8));

    /** Each turns a standard normal value into a cell. */
    private static final List<DoubleFunction<String>> TRAITS = List.of(
            z -> String.format(Locale.ROOT, "%.2f", 6 + z),
            z -> Long.toString(Math.max(1, Math.min(9, Math.round(5 + 2 * z)))),
            z -> Long.toString(Math.round(Math.exp(2.5 + 1.2 * z))),
            z -> Long.toString(Math.round(100 / (1 + Math.exp(-2 - 1.5 * z)))),
            z -> Long.toString(Math.round(6 * z)),
            z -> Long.toString(Math.round(999 + 15 * z)),
            z -> Long.toString(Math.round(1100 + 300 * z)));

    private static final List<String> KINDS = List.of(
            "unblocked",
            "blocks",
            "alpha",
            "augmented",
            "augmented-row-column",
            "row-column",
            "latin",
            "p-rep",
            "factorial",
            "split-plot",
            "strip-plot",
            "means");

    private static final int TRIALS = Integer.getInteger("furrow.cleanTrials", 120);

    private final SplittableRandom random = new SplittableRandom(TRIALS);

    @Test
    void getNoWarning() {
        List<String> alarms = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            String kind = KINDS.get(trial % KINDS.size());
            HarvestRequest request = simulate(kind, NAMES.get(trial % NAMES.size()), trial / KINDS.size() % 2 == 0);
            Harvest harvest = Harvests.read(request);
            Stream.concat(
                            harvest.warnings().stream(),
                            harvest.reading().notes().stream().filter(note -> note.startsWith("harvest.csv:")))
                    .forEach(alarm -> alarms.add(kind + ": " + alarm));
        }
        // Of 6,000 trials, one small one has a real -9 as the only negative value of a trait.
        assertThat(alarms).hasSizeLessThanOrEqualTo(TRIALS / 6000);
    }

    /** Unless the design is {@code stated}, it is left to the columns wherever they can show it. */
    private HarvestRequest simulate(String kind, IntFunction<String> name, boolean stated) {
        int sites = kind.equals("means") ? random.nextInt(3, 9) : random.nextInt(1, 4);
        int size = random.nextInt(3, 8);
        int replicates = random.nextInt(2, 5);
        StringBuilder text =
                new StringBuilder("site," + headers(kind) + ",yield,score,count,percent,change,seeds,weight\n");
        Map<String, Double> merits = new HashMap<>();
        for (int site = 1; site <= sites; site++) {
            for (List<String> plot : plots(kind, name, size, replicates)) {
                text.append("S").append(site).append(',').append(String.join(",", plot));
                for (int trait = 0; trait < TRAITS.size(); trait++) {
                    double merit =
                            merits.computeIfAbsent(trait + " " + Iterables.getLast(plot), key -> random.nextGaussian());
                    boolean lost = random.nextInt(50) == 0;
                    text.append(',')
                            .append(lost ? "NA" : TRAITS.get(trait).apply(0.7 * (merit + random.nextGaussian())));
                }
                text.append('\n');
            }
        }
        HarvestRequest request = sheet(text.toString());
        if (!stated && List.of("blocks", "alpha", "latin", "p-rep", "means").contains(kind)) {
            return request;
        }
        return switch (kind) {
            case "alpha" -> request.withDesign(TrialKind.BLOCKS);
            case "latin" -> request.withDesign(TrialKind.ROW_COLUMN);
            case "factorial" -> request.withDesign(TrialKind.BLOCKS).withFactors(List.of("N", "variety"));
            case "augmented", "augmented-row-column" ->
                request.withDesign(TrialKind.of(kind)).withChecks(List.of(name.apply(0), name.apply(1)));
            default -> request.withDesign(TrialKind.of(kind));
        };
    }

    private static String headers(String kind) {
        return switch (kind) {
            case "unblocked", "means" -> "entry";
            case "blocks" -> "rep,entry";
            case "alpha" -> "rep,block,entry";
            case "augmented" -> "block,entry";
            case "row-column" -> "rep,row,column,entry";
            case "factorial" -> "rep,N,variety";
            case "split-plot", "strip-plot" -> "rep,main,sub";
            default -> "row,column,entry";
        };
    }

    /** The labels of one site's plots: {@code replicates} groups of {@code size} squared, or as the kind needs. */
    private List<List<String>> plots(String kind, IntFunction<String> name, int size, int replicates) {
        List<List<String>> plots = new ArrayList<>();
        boolean once = List.of("means", "latin", "p-rep", "augmented", "augmented-row-column")
                .contains(kind);
        int count = List.of("unblocked", "blocks").contains(kind) ? 2 * size : size * size;
        for (int replicate = 1; replicate <= (once ? 1 : replicates); replicate++) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(order, new Random(random.nextLong()));
            for (int i = 0; i < count; i++) {
                String rep = Integer.toString(replicate);
                String row = Integer.toString(i / size + 1);
                String column = Integer.toString(i % size + 1);
                String entry = name.apply(order.get(i));
                int diagonal = (i / size + i % size) % size;
                String orCheck = name.apply(diagonal < 2 ? diagonal : 2 + order.get(i));
                plots.add(
                        switch (kind) {
                            case "unblocked", "means" -> List.of(entry);
                            case "blocks" -> List.of(rep, entry);
                            case "alpha" -> List.of(rep, row, entry);
                            case "row-column" -> List.of(rep, row, column, entry);
                            case "latin" -> List.of(row, column, name.apply(diagonal));
                            case "p-rep" -> List.of(row, column, name.apply(order.get(i) % (count * 3 / 4)));
                            case "augmented" -> List.of(row, orCheck);
                            case "augmented-row-column" -> List.of(row, column, orCheck);
                            default -> List.of(rep, Integer.toString(i / size * 40), name.apply(i % size));
                        });
            }
        }
        return plots;
    }
}
