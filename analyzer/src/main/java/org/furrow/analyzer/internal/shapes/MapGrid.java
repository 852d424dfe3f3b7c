package org.furrow.analyzer.internal.shapes;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Words;

/**
 * Reads values that were typed into a grid like the plan's map. A title above a grid names its site, its trait or both.
 * The numbers of the rows and columns may stand in the margins; without them the grid lies as the map is drawn.
 */
final class MapGrid {
    private static final Pattern MARGIN = Pattern.compile("(?i)(?:r|c|row|col|column|range)?[ .]?(\\d{1,4})");

    private final Table lines;
    private final Plan plan;
    private final Shaping shaping;

    /** The line and column of each trait's value at each place. */
    private final Map<Place, Map<String, List<Integer>>> cells = new LinkedHashMap<>();

    private final Set<String> traits = new LinkedHashSet<>();

    private record Place(int site, int row, int column) {}

    private MapGrid(Table lines, Plan plan, Shaping shaping) {
        this.lines = lines;
        this.plan = plan;
        this.shaping = shaping;
    }

    /** The values with their rows and columns; empty if the table is no grid. */
    static Optional<Table> of(Table table, Shaping shaping) {
        // The corner of a grid may say "row", and a title "site".
        long words = SheetCells.headers(table).stream()
                .skip(1)
                .filter(header -> !isInGrid(header) && !MARGIN.matcher(header).matches())
                .filter(header -> !Character.isDigit(header.charAt(0)))
                .count();
        if (4 * words >= table.headers().size()
                || words > 2
                || shaping.has(table, Role.ENTRY, Role.PLOT, Role.PLOT_ID, Role.REP, Role.BLOCK)
                || table.headers().size() < 2) {
            return Optional.empty();
        }
        Table lines = TableDraft.linesOf(table);
        HarvestRequest request = shaping.request();
        Optional<Plan> plan =
                request.id().flatMap(id -> PlanStore.at(request.plans()).find(Words.lower(id)));
        if (plan.isEmpty()
                && request.id().isEmpty()
                && request.sideBySide().isEmpty()
                && SheetCells.holdsNumbers(table, 0)
                && shaping.labels(table).stream().allMatch(c -> shaping.is(table, c, Role.ROW))) {
            throw shaping.refusal(
                    "it holds numbers without headers. If they lie like the plots on a plan's map, put the"
                            + " plan ID before the sheet. If not, give each column a header, such as rep, entry and yield.");
        }
        return plan.map(found -> new MapGrid(lines, found, shaping).read());
    }

    private static boolean isInGrid(String cell) {
        return SheetCells.isBlank(cell) || SheetCells.isNumber(cell) || cell.equalsIgnoreCase("x");
    }

    private Table read() {
        List<Integer> rows = new ArrayList<>();
        String title = "";
        for (int line = 0; line <= lines.size(); line++) {
            if (line < lines.size() && !isTitle(line)) {
                rows.add(line);
                continue;
            }
            if (!rows.isEmpty()) {
                readGrid(title.strip(), rows);
                rows = new ArrayList<>();
                title = "";
            }
            title += line < lines.size()
                    ? " " + String.join(" ", lines.row(line)).strip()
                    : "";
        }
        return table();
    }

    private boolean isTitle(int line) {
        List<String> filled =
                lines.row(line).stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.size() == 1
                ? !isInGrid(filled.get(0))
                : filled.stream()
                        .noneMatch(
                                cell -> isInGrid(cell) || MARGIN.matcher(cell).matches());
    }

    private void readGrid(String title, List<Integer> rows) {
        Site site = site(title);
        Field field = plan.fieldOf(site);
        List<Integer> filled = SheetCells.columns(
                lines,
                column -> rows.stream().anyMatch(row -> !lines.cell(row, column).isEmpty()));
        List<Integer> columns = IntStream.rangeClosed(filled.get(0), Collections.max(filled))
                .boxed()
                .toList();
        boolean headed = rows.size() == field.rows() + 1;
        boolean sided = columns.size() == field.columns() + 1;
        List<Integer> body = rows.subList(headed ? 1 : 0, rows.size());
        List<Integer> inner = columns.subList(sided ? 1 : 0, columns.size());
        Field.Corner start = field.start();
        List<Integer> across = headed
                ? margin(SheetCells.of(lines, rows.get(0), inner))
                : counted(inner.size(), start == Field.Corner.TOP_LEFT || start == Field.Corner.BOTTOM_LEFT);
        List<Integer> down = sided
                ? margin(body.stream()
                        .map(row -> lines.cell(row, columns.get(0)))
                        .toList())
                : counted(body.size(), start == Field.Corner.TOP_LEFT || start == Field.Corner.TOP_RIGHT);
        if (across.size() != field.columns() || down.size() != field.rows()) {
            throw shaping.refusal("the grid from row " + lines.rowNumber(rows.get(0)) + " has "
                    + Words.count(rows.size(), "row")
                    + " and " + Words.count(columns.size(), "column") + ", but the map of plan " + plan.id() + " has "
                    + field.rows() + " and " + field.columns()
                    + ". Type it as the map is drawn, without its border, with NA"
                    + " for a plot that has no value, and a title above each further grid.");
        }
        if ((!headed && isMargin(SheetCells.of(lines, rows.get(0), inner)))
                || (!sided
                        && isMargin(body.stream()
                                .map(row -> lines.cell(row, columns.get(0)))
                                .toList()))) {
            throw shaping.refusal(
                    "the grid from row " + lines.rowNumber(rows.get(0)) + " begins with 1, 2, 3 and so on."
                            + " If these are its margin, it lacks a row or a column of the map. If they are values, number its"
                            + " rows and columns in the margins.");
        }
        String trait = trait(title, site);
        traits.add(trait);
        for (int i = 0; i < body.size(); i++) {
            for (int j = 0; j < inner.size(); j++) {
                Place place = new Place(site.number(), down.get(i), across.get(j));
                if (cells.computeIfAbsent(place, key -> new HashMap<>()).put(trait, List.of(body.get(i), inner.get(j)))
                        != null) {
                    throw shaping.refusal("two grids are of " + SheetCells.quoted(trait) + " at site " + site.name()
                            + ". Give each a title that names its trait and its site.");
                }
            }
        }
        shaping.note("the grid from row " + lines.rowNumber(rows.get(0)) + " was read as " + SheetCells.quoted(trait)
                + (plan.sites().size() > 1 ? " at site " + site.name() : "")
                + " on the plan's map. Its top left cell is the field's row "
                + down.get(0) + ", column " + across.get(0) + ".");
    }

    /** Three scores may well count up by chance. */
    private static boolean isMargin(List<String> cells) {
        return cells.size() > 3 && !margin(cells).isEmpty();
    }

    private static List<Integer> counted(int size, boolean rising) {
        return IntStream.rangeClosed(1, size)
                .mapToObj(i -> rising ? i : size + 1 - i)
                .toList();
    }

    /** The numbers in a margin; none unless they count up from 1 or down to it. */
    private static List<Integer> margin(List<String> cells) {
        List<Integer> numbers = cells.stream()
                .map(MARGIN::matcher)
                .map(number -> number.matches() ? Integer.parseInt(number.group(1)) : 0)
                .toList();
        return numbers.equals(counted(cells.size(), true)) || numbers.equals(counted(cells.size(), false))
                ? numbers
                : List.of();
    }

    private Site site(String title) {
        for (String text : List.of(title, lines.worksheet(), lines.file())) {
            List<Site> named = plan.sites().stream()
                    .filter(site -> plan.sites().size() == 1
                            || naming(site).matcher(text).find())
                    .toList();
            if (named.size() == 1) {
                return named.get(0);
            }
        }
        throw shaping.refusal(
                "the plan has " + plan.sites().size() + " sites, and nothing says which one a grid is from."
                        + " Write its site in a row above it, such as 'site "
                        + plan.sites().get(0).name() + "'.");
    }

    /** A bare number may count drafts or years, so it needs the word "site" before it. */
    private static Pattern naming(Site site) {
        return Pattern.compile("(?iu)(?<![\\p{L}\\d])(site[ :_-]*)"
                + (site.name().matches("\\d+") ? "" : "?") + Pattern.quote(site.name()) + "(?![\\p{L}\\d])");
    }

    /** What a title says besides the site; or else the name of the worksheet or file. */
    private String trait(String title, Site site) {
        String file = lines.worksheet().matches("(?i)(sheet|tabelle|feuil|hoja|planilha) ?\\d*|")
                ? lines.file().replaceFirst("\\.\\w+$", "")
                : lines.worksheet();
        boolean several =
                shaping.request().sheets().size() > 1 || !lines.worksheet().isEmpty();
        for (String text : List.of(title, several && shaping.request().traits().size() != 1 ? file : "")) {
            String name = CharMatcher.anyOf(" ,:;_-")
                    .trimFrom(naming(site)
                            .matcher(text.replaceFirst("(?i)(plan )?" + Pattern.quote(plan.id()), ""))
                            .replaceFirst(""));
            if (!name.isEmpty()) {
                return shaping.request().traits().stream()
                        .filter(wanted -> SheetCells.key(name).contains(SheetCells.key(wanted)))
                        .findFirst()
                        .orElse(Words.tidy(name));
            }
        }
        return shaping.unnamedTrait();
    }

    private Table table() {
        TableDraft draft = new TableDraft(
                lines, Stream.concat(Stream.of("plot_id"), traits.stream()).toList());
        for (Site site : plan.sites()) {
            for (Plot plot : site.plots()) {
                Map<String, List<Integer>> own = cells.remove(new Place(site.number(), plot.row(), plot.column()));
                if (own != null) {
                    draft.write(plan.plotId(site, plot));
                    for (String trait : traits) {
                        Optional.ofNullable(own.get(trait))
                                .ifPresentOrElse(cell -> draft.copy(cell.get(0), cell.get(1)), () -> draft.write(""));
                    }
                    List<Integer> first = own.values().iterator().next();
                    draft.endRow(first.get(0), first.get(1));
                }
            }
        }
        List<String> fillers = cells.values().stream()
                .flatMap(own -> own.values().stream())
                .filter(cell -> SheetCells.isNumber(lines.cell(cell.get(0), cell.get(1))))
                .map(cell -> Table.columnLetter(cell.get(1)) + lines.rowNumber(cell.get(0)))
                .toList();
        if (!fillers.isEmpty()) {
            shaping.note(
                    "the map has no plot for the values in " + Words.list(fillers) + ", which were left out. If they"
                            + " are not of fillers, check that the grid lies as the map does.");
        }
        return draft.table();
    }
}
