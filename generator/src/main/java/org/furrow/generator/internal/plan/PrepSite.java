package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.COLUMNS;
import static org.furrow.generator.PlanOption.ROWS;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Field.Place;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.Plot;
import org.furrow.generator.internal.prep.PrepField;
import org.furrow.generator.internal.prep.PrepLayout;
import org.furrow.support.text.Words;

/**
 * One site of a partially replicated trial, ready for the search.
 *
 * @param field its rectangle, which ends with the last row that holds a plot
 * @param entries the entries that are sown there, counted from 0 over the trial
 * @param sown the same as the search takes it, with the entries in that order
 */
record PrepSite(Field field, List<Integer> entries, PrepField sown) {
    /** Fits the plots into the site's ground. Without a width or rows, the field is compact. */
    static PrepSite of(
            FamilyRequest request, Ground ground, List<Integer> entries, List<Integer> plotsOf, Set<Integer> checks) {
        int plots = PrepField.plots(plotsOf);
        int columns = width(request, ground);
        boolean bounded = request.has(ROWS) && ground.width() == 0;
        if (columns == 0 && bounded) {
            int rows = Limit.ROWS.require(request.count(ROWS), 1);
            columns = IntStream.rangeClosed(1, Limit.COLUMNS.most())
                    .filter(width -> width * rows >= plots && room(ground, rows, width) >= plots)
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException(Words.count(plots, "plot") + " do not fit in " + Words.count(rows, "row")
                                    + " of at most " + Limit.COLUMNS.most() + " columns. Use more rows."));
        } else if (columns == 0) {
            columns = ground.columns()
                    .skip(ReplicateRectangle.compact(1, plots, 1, false).width() - 1L)
                    .findFirst()
                    .orElseThrow();
        }
        ground.openColumns(columns);
        int rows = 0;
        for (int room = 0; room < plots; rows++) {
            int row = rows + 1;
            room += (int) IntStream.rangeClosed(1, columns)
                    .filter(column -> !ground.isSkipped(row, column))
                    .count();
        }
        Field field = request.placement().field(ground, bounded ? Math.min(rows, request.count(ROWS)) : rows, columns);
        Set<Place> skipped = Set.copyOf(field.skipped());
        return new PrepSite(field, entries, PrepField.inRectangle(field.rows(), columns, skipped, plotsOf, checks));
    }

    /** The places that can be sown, if the request gives both sides of this site's field. */
    static OptionalInt room(FamilyRequest request, Ground ground) {
        int columns = width(request, ground);
        return request.has(ROWS) && columns > 0 && ground.width() == 0
                ? OptionalInt.of(room(ground, Limit.ROWS.require(request.count(ROWS), 1), columns))
                : OptionalInt.empty();
    }

    private static int room(Ground ground, int rows, int columns) {
        return rows * columns - ground.skippedIn(rows, columns).size();
    }

    private static int width(FamilyRequest request, Ground ground) {
        if (request.has(COLUMNS) && request.has(WIDTH)) {
            throw new InputException("--columns and --width both give the field's width here. Leave out one of them.");
        }
        int width = ground.width() > 0 ? ground.width() : request.count(COLUMNS, request.count(WIDTH, 0));
        return width == 0 ? 0 : Limit.COLUMNS.require(width, 1);
    }

    /** The plots of a layout of this site, numbered along its rows. */
    List<Plot> plots(PrepLayout layout, Placement placement) {
        List<Place> places = sown.places();

        int first = Numbering.of(placement.firstPlot(), places.size()).first(0, 0);
        List<Plot> plots = new ArrayList<>();
        IntStream.range(0, places.size())
                .boxed()
                .sorted(Comparator.comparing(places::get, placement.alongRows()))
                .forEachOrdered(i -> plots.add(new Plot(
                        first + plots.size(),
                        0,
                        0,
                        places.get(i).row(),
                        places.get(i).column(),
                        entries.get(layout.entries().get(i)) + 1)));
        return plots;
    }

    /** The plots beyond each entry's first. */
    int repeats() {
        return sown.places().size() - entries.size();
    }
}
