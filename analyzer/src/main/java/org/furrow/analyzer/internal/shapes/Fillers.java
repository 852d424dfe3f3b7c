package org.furrow.analyzer.internal.shapes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;

/** Leaves out the plots that only fill the field. A plan's own plots stay, whatever their entries are called. */
final class Fillers {
    private static final Set<String> FILLERS =
            Cells.words("filler fillers fill fillerplot relleno enchimento remplissage fuller fullparzelle");

    /** These are entries if they have as many plots as some others. */
    private static final Set<String> BORDERS =
            Cells.words("border borders guardrow empty discard bordadura borde bordure rand randparzelle");

    /** These name varieties and controls too, and are fillers only with twice the plots of any entry. */
    private static final Set<String> DOUBTFUL = Cells.words("guard buffer blank dummy");

    private static final Pattern NAME = Pattern.compile("(\\p{L}[\\p{L} ]{3,14}?)[ _-]?\\d{0,4}");

    private Fillers() {}

    static Table without(Table table, Shaping shaping) {
        boolean planned = shaping.request().id().isPresent() || shaping.has(table, Role.PLAN_ID);
        int plot = shaping.column(table, Role.PLOT_ID, Role.PLOT);
        BitSet fillers = new BitSet();
        Set<String> names = new LinkedHashSet<>();
        for (int column : Cells.columns(table, c -> namesEntries(table, c, shaping))) {
            Set<String> own = fillersIn(table, column, shaping);
            for (int row = 0; !own.isEmpty() && row < table.size(); row++) {
                if (own.contains(table.cell(row, column))
                        && !(planned && (plot == Shaping.NONE || !Cells.isBlank(table.cell(row, plot))))) {
                    fillers.set(row);
                    names.add(table.cell(row, column));
                }
            }
        }
        if (fillers.isEmpty() || fillers.cardinality() == table.size()) {
            return table;
        }
        shaping.note(Cells.quoted(names) + " in " + Cells.rows(table, fillers.stream())
                + " was taken for a filler, and left out. If it is an entry, give it another name.");
        return Cells.without(table, fillers);
    }

    private static boolean namesEntries(Table table, int column, Shaping shaping) {
        return shaping.is(table, column, Role.ENTRY)
                || shaping.is(table, column, Role.CHECK)
                || Cells.key(Cells.header(table, column)).matches("(entry|plot)?type");
    }

    private static Set<String> fillersIn(Table table, int column, Shaping shaping) {
        Map<String, Integer> plots = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            plots.merge(table.cell(row, column), 1, Integer::sum);
        }
        int[] counts = plots.values().stream().mapToInt(n -> n).sorted().toArray();
        Set<String> fillers = new HashSet<>();
        Map<String, String> keys = new HashMap<>();
        plots.forEach((name, count) -> {
            Matcher word = NAME.matcher(name);
            if (word.matches() && !shaping.request().checks().contains(name)) {
                String key = keys.computeIfAbsent(word.group(1), Cells::key);
                if (FILLERS.contains(key)
                        || (BORDERS.contains(key) && count > counts[counts.length / 2] && isUnique(count, counts))
                        || (DOUBTFUL.contains(key) && counts.length > 1 && count > 2 * counts[counts.length - 2])) {
                    fillers.add(name);
                }
            }
        });
        return fillers;
    }

    private static boolean isUnique(int count, int[] counts) {
        return IntStream.of(counts).filter(other -> other == count).count() == 1;
    }
}
