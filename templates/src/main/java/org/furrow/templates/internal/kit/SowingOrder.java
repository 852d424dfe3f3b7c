package org.furrow.templates.internal.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.sheets.Sheets;
import org.furrow.templates.Paper;
import org.furrow.templates.PrintOptions.Route;
import org.jspecify.annotations.Nullable;

/**
 * The model of {@code kit/sowing.ftlh}.
 *
 * @param plan the plan, with only the sites that this document is for
 * @param trial its counts and wording
 * @param paper the paper
 * @param route "rows" or "columns"
 * @param listColumns how many columns a page has
 * @param sites the order at each site
 */
public record SowingOrder(
        Plan plan, PlanFacts trial, Paper paper, String route, int listColumns, List<SiteOrder> sites) {
    private static final List<String> HEADERS =
            List.of("site", "order", "pass", "row", "column", "plot", "plot_id", "entry_no", "entry");
    private static final double BESIDE_THE_NAME = 61;

    /** One site's steps, page by page and then column by column. */
    public record SiteOrder(String name, int number, List<List<List<Step>>> pages) {}

    /**
     * One packet that goes into the planter.
     *
     * @param order its place in the order, from 1
     * @param pass the crossing of the field that sows it, from 1
     * @param row its row in the field
     * @param column its column
     * @param last whether it ends the pass
     * @param plot its plot; null for a filler
     * @param entry its entry; null for a filler
     * @param instead what a list says where there is no plot
     */
    public record Step(
            int order,
            int pass,
            int row,
            int column,
            boolean last,
            @Nullable Plot plot,
            @Nullable Entry entry,
            String instead) {}

    /** What the heading says of the route. */
    public String note() {
        return "from row 1, column 1, along the " + route + ", "
                + (plan.field().serpentine() ? "turning back at each end" : "always in one direction")
                + (plan.field().border() > 0 ? "; the border is not listed" : "");
    }

    static SowingOrder of(CoveredSites covered, Route route, Paper paper) {
        Plan plan = covered.plan();
        ListColumns columns = ListColumns.suiting(plan.entries(), BESIDE_THE_NAME);
        List<SiteOrder> sites = new ArrayList<>();
        for (Site site : plan.sites()) {
            List<List<List<Step>>> pages = columns.pages(steps(plan, site, route), Step::entry, paper);
            sites.add(new SiteOrder(site.name(), site.number(), pages));
        }
        return new SowingOrder(
                plan, covered.trial(), paper, route.name().toLowerCase(Locale.ROOT), columns.count(), sites);
    }

    static byte[] csv(CoveredSites covered, Route route) {
        Plan plan = covered.plan();
        List<List<String>> rows = new ArrayList<>();
        for (Site site : plan.sites()) {
            for (Step step : steps(plan, site, route)) {
                Plot plot = step.plot();
                Stream<Object> place = Stream.of(site.name(), step.order(), step.pass(), step.row(), step.column());
                Stream<Object> sown = plot == null
                        ? Stream.of("", "", "", step.instead())
                        : Stream.of(
                                plot.number(),
                                plan.plotId(site, plot),
                                plot.entry(),
                                plan.entry(plot).name());
                rows.add(Stream.concat(place, sown).map(String::valueOf).toList());
            }
        }
        return Sheets.csv(HEADERS, rows);
    }

    /** Every place of the field, from row 1, column 1. Where the numbering turns back, so does the planter. */
    private static List<Step> steps(Plan plan, Site site, Route route) {
        Field field = plan.fieldOf(site);
        SownField sownField = new SownField(plan, site);
        boolean byRows = route == Route.ROWS;
        int passes = byRows ? field.rows() : field.columns();
        int length = byRows ? field.columns() : field.rows();
        List<Step> steps = new ArrayList<>();
        for (int pass = 1; pass <= passes; pass++) {
            for (int i = 1; i <= length; i++) {
                int along = field.serpentine() && pass % 2 == 0 ? length + 1 - i : i;
                int row = byRows ? pass : along;
                int column = byRows ? along : pass;
                Plot plot = sownField.plot(row, column);
                Entry entry = plot == null ? null : plan.entry(plot);
                steps.add(new Step(
                        steps.size() + 1,
                        pass,
                        row,
                        column,
                        i == length && length > 1,
                        plot,
                        entry,
                        sownField.isSkipped(row, column) ? "not sown" : "filler"));
            }
        }
        return steps;
    }
}
