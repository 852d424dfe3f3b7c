package org.furrow.analyzer.selection;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The line between the entries that are kept and the rest.
 *
 * @param qualified the entries that have an index and meet the limits, best first
 * @param places how many of them are kept
 */
record Cut(List<Merit> qualified, int places) {
    List<Merit> kept() {
        return qualified.subList(0, places);
    }

    boolean leavesSomeOut() {
        return places < qualified.size();
    }

    /** The entries within so many standard errors of a difference of the nearest entry across the line. */
    List<Merit> within(double errors) {
        return IntStream.range(0, leavesSomeOut() ? qualified.size() : 0)
                .filter(place ->
                        qualified.get(place).isWithin(errors, qualified.get(place < places ? places : places - 1)))
                .mapToObj(qualified::get)
                .toList();
    }

    /** The entries of a tie that the line runs through. */
    List<Merit> tied() {
        return leavesSomeOut() && qualified.get(places - 1).isTiedWith(qualified.get(places))
                ? qualified.stream().filter(qualified.get(places)::isTiedWith).toList()
                : List.of();
    }
}
