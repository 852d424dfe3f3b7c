package org.furrow.analyzer.internal.harvest;

import com.google.common.primitives.ImmutableIntArray;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Site;
import org.furrow.sheets.Header;
import org.furrow.support.text.Accents;
import org.furrow.support.text.Words;

/** Finds the plan's plot for each row of one sheet: by its ID, else by site and number, else by site and position. */
final class PlotFinder {
    private static final String CORRECT = "Correct it, or remove the row.";

    /** A plot by its site and number, or by its site and position with the number 0. */
    record Place(String site, int number, int row, int column) {}

    /** Where each plot stands in the field book. */
    record Index(List<FieldBookRow> book, Map<String, Integer> byId, Map<Place, Integer> byPlace) {
        static Index of(List<FieldBookRow> book) {
            Index index = new Index(book, new HashMap<>(), new HashMap<>());
            for (int i = 0; i < book.size(); i++) {
                FieldBookRow row = book.get(i);
                index.byId.put(row.plotId(), i);
                index.byPlace.put(new Place(row.site(), row.plot().number(), 0, 0), i);
                index.byPlace.put(
                        new Place(row.site(), 0, row.plot().row(), row.plot().column()), i);
            }
            return index;
        }
    }

    private final Plan plan;
    private final Index index;
    private final Sheet sheet;
    private final PlanNames sites;
    private final Remarks remarks;
    /** The site of the whole sheet; empty if each row must name its own. */
    private final String onlySite;

    PlotFinder(Plan plan, Index index, Sheet sheet, PlanNames sites, Remarks remarks) {
        this.plan = plan;
        this.index = index;
        this.sheet = sheet;
        this.sites = sites;
        this.remarks = remarks;
        this.onlySite = plan.sites().size() == 1 ? plan.sites().get(0).name() : siteOfSheet();
        if (!sheet.has(Role.PLOT_ID) && !sheet.has(Role.PLOT) && !(sheet.has(Role.ROW) && sheet.has(Role.COLUMN))) {
            remarks.problem(
                    sheet,
                    "no column says which plot a row is. The headers are " + sheet.headerList() + ".",
                    "Add the field book's plot_id or plot column, or name yours with --column plot=HEADER.");
        }
    }

    private String siteOfSheet() {
        if (sheet.has(Role.SITE)
                || sheet.has(Role.PLOT_ID)
                || !PlanIds.digestOfPlots(sheet).isEmpty()) {
            return "";
        }
        List<String> named = plan.sites().stream()
                .map(Site::name)
                .filter(site -> namesSite(sheet.title(), site))
                .toList();
        if (named.size() == 1) {
            remarks.warn(
                    sheet.name() + " has no site column, and was taken for site " + named.get(0) + " by its name.");
            return named.get(0);
        }
        remarks.problem(
                sheet,
                "the plan has " + plan.sites().size() + " sites, and nothing says which one a row is from.",
                "Add the field book's plot_id or site column, or name yours with --column site=HEADER.");
        return "";
    }

    /** A bare number in a file's name may count drafts or years, so it needs the word "site" before it. */
    private static boolean namesSite(String title, String site) {
        String words = " " + String.join(" ", new Header(Accents.removed(title)).words()) + " ";
        if (CellText.whole(site) != CellText.NOT_A_NUMBER) {
            return title.equals(site) || words.contains(" site " + site + " ") || words.contains(" site" + site + " ");
        }
        return words.contains(" " + String.join(" ", new Header(Accents.removed(site)).words()) + " ");
    }

    ImmutableIntArray plotsOfRows() {
        ImmutableIntArray.Builder plots = ImmutableIntArray.builder(sheet.size());
        for (int row = 0; row < sheet.size(); row++) {
            plots.add(find(row));
        }
        sites.warnOfDamage(sheet, remarks);
        return plots.build();
    }

    private int find(int row) {
        if (sheet.isNote(row) || !PlanIds.confirm(sheet, row, plan.id(), remarks)) {
            return MatchedPlots.NO_PLOT;
        }
        Role role = CellText.isBlank(sheet.cell(row, Role.PLOT_ID)) && sheet.has(Role.PLOT) ? Role.PLOT : Role.PLOT_ID;
        if (!sheet.has(role)) {
            return byPosition(row);
        }
        String cell = sheet.cell(row, role);
        if (CellText.isBlank(cell)) {
            return sheet.hasValues(row)
                    ? refuse(row, role, "the row has values but no plot.", CORRECT)
                    : MatchedPlots.NO_PLOT;
        }
        Integer plot = index.byId.get(cell.toLowerCase(Locale.ROOT));
        if (plot != null) {
            compareWithId(row, index.book.get(plot));
            return plot;
        }
        int number = plotNumber(cell);
        if (number <= 0) {
            String why = PlanIds.digestOfPlot(cell)
                            .filter(digest -> !plan.id().endsWith(digest))
                            .isPresent()
                    ? " is of another plan than "
                    : " is not in plan ";
            return refuse(row, role, "plot " + CellText.quoted(cell) + why + plan.id() + ".", CORRECT);
        }
        return site(row)
                .map(site -> at(row, role, new Place(site, number, 0, 0), "plot " + CellText.quoted(cell)))
                .orElse(MatchedPlots.NO_PLOT);
    }

    /** Plots are whole numbers, so the mark in 1,001 or 1.001 can only set off thousands. */
    private static int plotNumber(String cell) {
        int number = CellText.whole(cell);
        return number == CellText.NOT_A_NUMBER && cell.matches("\\d{1,3}([., '\u00a0\u202f]\\d{3})+")
                ? CellText.whole(cell.replaceAll("\\D", ""))
                : number;
    }

    private int byPosition(int row) {
        String across = sheet.cell(row, Role.ROW);
        String along = sheet.cell(row, Role.COLUMN);
        String name = "the plot in row " + CellText.quoted(across) + " and column " + CellText.quoted(along);
        return site(row)
                .map(site -> at(row, Role.ROW, new Place(site, 0, CellText.whole(across), CellText.whole(along)), name))
                .orElse(MatchedPlots.NO_PLOT);
    }

    private int at(int row, Role role, Place place, String name) {
        Integer plot = index.byPlace.get(place);
        return plot != null ? plot : refuse(row, role, name + " is not in plan " + plan.id() + ".", CORRECT);
    }

    private Optional<String> site(int row) {
        String cell = sheet.cell(row, Role.SITE);
        // The one site of a plan that did not name it may go by any one name.
        if (!onlySite.isEmpty()
                && (cell.isEmpty() || (onlySite.equals("1") && cell.equals(sheet.cell(0, Role.SITE))))) {
            return Optional.of(onlySite);
        }
        List<String> meanings = sites.meanings(cell);
        if (meanings.size() == 1 && sites.agrees(cell, meanings.get(0))) {
            return Optional.of(meanings.get(0));
        }
        refuse(
                row,
                Role.SITE,
                cell.isEmpty() ? "the row has no site." : CellText.quoted(cell) + " is not a site of the plan.",
                "The plan has "
                        + Words.list(plan.sites().stream().map(Site::name).toList()) + ".");
        return Optional.empty();
    }

    /** A number or site at odds with the ID shows that some columns were sorted or pasted without the others. */
    private void compareWithId(int row, FieldBookRow planned) {
        String cure = "Check that the columns were not sorted or pasted apart.";
        int number = plotNumber(sheet.cell(row, Role.PLOT));
        if (number != CellText.NOT_A_NUMBER && number != planned.plot().number()) {
            refuse(
                    row,
                    Role.PLOT,
                    planned.plotId() + " is plot " + planned.plot().number() + ", not " + number + ".",
                    cure);
        }
        String site = sheet.cell(row, Role.SITE);
        if (!site.isEmpty()
                && !sites.agrees(site, planned.site())
                && !sites.meanings(site).isEmpty()) {
            refuse(
                    row,
                    Role.SITE,
                    planned.plotId() + " is at site " + planned.site() + ", not " + CellText.quoted(site) + ".",
                    cure);
        }
    }

    private int refuse(int row, Role role, String cause, String cure) {
        remarks.problem(sheet, row, role, cause, cure);
        return MatchedPlots.NO_PLOT;
    }
}
