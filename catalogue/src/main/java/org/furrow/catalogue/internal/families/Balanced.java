package org.furrow.catalogue.internal.families;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Limit;
import org.furrow.support.combinatorics.Adjacency;

/**
 * The balanced design, in which every pair meets once: {@code balanced-7}. It may be repeated, {@code balanced-7x2}, and
 * followed by the blocks of another two-plot design, {@code balanced-7x2-circulant-7-1}.
 */
public final class Balanced implements DesignFamily {
    private static final Pattern ID =
            Pattern.compile("balanced-([1-9]\\d{0,8})(?:x([1-9]\\d{0,8}))?(?:-(?!balanced)(.+))?");

    /** Those blocks of the balanced design that are edges of a graph. */
    static List<Design.Block> blocks(Adjacency graph, int treatments) {
        return Lists.transform(graph.edges(treatments), pair -> new Design.Block(0, pair));
    }

    /** Whole copies of the balanced design. */
    private static Design of(int treatments, int copies) {
        Limit.requireTwoPlot(treatments, (long) copies * (treatments - 1));
        String id = "balanced-" + treatments + (copies == 1 ? "" : "x" + copies);
        String title = "Balanced, every pair " + (copies == 1 ? "once" : copies == 2 ? "twice" : copies + " times");
        List<Design.Block> blocks = new ArrayList<>();
        Collections.nCopies(copies, List.copyOf(blocks((i, j) -> true, treatments)))
                .forEach(blocks::addAll);
        return new Design(id, title, treatments, blocks);
    }

    /** Whole copies of the balanced design, and then the blocks of a remainder, which need not be connected. */
    private static Design plus(int copies, Design remainder) {
        int n = remainder.treatments();
        Limit.requireTwoPlot(n, (long) copies * (n - 1) + remainder.plots() / n);
        Design whole = of(n, copies);
        List<Design.Block> blocks = new ArrayList<>(whole.blocks());
        remainder.blocks().forEach(block -> blocks.add(new Design.Block(0, block.treatments())));
        return new Design(whole.id() + "-" + remainder.id(), whole.title() + ", plus " + remainder.id(), n, blocks);
    }

    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches() || parts.group(1).equals("1")) {
            return Optional.empty();
        }
        int n = Integer.parseInt(parts.group(1));
        int copies = parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2));
        String rest = parts.group(3);
        if (rest == null) {
            return Optional.of(of(n, copies));
        }
        return Circulant.parse(rest)
                .map(Circulant::design)
                .or(() -> bases.apply(rest))
                .filter(remainder -> remainder.treatments() == n
                        && remainder.plots() == 2 * remainder.blocks().size())
                .map(remainder -> plus(copies, remainder));
    }

    @Override
    public Optional<String> base(String id) {
        return Optional.of(ID.matcher(id)).filter(Matcher::matches).map(parts -> parts.group(3));
    }

    @Override
    public Stream<String> idsNear(String id) {
        return Pattern.compile("[1-9]\\d{0,2}")
                .matcher(id)
                .results()
                .map(number -> Integer.parseInt(number.group()))
                .filter(n -> n > 1 && Limit.allowsTwoPlot(n, n - 1))
                .map(n -> "balanced-" + n);
    }
}
