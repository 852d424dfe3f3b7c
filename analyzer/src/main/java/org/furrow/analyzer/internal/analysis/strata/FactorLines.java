package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Anova;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.support.text.Words;

/**
 * The line for entries, split by least squares into main effects and interactions. Each eliminates the blocking, the
 * regressions and every line that does not contain it.
 */
public final class FactorLines {
    private final Cells cells;
    private final double[] values;
    private final Squares error;
    private final Map<Effect, Squares> lines = new LinkedHashMap<>();

    /** The degrees of freedom that the blocking takes from each line. */
    private final Map<Effect, Integer> confounded = new LinkedHashMap<>();

    FactorLines(Cells cells, List<Term> blocking, List<Term> regressions, Squares error) {
        this.cells = cells;
        this.error = error;
        values = cells.observations.values();
        for (Effect effect : cells.effects) {
            Squares line = line(effect, Terms.join(blocking, regressions));
            lines.put(effect, line);
            int taken = line.df() < cells.df(effect)
                    ? (int) (line(effect, List.of()).df()
                            - line(effect, blocking).df())
                    : 0;
            if (taken > 0) {
                confounded.put(effect, taken);
            }
        }
    }

    /** The largest lines that do not contain an effect each lack one of its factors. */
    private Squares line(Effect effect, List<Term> eliminated) {
        List<Term> before = new ArrayList<>(eliminated);
        for (int lacking : effect.members()) {
            before.add(term(IntStream.range(0, cells.levels.size())
                    .filter(f -> f != lacking)
                    .boxed()
                    .toList()));
        }
        return Squares.leftBy(values, before)
                .minus(Squares.leftBy(values, Terms.join(before, List.of(term(effect.members())))));
    }

    private Term term(List<Integer> factors) {
        return Term.fixed("line", cells.terms.combinations(factors));
    }

    /** Adds the lines as parts of the last whole one. */
    public void addTo(Anova anova) {
        if (lines.size() > 1) {
            lines.forEach((effect, line) -> anova.part(effect.source(), line, error));
        }
    }

    Map<Effect, Wald> tests() {
        return Maps.transformValues(Maps.filterValues(lines, line -> line.df() > 0), line -> line.against(error));
    }

    /** The lines of which the blocking leaves nothing. */
    List<Effect> whollyConfounded() {
        return confounded.keySet().stream()
                .filter(effect -> !tests().containsKey(effect))
                .toList();
    }

    /** Whether the blocking takes so many degrees of freedom, all from interactions. */
    public boolean confoundsOnlyInteractions(int df) {
        return confounded.keySet().stream().allMatch(effect -> effect.order() > 1)
                && confounded.values().stream().mapToInt(Integer::intValue).sum() == df;
    }

    /** Names the lines that are left out, wholly or in part. */
    void addGaps(Result.Builder result) {
        String blocking = cells.terms.blockingName();
        List<Effect> whole = whollyConfounded();
        if (!whole.isEmpty()) {
            result.finding((whole.size() == 1 ? "The line " : "The lines ")
                    + Words.list(Lists.transform(whole, Effect::source)) + (whole.size() == 1 ? " is" : " are")
                    + " confounded with " + blocking + ", and left out.");
        }
        if (whole.stream().anyMatch(effect -> effect.order() == 1)) {
            result.warning("A main effect is confounded with " + blocking + ". If its levels were allotted to whole "
                    + blocking + ", analyse the trial with --design split-plot or strip-plot.");
        }
        confounded.forEach((effect, df) -> {
            if (!whole.contains(effect)) {
                result.note("Of the line " + effect.source() + ", " + Words.count(df, "degree") + " of freedom "
                        + (df == 1 ? "is" : "are") + " confounded with " + blocking + ".");
            }
        });
        if (!cells.allHarvested()) {
            result.note(
                    "Only " + cells.entries.all().size() + " of the " + cells.size() + " combinations have values, so a"
                            + " difference that two factors could both explain, as that of an untreated control, is in none of their lines.");
        }
        List<String> absent = lines.keySet().stream()
                .filter(effect -> !tests().containsKey(effect) && !whole.contains(effect))
                .map(Effect::source)
                .toList();
        if (!absent.isEmpty()) {
            result.warning("No test is possible of " + Words.list(absent)
                    + ": with the combinations that have values, other terms of the model determine "
                    + (absent.size() == 1 ? "it." : "them."));
        }
    }
}
