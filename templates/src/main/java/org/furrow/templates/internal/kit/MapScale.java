package org.furrow.templates.internal.kit;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;

/**
 * How large a plan's plots are drawn, in millimetres. The names decide which scales are legible, and a field
 * that is too large for a page at all of them is tiled. The sizes here are those of {@code map.css}.
 *
 * @param numbersShown whether plots show their entry's number
 * @param mostColumns the most columns that a page holds
 * @param name the type of most entries' names
 */
record MapScale(Plan plan, boolean numbersShown, int mostColumns, double cellWidth, Lettering name) {
    /** What both A4 and Letter leave between the margins. */
    static final double PAGE_WIDTH = 180;

    static final double BETWEEN_TILES = 4.2;

    private static final double ROW_NUMBERS = 7 + 9;
    private static final double BORDERS = 2 * 4.5;
    private static final double PADDING = 1.6;
    private static final double NARROWEST = 10.9;
    /** The width in which a tile's caption takes two lines. */
    private static final double NARROWEST_TILE = 40;

    private static final double COMFORTABLE = 24;
    private static final double WIDEST = 38;
    /** How far cells may fall short of what the names want, if that brings the field's whole width onto one page. */
    private static final double SQUEEZE = 0.75;
    /** The share of names that the width is made to suit; the rest wrap further. */
    private static final double MOST = 0.9;

    private static final Lettering NUMBER = new Lettering(9);
    private static final Lettering SMALL_NAME = new Lettering(7);
    private static final List<Lettering> NAMES = List.of(new Lettering(9), new Lettering(8), SMALL_NAME);
    private static final Lettering LEAST_NAME = new Lettering(6);
    private static final Lettering TAG = new Lettering(6);

    /** Every scale at which the plan's map is legible, the easiest to read first. */
    static List<MapScale> legible(Plan plan) {
        int columns = plan.field().columns();
        double margins = margins(plan.field());
        List<Plot> plots = plan.sites().get(plan.sites().size() - 1).plots();
        String lastNumber = Integer.toString(plots.get(plots.size() - 1).number());
        double least = Math.max(NARROWEST, Lettering.BOLD * NUMBER.width(lastNumber) + PADDING);
        double wanted = Math.max(least, Math.min(WIDEST, wantedWidth(plan, SMALL_NAME)));
        double room = PAGE_WIDTH - margins;
        int mostColumns = room / columns >= Math.max(least, SQUEEZE * wanted) ? columns : (int) (room / wanted);
        double usual = Math.min(room / mostColumns, Math.max(COMFORTABLE, wanted));
        // Wider cells save lines of long names, and narrower ones let the tiles of a long field stand abreast.
        List<Double> widths = new ArrayList<>(List.of(usual, Math.min(room / mostColumns, WIDEST)));
        for (int abreast = 2; PAGE_WIDTH / abreast - BETWEEN_TILES >= NARROWEST_TILE; abreast++) {
            double width = (PAGE_WIDTH / abreast - BETWEEN_TILES - margins - 0.1) / columns;
            if (width >= wanted && width < usual) {
                widths.add(width);
            }
        }
        boolean numbersShown = !plan.entries().stream().allMatch(MapScale::needsNoNumber);
        List<MapScale> scales = new ArrayList<>();
        for (Lettering name : NAMES) {
            double needed = name.equals(SMALL_NAME)
                    ? 0
                    : Math.min(COMFORTABLE, Math.max(COMFORTABLE / 2, wantedWidth(plan, name)));
            widths.stream()
                    .distinct()
                    .filter(width -> width >= needed)
                    .forEach(width ->
                            scales.add(new MapScale(plan, numbersShown, mostColumns, floorToTenth(width), name)));
        }
        return scales;
    }

    private static double margins(Field field) {
        return ROW_NUMBERS + (field.border() > 0 ? BORDERS : 0);
    }

    double tileWidth(int columns) {
        return floorToTenth(margins(plan.field()) + columns * cellWidth + 0.05);
    }

    /** The type of one name: smaller than the rest if that saves breaking a word, or a third line. */
    Lettering type(Entry entry) {
        return Stream.of(name, SMALL_NAME, LEAST_NAME)
                .filter(type -> wantedWidth(entry, type) <= cellWidth)
                .findFirst()
                .orElse(SMALL_NAME);
    }

    /** What stands below a name: a check's star, and the entry's number unless the name gives it. */
    String mark(Entry entry) {
        return ((entry.check() ? "★ " : "") + (numbersShown ? "#" + entry.number() : "")).strip();
    }

    /** The height that a plot needs for its number, its entry and any small type. */
    double cellHeight(Plot plot, String tag) {
        Entry entry = plan.entry(plot);
        double column = cellWidth - PADDING;
        double height = NUMBER.lineHeight() + PADDING;
        Lettering type = type(entry);
        for (String line : entry.levels()) {
            height += type.height(line, column);
        }
        height += TAG.height(mark(entry), cellWidth) + TAG.height(tag, column / Lettering.BOLD);
        return Math.ceil(10 * height) / 10;
    }

    /** The room for the word that marks the first plot. */
    double startHeight() {
        return floorToTenth(TAG.lineHeight());
    }

    /** The width in which most names take two lines at most, with no word broken. */
    private static double wantedWidth(Plan plan, Lettering type) {
        double[] widths = plan.entries().stream()
                .mapToDouble(entry -> wantedWidth(entry, type))
                .sorted()
                .toArray();
        return widths[(int) (MOST * widths.length)];
    }

    private static double wantedWidth(Entry entry, Lettering type) {
        double width = 0;
        for (String line : entry.levels()) {
            width = Math.max(width, Math.max(type.longestWord(line), 0.55 * type.width(line)));
        }
        return width + PADDING;
    }

    private static boolean needsNoNumber(Entry entry) {
        String digits = CharMatcher.inRange('0', '9').retainFrom(entry.name());
        return CharMatcher.ascii().matchesAllOf(entry.name())
                && (entry.check()
                        || entry.levels().size() > 1
                        || CharMatcher.is('0').trimLeadingFrom(digits).equals(Integer.toString(entry.number())));
    }

    private static double floorToTenth(double length) {
        return Math.floor(10 * length) / 10;
    }
}
