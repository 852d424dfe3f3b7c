package org.furrow.analyzer.internal.analysis.spatial;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/** Says what the map gained, and which of the best entries it moved. */
final class GainInWords {
    private GainInWords() {}

    static void addTo(Result.Builder result, Gain gain, boolean leads) {
        result.figure(
                        "devianceGain",
                        "Deviance gained by the map, for " + Words.count(gain.parameters(), "more parameter"),
                        gain.deviance())
                .figure(
                        "spatialEfficiency",
                        "Efficiency relative to the design's own model (%)",
                        100 * gain.efficiency());
        String evidence = "the deviance falls by " + Numbers.fixed(gain.deviance(), 1)
                + ", and it takes a fall of more than " + 2 * gain.parameters() + " to justify the added terms";
        if (!leads) {
            result.note(
                    gain.isPreferred()
                            ? "It leaves no error, so the design's own model is to be preferred."
                            : "The map adds too little, so the design's own model is to be preferred: " + evidence
                                    + ".");
            return;
        }
        result.supersede(
                "The field is uneven in ways that the design does not take out: with its map " + evidence + ".");
        result.finding(precision(gain));
        boolean ranked = Stream.of(gain.plain(), gain.spatial())
                .noneMatch(each -> each.predicted() && Component.ENTRY.in(each) == 0);
        if (ranked && gain.top() > 0) {
            result.finding(moves(gain));
            ranks(gain).addTo(result);
        }
    }

    private static String precision(Gain gain) {
        double own = gain.replication();
        double worth = own * gain.efficiency();
        if (!(worth > own + 0.05)) {
            return "";
        }
        String unit = !gain.observations().sites().isEmpty()
                ? Environment.noun(gain.observations().environments())
                : gain.observations().structure().isAugmented() ? "plot" : "replicate";
        String count = Numbers.fixed(own, Math.abs(own - Math.rint(own)) < 0.05 ? 0 : 1);
        return "With the spatial model, " + count + " " + unit + (count.equals("1") ? "" : "s")
                + (unit.equals("plot")
                        ? " of each entry"
                        : own < gain.observations().sites().size() ? " for an average entry" : "")
                + (count.equals("1") ? " is" : " are")
                + " as precise as " + Numbers.fixed(worth, 1) + " " + unit + "s without it.";
    }

    private static String moves(Gain gain) {
        String best = Gain.order(gain.spatial()).get(0);
        List<String> without = Gain.order(gain.plain());
        List<String> in = gain.onlyAtTopOf(gain.spatial(), gain.plain());
        String first = best.equals(without.get(0))
                ? ""
                : "Without that model " + without.get(0) + " would be first, and " + best + " in place "
                        + (without.indexOf(best) + 1) + ". ";
        if (gain.top() == 1) {
            return first;
        }
        return first
                + (in.isEmpty()
                        ? "The best " + gain.top() + " are the same either way."
                        : "The spatial model brings " + Words.list(in) + " into the best " + gain.top()
                                + ", in place of " + Words.list(gain.onlyAtTopOf(gain.plain(), gain.spatial())) + ".");
    }

    private static TableBuilder ranks(Gain gain) {
        TableBuilder table = new TableBuilder("ranks", "The best entries, with the map and without", "Entry")
                .column("rank", "Place", ResultTable.Format.COUNT)
                .column("rankWithoutMap", "Place without", ResultTable.Format.COUNT)
                .column("mean", "Mean", ResultTable.Format.MEAN)
                .column("meanWithoutMap", "Mean without", ResultTable.Format.MEAN);
        List<String> with = Gain.order(gain.spatial());
        List<String> without = Gain.order(gain.plain());
        for (String entry :
                Iterables.concat(with.subList(0, gain.top()), gain.onlyAtTopOf(gain.plain(), gain.spatial()))) {
            table.row(
                    entry,
                    with.indexOf(entry) + 1,
                    without.indexOf(entry) + 1,
                    meanOf(entry, gain.spatial()),
                    meanOf(entry, gain.plain()));
        }
        return table;
    }

    private static double meanOf(String entry, Result result) {
        return result.means().stream()
                .filter(mean -> mean.entry().equals(entry))
                .findFirst()
                .orElseThrow()
                .mean();
    }
}
