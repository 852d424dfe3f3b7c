package org.furrow.catalogue.internal.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/**
 * Complete blocks in which some entries have several plots. In {@code rcb-12-4-3x2.1x4} the last four treatments do:
 * three have 2 plots in each block, and one has 4.
 */
public final class ExtraPlots implements DesignFamily {
    private static final String RUN = "([1-9][0-9]{0,4})x([2-9]|[1-9][0-9])";
    private static final Pattern ID = Pattern.compile("(rcb-[0-9]+-[0-9]+)-(" + RUN + "(?:\\." + RUN + "){0,20})");

    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        Matcher parts = ID.matcher(id);
        return parts.matches()
                ? new CompleteBlocks().build(parts.group(1), bases).map(base -> of(id, base, parts.group(2)))
                : Optional.empty();
    }

    private static Design of(String id, Design base, String runs) {
        List<Integer> plots = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (MatchResult run : Pattern.compile(RUN).matcher(runs).results().toList()) {
            int entries = Integer.parseInt(run.group(1));
            int each = Integer.parseInt(run.group(2));
            if (plots.size() + entries > base.treatments()
                    || (!plots.isEmpty() && each <= plots.get(plots.size() - 1))) {
                throw new InputException(id + " is no design: after " + base.id() + " come at most " + base.treatments()
                        + " entries, by rising number of plots, as in " + base.id() + "-1x2.");
            }
            plots.addAll(Collections.nCopies(entries, each));
            words.add(each + " plots of " + Words.count(entries, "entry", "entries"));
        }
        plots.addAll(0, Collections.nCopies(base.treatments() - plots.size(), 1));
        Limit.PLOTS_AT_A_SITE.require(
                plots.stream().mapToLong(each -> each).sum() * base.blocks().size(), 1);
        List<Integer> block = IntStream.range(0, plots.size())
                .boxed()
                .flatMap(t -> Collections.nCopies(plots.get(t), t + 1).stream())
                .toList();
        return new Design(
                id,
                base.title() + ", with " + Words.list(words) + " in each",
                base.treatments(),
                base.blocks().stream()
                        .map(plain -> new Design.Block(plain.replicate(), block))
                        .toList());
    }
}
