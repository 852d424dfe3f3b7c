package org.furrow.templates.internal.kit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Site;
import org.furrow.templates.Paper;
import org.jspecify.annotations.Nullable;

/**
 * The model of {@code kit/plan.ftlh}.
 *
 * @param plan the plan, with only the sites that this document is for
 * @param trial its counts and wording
 * @param paper the paper, if the page is to become a PDF; null for a browser
 * @param fieldBook the path of the field book that goes with this document, from the plan's folder
 * @param sites the sites that are drawn in this document
 * @param links each site's own files, in the web page of a plan with several sites
 * @param entryPages the entry list, page by page and then column by column
 * @param traitSheets the headings of the columns to write in, for each recording sheet; an empty one is a blank column
 */
public record PlanPage(
        Plan plan,
        PlanFacts trial,
        @Nullable Paper paper,
        String fieldBook,
        List<SitePage> sites,
        List<SiteLinks> links,
        List<List<List<Entry>>> entryPages,
        List<List<String>> traitSheets) {
    /** A browser opens and prints a page of this many plots with ease. Larger ones leave parts to other files. */
    private static final int MOST_WEB_PLOTS = 6_500;

    private static final int TRAITS_PER_SHEET = 4;
    private static final int LONGEST_SHORT_LIST = 12;
    private static final int FEWEST_HEADINGS = 3;
    private static final double ENTRY_NUMBER_WIDTH = 14;

    /**
     * One site.
     *
     * @param name its name
     * @param number its number
     * @param land its field and counts
     * @param map its map
     * @param rows the rows of its recording sheet; none in a web page that they would make too long
     */
    public record SitePage(String name, int number, Land.SiteLand land, FieldMap map, List<FieldBookRow> rows) {}

    /** Where a site's own web page and field book lie, from the plan's folder. */
    public record SiteLinks(String name, int number, String page, String fieldBook) {}

    /** Whether the entry list is short enough to stand below the summary. */
    public boolean shortList() {
        return entryPages.size() == 1 && entryPages.get(0).get(0).size() <= LONGEST_SHORT_LIST;
    }

    /** Without a paper it is for a browser, which may print on either; Letter is the shorter. */
    static PlanPage of(CoveredSites covered, List<String> traits, @Nullable Paper paper) {
        Paper size = paper == null ? Paper.LETTER : paper;
        boolean whole = paper != null || covered.plots() <= MOST_WEB_PLOTS;
        List<Entry> entries = covered.trial().land().entries();
        boolean oneSite = covered.plan().sites().size() == 1;
        return new PlanPage(
                covered.plan(),
                covered.trial(),
                paper,
                covered.fileName(KitDocument.FIELD_BOOK_CSV),
                whole || oneSite ? sitePages(covered, size, whole) : List.of(),
                paper != null || oneSite
                        ? List.of()
                        : covered.bySite().stream().map(PlanPage::links).toList(),
                ListColumns.suiting(entries, ENTRY_NUMBER_WIDTH).pages(entries, entry -> entry, size),
                traitSheets(traits));
    }

    private static SiteLinks links(CoveredSites one) {
        Site site = one.site();
        return new SiteLinks(
                site.name(),
                site.number(),
                one.fileName(KitDocument.PLAN_HTML),
                one.fileName(KitDocument.FIELD_BOOK_CSV));
    }

    static PlanPage mapOnly(CoveredSites site) {
        return new PlanPage(
                site.plan(),
                site.trial(),
                null,
                site.fileName(KitDocument.FIELD_BOOK_CSV),
                sitePages(site, Paper.LETTER, false),
                List.of(),
                List.of(),
                List.of());
    }

    private static List<SitePage> sitePages(CoveredSites covered, Paper paper, boolean recording) {
        Map<List<Object>, List<MapScale>> scalesByShape = new HashMap<>();
        List<SitePage> pages = new ArrayList<>();
        for (CoveredSites one : covered.bySite()) {
            List<MapScale> scales = scalesByShape.computeIfAbsent(
                    List.of(one.plan().field().columns(), one.plots()), shape -> MapScale.legible(one.plan()));
            FieldMap map = new MapDrawing(one).on(paper, scales);
            List<FieldBookRow> rows = recording ? one.plan().fieldBook() : List.of();
            pages.add(new SitePage(
                    one.site().name(),
                    one.site().number(),
                    one.trial().land().sites().get(0),
                    map,
                    rows));
        }
        return pages;
    }

    private static List<List<String>> traitSheets(List<String> traits) {
        List<String> headings = new ArrayList<>(traits);
        while (headings.size() < FEWEST_HEADINGS) {
            headings.add("");
        }
        return Lists.partition(headings, TRAITS_PER_SHEET);
    }
}
