package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Header;
import org.furrow.sheets.Table;
import org.furrow.support.text.Words;

/**
 * Brings a table to one row for each plot. Each step leaves alone a table that is not of its shape, and notes what it
 * did to one that is.
 *
 * @param request what the user asked for
 * @param roles the role that a header names by itself
 * @param measured whether a header may be that of a measurement
 */
public record Shapes(HarvestRequest request, Function<Header, Optional<Role>> roles, Predicate<Header> measured) {
    /**
     * A table with one row for each plot.
     *
     * @param part what tells it from others of the same worksheet; empty if there are none
     * @param table its rows
     * @param notes what was done to it
     */
    public record Shaped(String part, Table table, List<String> notes) {}

    /** The table that messages call by this name: one, or one for each plan whose field book it holds. */
    public List<Shaped> of(String name, Table table) {
        List<Shaped> all = new ArrayList<>();
        Map<String, Table> books = FieldBooks.in(table, new Shaping(name, this));
        books.forEach((plan, book) -> {
            Shaping shaping = new Shaping(name, this);
            if (all.isEmpty() && table.isSpaced()) {
                shaping.note("its columns were told apart by the spaces between them.");
            }
            if (all.isEmpty() && books.size() > 1) {
                shaping.note("it holds the field books of " + Words.list(books.keySet()) + ", each read by itself.");
            }
            all.add(new Shaped(plan, book.size() == 0 ? book : reshape(book, shaping), shaping.notes()));
        });
        return all;
    }

    private static Table reshape(Table read, Shaping shaping) {
        Optional<Table> grid = MapGrid.of(read, shaping);
        if (grid.isPresent()) {
            return grid.get();
        }
        Table table = StackedTables.joined(HeaderRows.completed(read, shaping), shaping);
        table = HeaderRows.joined(RepeatedColumns.stacked(table, shaping), shaping);
        if (spills(table)) {
            // Its cells are out of their columns, which the reader will refuse.
            return table;
        }
        table = Headings.asColumns(table, shaping);
        table = GroupLabels.filled(SummaryRows.without(table, shaping), shaping);
        table = Fillers.without(table, shaping);
        table = WideColumns.stacked(MeansWithErrors.withoutMarks(table, shaping), shaping);
        table = new TraitRows(table, shaping).asColumns();
        return MeansWithErrors.split(table, shaping);
    }

    static boolean spills(Table table) {
        for (int row = 0; row < table.size(); row++) {
            if (table.spillsOver(row)) {
                return true;
            }
        }
        return false;
    }
}
