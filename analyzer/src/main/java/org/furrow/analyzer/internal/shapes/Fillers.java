package org.furrow.analyzer.internal.shapes;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;
import org.furrow.support.text.Words;

/** Leaves out the plots that only fill the field. A plan's own plots stay, whatever their entries are called. */
final class Fillers {
    private static final Set<String> FILLERS =
            SheetCells.words("filler fillers fill fillerplot relleno enchimento remplissage fullparzelle fullsorte");

    /** These are entries if they have as many plots as some others. */
    private static final Set<String> BORDERS =
            SheetCells.words("border borders guardrow empty discard bordadura borde bordure rand randparzelle");

    /** These name varieties and controls too, and are fillers only with twice the plots of any entry. */
    private static final Set<String> DOUBTFUL = SheetCells.words("guard buffer blank dummy");

    private static final Pattern NAME = Pattern.compile("(\\p{L}[\\p{L} ]{3,14}?)[ _-]?\\d{0,4}");

    private Fillers() {}

    static Table without(Table table, Shaping shaping) {
        boolean planned = shaping.request().id().isPresent() || shaping.has(table, Role.PLAN_ID);
        int plot = shaping.column(table, Role.PLOT_ID, Role.PLOT);
        List<Integer> naming = shaping.naming(table);
        BitSet fillers = new BitSet();
        Set<String> names = new LinkedHashSet<>();
        for (int column : SheetCells.columns(table, c -> naming.contains(c) || isOfTypes(table, c, shaping))) {
            Set<String> own = fillersIn(table, column, !planned, shaping);
            for (int row = 0; !own.isEmpty() && row < table.size(); row++) {
                if (own.contains(table.cell(row, column))
                        && !(planned && (plot == Shaping.NONE || !SheetCells.isBlank(table.cell(row, plot))))) {
                    fillers.set(row);
                    names.add(table.cell(row, column));
                }
            }
        }
        if (fillers.isEmpty() || fillers.cardinality() == table.size()) {
            return table;
        }
        shaping.note(SheetCells.quoted(names) + " in " + SheetCells.rows(table, fillers.stream())
                + (names.size() == 1 ? " was taken for a filler" : " were taken for fillers")
                + ", and left out. An entry needs another name.");
        return SheetCells.without(table, fillers);
    }

    private static boolean isOfTypes(Table table, int column, Shaping shaping) {
        return shaping.is(table, column, Role.CHECK)
                || SheetCells.key(SheetCells.header(table, column)).matches("(entry|plot)?type");
    }

    private static Set<String> fillersIn(Table table, int column, boolean tell, Shaping shaping) {
        Multiset<String> plots = LinkedHashMultiset.create();
        IntStream.range(0, table.size()).forEach(row -> plots.add(table.cell(row, column)));
        Multiset<Integer> sizes = HashMultiset.create();
        SetMultimap<String, String> ofWords = LinkedHashMultimap.create();
        for (String name : plots.elementSet()) {
            sizes.add(plots.count(name));
            Matcher word = NAME.matcher(name);
            if (word.matches() && !shaping.request().checks().contains(name)) {
                ofWords.put(Words.lower(word.group(1)), name);
            }
        }
        Set<String> fillers = new HashSet<>();
        Multimaps.asMap(ofWords).forEach((word, names) -> {
            String key = SheetCells.key(word);
            int count = names.stream().mapToInt(plots::count).sum();
            boolean unlike = isOfTypes(table, column, shaping) || names.size() > 1 || sizes.count(count) == 1;
            // Without its umlaut, Fuller is a wheat.
            if (FILLERS.contains(key)
                    || word.equals("f\u00fcller")
                    || (BORDERS.contains(key) && unlike)
                    || (DOUBTFUL.contains(key)
                            && sizes.count(count) == 1
                            && sizes.elementSet().stream().allMatch(other -> other == count || count > 2 * other))) {
                fillers.addAll(names);
            } else if (BORDERS.contains(key) && tell) {
                shaping.note(SheetCells.quoted(names) + " has as many plots as other entries, and was kept as one."
                        + " If it only fills the field, call it 'filler'.");
            }
        });
        return fillers;
    }
}
