package org.furrow.analyzer.internal.analysis;

import java.util.List;
import java.util.Objects;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Scale;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/** The sentences that say what an analysis found. They compute nothing new. */
public final class Finding {
    private static final int MOST_NAMED = 5;

    private Finding() {}

    /** Which entry is best, and how the entries stand to the best check. */
    public static String of(Ranking ranking, Precision precision) {
        Entries entries = ranking.entries;
        String trait = ranking.observations.scale().label(ranking.observations.trait());
        int allSites = entries.sites().size();
        String noun = Environment.noun(ranking.observations.environments());
        String overSites = ranking.observations.sites().isEmpty() ? "" : " over " + Words.count(allSites, noun);
        if (entries.variance(ranking.fit) == 0) {
            return "No variance in " + trait + overSites + " was found among the "
                    + (entries.hasFixedChecks() ? "entries other than the checks" : "entries")
                    + ", so all have the same prediction and their order means nothing.";
        }
        List<Integer> leaders = ranking.leaders();
        EntryMean best = ranking.rows.get(ranking.ranked.indexOf(leaders.get(0)));
        List<String> sites = entries.sitesOf(leaders.get(0));
        List<String> tied = leaders.stream().skip(1).map(entries::name).toList();
        int decimals = Numbers.decimalsFor(
                precision.meanVariance() > 0 ? Math.sqrt(precision.meanVariance()) : Math.abs(best.effect()), 2);
        return leader(
                        ranking.observations,
                        ranking.rows,
                        best,
                        entries.areRandom(),
                        sites.size() == allSites ? overSites : "",
                        decimals)
                + (sites.size() == allSites ? "" : whereSeen(ranking.observations.environments(), sites, allSites))
                + (tied.isEmpty() ? "" : " It shares that place with " + Words.list(tied) + ".")
                + standingToCheck(ranking.rows, entries.areRandom());
    }

    /** That one of these means is the best, with {@code over} after the trait's name. */
    public static String leader(
            Observations observations,
            List<EntryMean> all,
            EntryMean best,
            boolean predicted,
            String over,
            int decimals) {
        double average = Vectors.mean(all.stream().mapToDouble(EntryMean::mean).toArray());
        return (best.check() ? "The check " : Character.isDigit(best.entry().charAt(0)) ? "Entry " : "") + best.entry()
                + " has the " + (Ranking.direction(observations) > 0 ? "highest " : "lowest ")
                + (predicted ? "predicted " : "") + observations.scale().label(observations.trait()) + over + ", "
                + Numbers.fixed(best.mean(), decimals) + ", where the "
                + (observations.structure().factors().size() > 1 ? "cells" : "entries") + " average "
                + Numbers.fixed(average, decimals) + "." + backTransformed(observations, best);
    }

    /** What must be said of a leading entry that has values in only some of so many environments. */
    public static String whereSeen(List<Environment> environments, List<String> seen, int of) {
        String noun = Environment.noun(environments);
        List<String> years = environments.stream()
                .filter(each -> seen.contains(each.name()))
                .map(Environment::year)
                .distinct()
                .toList();
        boolean oneOfSeveral =
                years.size() == 1 && environments.stream().anyMatch(each -> !years.contains(each.year()));
        return " It has values " + (Environment.shareSites(environments) ? "in" : "at") + " only " + seen.size()
                + " of the " + of + " " + noun + "s" + (seen.size() > MOST_NAMED ? "" : ", " + Words.list(seen))
                + (oneOfSeveral ? ", and so in one year only." : ".");
    }

    private static String backTransformed(Observations observations, EntryMean best) {
        Scale scale = observations.scale();
        return scale.isTransformed()
                ? " Transformed back, its " + observations.trait() + " is "
                        + Numbers.significant(scale.back(best.mean()), 3) + "."
                : "";
    }

    /** How many of these means are ahead of the best check's. */
    public static String standingToCheck(List<EntryMean> all, boolean predicted) {
        List<EntryMean.VersusCheck> versus = all.stream()
                .map(EntryMean::versusCheck)
                .filter(Objects::nonNull)
                .toList();
        long ahead = versus.stream().filter(EntryMean.VersusCheck::better).count();
        long clearly = versus.stream()
                .filter(entry -> entry.better() && entry.p() < 0.05)
                .count();
        if (ahead == 0) {
            return predicted && !versus.isEmpty()
                    ? " No entry is ahead of the best check, " + versus.get(0).check() + "."
                    : "";
        }
        String how = ahead == 1
                ? (clearly == 0 ? ", but not significantly" : ", and significantly so")
                : ", " + (clearly == 0 ? "none of them" : Words.count(clearly, "of them", "of them"))
                        + " significantly";
        String level = versus.size() > 1 ? " (at 5% for each entry)" : " (at 5%)";
        return (ahead == 1 ? " One entry is" : " There are " + Words.count(ahead, "entry", "entries"))
                + " ahead of the best check, " + versus.get(0).check()
                + (Double.isNaN(versus.get(0).p()) ? "" : how + level) + ".";
    }

    /** What a test found. */
    public static String verdict(Wald test, String ifSignificant, String ifNot) {
        if (Double.isNaN(test.p())) {
            return "";
        }
        boolean whole = Math.abs(test.denominatorDf() - Math.rint(test.denominatorDf())) < 0.01;
        String p = Numbers.probability(test.p());
        return (test.p() < 0.05 ? ifSignificant : ifNot) + " (F = " + Numbers.fixed(test.f(), 2) + " on " + test.df()
                + " and " + Numbers.fixed(test.denominatorDf(), whole ? 0 : 1) + " df, p "
                + (p.startsWith("<") ? "< " + p.substring(1) : "= " + p) + ").";
    }

    /** Whether the entries differ. */
    public static String verdict(Wald entries) {
        return verdict(entries, "The entries differ", "The differences among entries may be due to chance");
    }
}
