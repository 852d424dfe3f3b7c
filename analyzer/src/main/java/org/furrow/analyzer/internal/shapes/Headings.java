package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Words;

/** Turns rows such as "Rep 2", "Site: North" or "North", which head the plots beneath them, into columns. */
final class Headings {
    /** The place of a title above the header. */
    private static final int ABOVE = -1;

    private final Table table;
    private final Shaping shaping;

    /** The text of each row that has nothing else. */
    private final NavigableMap<Integer, String> lone = new TreeMap<>();

    private final NavigableMap<Integer, Heading> headings = new TreeMap<>();

    /** The labels in force, by their headers. */
    private final Map<String, String> labels = new HashMap<>();

    private Headings(Table table, Shaping shaping) {
        this.table = table;
        this.shaping = shaping;
        for (int row = 0; row < table.size(); row++) {
            String text = SheetCells.lone(table, row);
            if (!text.isEmpty()) {
                lone.put(row, text);
            }
        }
    }

    static Table asColumns(Table table, Shaping shaping) {
        Headings found = new Headings(table, shaping);
        if (found.lone.isEmpty()) {
            return table;
        }
        found.findNamed();
        found.findTitles();
        return found.headings.isEmpty() ? table : found.build();
    }

    /** A heading counts only where the first plots have one of its kind too. */
    private void findNamed() {
        lone.forEach((row, text) -> Heading.named(text, table, shaping).ifPresent(own -> headings.put(row, own)));
        table.titles().forEach(title -> Heading.named(title, table, shaping).ifPresent(this::begin));
        headings.headMap(firstPlot()).values().forEach(this::begin);
        headings.values().removeIf(heading -> !labels.containsKey(heading.header()));
    }

    private int firstPlot() {
        return IntStream.range(0, table.size())
                .filter(row -> !lone.containsKey(row))
                .findFirst()
                .orElse(0);
    }

    private void begin(Heading heading) {
        labels.put(heading.header(), heading.label());
    }

    /** Bare titles head tables only if the first table has one too. */
    private void findTitles() {
        NavigableMap<Integer, String> titles = new TreeMap<>(lone);
        titles.keySet().removeAll(headings.keySet());
        titles.values().removeIf(Units::describesScale);
        Set<Integer> bare = Set.copyOf(titles.keySet());
        titles.keySet().removeIf(row -> bare.contains(row + 1) || row + 1 == table.size());
        if (titles.headMap(firstPlot()).isEmpty()) {
            titles.keySet().removeIf(row -> !isSetOff(row));
            table.titles().stream()
                    .filter(title -> Heading.named(title, table, shaping)
                            .filter(named -> headings.values().stream()
                                    .anyMatch(other -> other.header().equals(named.header())))
                            .isEmpty())
                    .forEach(title -> titles.put(ABOVE, title));
        }
        if (titles.size() < 2 || titles.firstKey() > firstPlot()) {
            return;
        }
        List<Integer> rows = List.copyOf(titles.keySet());
        List<Heading> said = Heading.of(List.copyOf(titles.values()), plotsBeneath(rows), table, shaping);
        for (int i = 0; i < said.size(); i++) {
            headings.put(rows.get(i), said.get(i));
        }
    }

    /** Whether an empty row or a header lies next to a row. Otherwise it may be an entry without values. */
    private boolean isSetOff(int row) {
        return table.rowNumber(row + 1) > table.rowNumber(row - 1) + 2;
    }

    private List<List<List<String>>> plotsBeneath(List<Integer> titles) {
        List<Integer> plot = Heading.identifying(table, shaping);
        return IntStream.range(0, titles.size())
                .mapToObj(i -> IntStream.range(
                                titles.get(i) + 1, i + 1 < titles.size() ? titles.get(i + 1) : table.size())
                        .filter(row -> !lone.containsKey(row))
                        .mapToObj(row -> SheetCells.of(table, row, plot))
                        .toList())
                .toList();
    }

    private Table build() {
        List<String> added =
                headings.values().stream().map(Heading::header).distinct().toList();
        List<String> headers = new ArrayList<>(SheetCells.headers(table));
        headers.addAll(added);
        TableDraft draft = new TableDraft(table, headers);
        for (int row = ABOVE; row < table.size(); row++) {
            Heading heading = headings.get(row);
            if (heading != null) {
                begin(heading);
            } else if (row != ABOVE) {
                for (int column = 0; column < table.headers().size(); column++) {
                    draft.copy(row, column);
                }
                // A remark must stay alone in its row, to be known for one.
                boolean remark = lone.containsKey(row);
                added.forEach(header -> draft.write(remark ? "" : labels.getOrDefault(header, "")));
                draft.endRow(row);
            }
        }
        int last = headings.lastKey();
        shaping.note("headings such as " + SheetCells.quoted(lone.getOrDefault(last, "")) + " in row "
                + table.rowNumber(last) + " gave the " + Words.list(added) + " of the plots beneath them.");
        return draft.table();
    }
}
