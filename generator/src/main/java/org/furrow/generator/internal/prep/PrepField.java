package org.furrow.generator.internal.prep;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.catalogue.Field.Place;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/**
 * What is to be sown at one site of a partially replicated trial, and where. A field too large for the search is
 * refused with an {@link InputException}.
 *
 * @param places the places that are sown, one for each plot; the gaps between them keep their distances
 * @param plotsOf for each entry, checks included, its number of plots
 * @param checks the entries, counted from 0, whose plots must be spread over the whole field
 */
public record PrepField(List<Place> places, List<Integer> plotsOf, Set<Integer> checks) {
    private static final int MOST_PLOTS = Limit.P_REP_PLOTS.most();

    /** The search keeps a matrix whose order is the number of plots beyond each entry's first. */
    private static final int MOST_REPEATS = Limit.P_REP_REPEATS.most();

    public PrepField {
        places = List.copyOf(places);
        plotsOf = List.copyOf(plotsOf);
        checks = ImmutableSortedSet.copyOf(checks);
        int entries = plotsOf.size();
        checkArgument(places.size() == plots(plotsOf), "There must be one place for each plot.");
        checkArgument(Set.copyOf(places).size() == places.size(), "A place is listed twice.");
        checkArgument(checks.stream().allMatch(check -> check >= 0 && check < entries), "A check is not an entry.");
    }

    /**
     * Fills a rectangle row by row, passing over those of its places that cannot be sown. Any places left at the end are not
     * part of the trial.
     *
     * @throws InputException if the plots do not fit
     */
    public static PrepField inRectangle(
            int rows, int columns, Set<Place> skipped, List<Integer> plotsOf, Set<Integer> checks) {
        int plots = plots(plotsOf);
        String field = "field of " + Words.count(rows, "row") + " and " + Words.count(columns, "column");
        if (rows < 1 || columns < 1 || (long) rows * columns > Limit.PLOTS_AT_A_SITE.most()) {
            throw new InputException("A " + field + " cannot be planned. It must have from 1 to "
                    + Words.count(Limit.PLOTS_AT_A_SITE.most(), "place") + ".");
        }

        long needed = (long) plots + skipped.size();
        if (needed > (long) rows * columns) {
            throw new InputException(
                    "A " + field + " has " + Words.count((long) rows * columns - skipped.size(), "place")
                            + " that can be sown, too few for " + Words.count(plots, "plot") + ". Use "
                            + LongMath.divide(needed, columns, RoundingMode.CEILING) + " rows or "
                            + LongMath.divide(needed, rows, RoundingMode.CEILING) + " columns.");
        }
        List<Place> places = IntStream.range(0, rows * columns)
                .mapToObj(i -> new Place(i / columns + 1, i % columns + 1))
                .filter(place -> !skipped.contains(place))
                .limit(plots)
                .toList();
        return new PrepField(places, plotsOf, checks);
    }

    /** The number of plots, once it is known to be within the limits. */
    public static int plots(List<Integer> plotsOf) {
        if (plotsOf.size() < 2 || plotsOf.stream().anyMatch(plots -> plots < 1)) {
            throw new InputException(
                    "A partially replicated field needs at least 2 entries, each with at least 1 plot.");
        }
        long plots = plotsOf.stream().mapToLong(Integer::longValue).sum();
        if (plots > MOST_PLOTS || plots - plotsOf.size() > MOST_REPEATS) {
            throw new InputException(Words.count(plotsOf.size(), "entry", "entries") + " in "
                    + Words.count(plots, "plot")
                    + " is too large: a partially replicated field has at most " + Words.count(MOST_PLOTS, "plot")
                    + ", and at most " + Words.count(MOST_REPEATS, "more plot")
                    + " than entries. Share them among sites.");
        }
        return (int) plots;
    }
}
