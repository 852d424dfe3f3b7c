package org.furrow.analyzer;

import com.google.common.primitives.ImmutableDoubleArray;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.furrow.catalogue.TrialKind;

/** Trials for the tests of the analyses, and ways into their results. */
final class Trials {
    private Trials() {}

    static Path resource(String name) {
        try {
            return Path.of(Trials.class.getResource(name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static HarvestRequest request(String resource, TrialKind kind) {
        return HarvestRequest.of(List.of(resource(resource))).withDesign(kind).withTraits(List.of("yield"));
    }

    static HarvestPlot plot(String site, int replicate, int block, String entry, int number) {
        return new HarvestPlot(
                "" + number, site, "" + replicate, "" + block, 0, 0, entry, entry.startsWith("C"), "", "");
    }

    /** Entries G1, G2 and so on, in random blocks of a resolvable design at sites S1, S2 and so on. */
    static List<HarvestPlot> resolvable(int entries, int size, int replicates, int sites, Random random) {
        List<HarvestPlot> plots = new ArrayList<>();
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(1, entries).boxed().toList());
        for (int site = 1; site <= sites; site++) {
            for (int replicate = 1; replicate <= replicates; replicate++) {
                Collections.shuffle(order, random);
                for (int i = 0; i < entries; i++) {
                    plots.add(plot("S" + site, replicate, i / size + 1, "G" + order.get(i), plots.size() + 1));
                }
            }
        }
        return plots;
    }

    /** A normal effect for each distinct key, drawn when the key is first met. */
    static ToDoubleFunction<String> effects(double sd, Random random) {
        Map<String, Double> drawn = new HashMap<>();
        return key -> drawn.computeIfAbsent(key, unused -> sd * random.nextGaussian());
    }

    static Variate variate(String name, List<HarvestPlot> plots, ToDoubleFunction<HarvestPlot> value) {
        return new Variate(
                name,
                ImmutableDoubleArray.copyOf(plots.stream().mapToDouble(value).toArray()));
    }

    static Harvest harvest(TrialKind kind, List<HarvestPlot> plots, List<Variate> traits, Variate... covariates) {
        return new Harvest("test", kind, plots, traits, List.of(covariates), List.of(), List.of(), List.of());
    }

    /** The result of a method in the first section. */
    static Result result(Findings findings, String method) {
        return findings.sections().get(0).results().stream()
                .filter(result -> result.method().equals(method))
                .findFirst()
                .orElseThrow();
    }

    static EntryMean mean(Result result, String entry) {
        return result.means().stream()
                .filter(mean -> mean.entry().equals(entry))
                .findFirst()
                .orElseThrow();
    }

    static AnovaLine line(Result result, String source) {
        return line(result, "", source);
    }

    static AnovaLine line(Result result, String table, String source) {
        return result.anova().stream()
                .filter(line -> line.table().contains(table) && line.source().equals(source))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no line " + source + " in " + result.anova()));
    }

    static ResultTable table(Result result, String key) {
        return result.tables().stream()
                .filter(table -> table.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    static List<Double> row(Result result, String key, String label) {
        return table(result, key).rows().stream()
                .filter(row -> row.label().equals(label))
                .findFirst()
                .orElseThrow()
                .values();
    }

    static double cell(Result result, String key, String label, String column) {
        return row(result, key, label)
                .get(table(result, key).columns().stream()
                        .map(ResultTable.Column::key)
                        .toList()
                        .indexOf(column));
    }
}
