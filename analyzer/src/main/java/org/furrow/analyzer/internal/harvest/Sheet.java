package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.shapes.Shapes;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.Sheets;
import org.furrow.sheets.Table;
import org.furrow.support.text.Words;

/** One table of a harvest, with its columns' roles. */
final class Sheet {
    private final int index;
    private final String name;
    private final String title;
    private final Table table;
    private final List<String> notes;
    private final List<String> since;
    private final RoleColumns roles;
    private final List<Series> series;
    private final ListMultimap<String, Series> seriesByHeader;

    /** The year that the user gave it, or empty text. */
    private String year = "";

    private Sheet(int index, String name, String title, Shapes.Shaped shaped, HarvestRequest request) {
        this.index = index;
        this.name = name;
        this.title = title;
        table = shaped.table();
        notes = shaped.notes();
        since = request.since();
        roles = new RoleColumns(table, request);
        series = new ArrayList<>();
        seriesByHeader = ArrayListMultimap.create();
    }

    /** The same sheet in another place, among only some of the sheets. */
    Sheet(Sheet same, int index) {
        this.index = index;
        name = same.name;
        title = same.title;
        table = same.table;
        notes = same.notes;
        since = same.since;
        roles = same.roles;
        series = same.series;
        seriesByHeader = same.seriesByHeader;

        year = same.year;
    }

    /** The sheets of a request: one for each file, or for each worksheet that it names. */
    static List<Sheet> readAll(HarvestRequest request) {
        Set<String> named = new HashSet<>();
        request.columns().values().forEach(header -> named.add(new Header(header).key()));
        FactorColumn.allOf(request).forEach(factor -> named.add(new Header(factor.header()).key()));
        named.remove("");
        ReadOptions options = request.readOptions()
                .withExpectedHeaders(
                        header -> Headers.namesRole(header) || (!named.isEmpty() && named.contains(header.key())));
        boolean namesDiffer =
                request.sheets().stream().map(Path::getFileName).distinct().count()
                        == request.sheets().size();
        Set<Path> seen = new HashSet<>();
        Shapes shapes = new Shapes(request, Headers::roleOf, Headers::mayBeMeasured);
        List<Sheet> sheets = new ArrayList<>();
        for (Path file : request.sheets()) {
            if (!seen.add(file.toAbsolutePath().normalize())) {
                throw new InputException(file + " is named twice. Name each sheet once.");
            }
            List<Table> tables = Sheets.readAll(file, options);
            for (Table table : tables) {
                String path = namesDiffer ? table.file() : file.toString();
                String name = tables.size() > 1 ? path + " [" + table.worksheet() + "]" : path;
                String title = tables.size() > 1 ? table.worksheet() : withoutExtension(path);
                for (Shapes.Shaped shaped : shapes.of(name, table)) {
                    String part = shaped.part().isEmpty() ? "" : " [" + shaped.part() + "]";
                    Sheet sheet = new Sheet(sheets.size(), name + part, title, shaped, request);
                    sheet.findSeries();
                    sheets.add(sheet);
                }
            }
        }
        dateAll(sheets, request.years());
        return sheets;
    }

    private static void dateAll(List<Sheet> sheets, List<String> years) {
        if (!years.isEmpty() && years.size() != sheets.size()) {
            throw new InputException("--years names " + Words.count(years.size(), "year") + " for "
                    + Words.count(sheets.size(), "sheet") + ": " + Words.list(Lists.transform(sheets, Sheet::name))
                    + ". Give one for each, in that order.");
        }
        for (int i = 0; i < years.size(); i++) {
            Sheet sheet = sheets.get(i);
            String given = CellText.level(years.get(i));
            if (IntStream.range(0, sheet.size())
                    .mapToObj(sheet::year)
                    .anyMatch(own -> !own.isEmpty() && !own.equals(given))) {
                throw new InputException(sheet.name() + " has other years than " + given + " in its column "
                        + CellText.quoted(sheet.header(Role.YEAR))
                        + ". Correct --years, or set the column aside with --column year=");
            }
            sheet.year = given;
        }
    }

    static String withoutExtension(String file) {
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }

    private void findSeries() {
        int trait = roles.isObservations() ? roles.ofObservation("trait") : RoleColumns.NONE;
        int value = roles.isObservations() ? roles.ofObservation("value") : RoleColumns.NONE;
        Map<String, ImmutableIntArray.Builder> observed = new LinkedHashMap<>();
        for (int row = 0; trait != RoleColumns.NONE && row < size(); row++) {
            observed.computeIfAbsent(table.cell(row, trait), key -> ImmutableIntArray.builder())
                    .add(row);
        }
        observed.forEach((key, rows) -> series.add(new Series(this, new Header(key), value, rows.build())));
        for (int column = 0; column < table.headers().size(); column++) {
            Header header = table.headers().get(column);
            if (column != trait && column != value && !observed.containsKey(header.text())) {
                series.add(new Series(this, header, column, null));
            }
        }
        dropEmptyNamesakes();
        series.forEach(each -> seriesByHeader.put(each.header().text(), each));
    }

    /** The Field Book app exports an empty column that it imported beside its own trait of that name. */
    private void dropEmptyNamesakes() {
        Set<Series> empty = new HashSet<>();
        for (List<Series> alike : series.stream()
                .collect(Collectors.groupingBy(each -> each.header().keyWithUnits()))
                .values()) {
            if (alike.size() > 1 && alike.stream().anyMatch(each -> roles.isFilled(each.column()))) {
                alike.stream().filter(each -> !roles.isFilled(each.column())).forEach(empty::add);
            }
        }
        series.removeAll(empty);
    }

    /** What was done to bring it to one row for each plot, in sentences. */
    List<String> notes() {
        return notes;
    }

    /** What the user counts dates from. */
    List<String> since() {
        return since;
    }

    /** Its place among the sheets, from 0. */
    int index() {
        return index;
    }

    /** What messages call it. */
    String name() {
        return name;
    }

    /** The name of its file or worksheet, which may be that of a site. */
    String title() {
        return title;
    }

    Table table() {
        return table;
    }

    RoleColumns roles() {
        return roles;
    }

    int size() {
        return table.size();
    }

    boolean has(Role role) {
        return roles.of(role) != RoleColumns.NONE;
    }

    /** The cell of a role; empty if no column has the role. */
    String cell(int row, Role role) {
        int column = roles.of(role);
        return column == RoleColumns.NONE ? "" : table.cell(row, column);
    }

    /** The year of a row; empty if it is not known. */
    String year(int row) {
        return year.isEmpty() ? CellText.level(cell(row, Role.YEAR)) : year;
    }

    boolean hasFactor(String name) {
        return roles.ofFactor(name) != RoleColumns.NONE;
    }

    /** A row's level of a treatment factor; empty if the factor has no column. */
    String level(int row, String factor) {
        return hasFactor(factor) ? table.cell(row, roles.ofFactor(factor)) : "";
    }

    String header(Role role) {
        return table.headers().get(roles.of(role)).text();
    }

    /** The headers, for a message. */
    String headerList() {
        return CellText.quoted(table.headers().stream()
                .map(Header::text)
                .filter(text -> !text.isEmpty())
                .toList());
    }

    List<Series> series() {
        return series;
    }

    /** The series that a name stands for. */
    List<Series> series(String wanted) {
        if (seriesByHeader.containsKey(wanted.strip())) {
            return List.copyOf(seriesByHeader.get(wanted.strip()));
        }

        return Headers.find(wanted, series.stream().map(Series::header).toList()).stream()
                .map(series::get)
                .toList();
    }

    /** Whether a row has something in a column that could be a trait. */
    boolean hasValues(int row) {
        Stream<Integer> columns = roles.isObservations()
                ? Stream.of(roles.ofObservation("value"))
                : series.stream().filter(Series::mayBeTrait).map(Series::column);
        return columns.anyMatch(column -> !CellText.isBlank(table.cell(row, column)));
    }

    /** Whether a row holds only a few words in its first cell, as a remark beneath the table does. */
    boolean isNote(int row) {
        String first = table.cell(row, 0);
        return first.contains(" ")
                && first.chars().anyMatch(Character::isLetter)
                && table.row(row).stream().skip(1).allMatch(String::isEmpty)
                && !hasValues(row);
    }

    /** The plot of a row in the sheet's own words, such as "plot 101 (k3m9xw2p-1-101)". */
    String plotName(int row) {
        String id = CellText.tidy(cell(row, Role.PLOT_ID));
        String number = CellText.level(cell(row, Role.PLOT));
        if (!id.isEmpty()) {
            return "plot " + (number.isEmpty() ? id : number + " (" + id + ")");
        }
        String site = cell(row, Role.SITE).isEmpty() ? "" : " at site " + CellText.tidy(cell(row, Role.SITE));
        if (!number.isEmpty()) {
            return "plot " + number + site;
        }
        String entry = cell(row, Role.ENTRY);
        return entry.isEmpty() ? "this plot" : "the plot of entry " + CellText.quoted(entry) + site;
    }
}
