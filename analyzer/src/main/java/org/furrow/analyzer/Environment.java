package org.furrow.analyzer;

import java.util.List;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.TrialKind;

/**
 * A site in a year, or one of several trials there. Text that is not known is empty.
 *
 * @param name what its plots have as their {@link HarvestPlot#site}: the site's own name, unless a site has several
 * @param site the site
 * @param year the year or season
 * @param trial the trial or plan
 * @param kind how it was randomized; the plans of a series may differ
 * @param start the corner of row 1, column 1 on its map
 */
public record Environment(String name, String site, String year, String trial, TrialKind kind, Field.Corner start) {

    /** Whether some site has several of these, in different years or trials. */
    public static boolean shareSites(List<Environment> all) {
        return all.stream().map(Environment::site).distinct().count() < all.size();
    }

    /** What to call one of these: an "environment" if they share sites, and else a "site". */
    public static String noun(List<Environment> all) {
        return shareSites(all) ? "environment" : "site";
    }
}
