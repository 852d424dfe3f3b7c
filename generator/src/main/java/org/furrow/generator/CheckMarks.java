package org.furrow.generator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.sheets.Table;
import org.furrow.support.text.Accents;
import org.furrow.support.text.Words;

/**
 * The column of an entry list that marks the checks.
 *
 * @param column its place
 * @param marks its cells, in lower case and without accents
 */
record CheckMarks(int column, List<String> marks) {
    private static final Set<String> HEADERS = EntryListColumns.words(
            "check checks ischeck isacontrol control testigo testigos testemunha temoin standard kontrolle");
    private static final Set<String> CHECK =
            EntryListColumns.words("check checks chk ck control standard testigo testemunha temoin kontrolle");
    private static final Set<String> YES = EntryListColumns.words("yes y true x 1 si sim oui ja c");
    private static final Set<String> TEST = EntryListColumns.words(
            " - na test new entry line candidate experimental prueba teste essai candidat candidato prufglied");
    private static final Pattern TYPES = Pattern.compile("(entry)?(type?|tipo|role|status|category)");
    private static final Set<String> NO = EntryListColumns.words("no n false f 0 nao non nein");

    /** The column headed "check"; or one that says only "check" and "test", or C and T; or "check" among types. */
    static Optional<CheckMarks> in(Table table, int names) {
        List<CheckMarks> all = EntryListColumns.columns(table, column -> column != names).stream()
                .map(column -> new CheckMarks(
                        column,
                        EntryListColumns.cells(table, column)
                                .map(cell -> Words.lower(Accents.removed(cell)))
                                .toList()))
                .toList();
        return all.stream()
                .filter(each -> HEADERS.contains(
                        EntryListColumns.key(table.headers().get(each.column).text())))
                .findFirst()
                .or(() -> all.stream().filter(CheckMarks::speakForThemselves).findFirst())
                .or(() -> all.stream()
                        .filter(each -> TYPES.matcher(EntryListColumns.key(
                                        table.headers().get(each.column).text()))
                                .matches())
                        .filter(each -> each.marks.stream().anyMatch(CHECK::contains))
                        .findFirst()
                        .map(each -> new CheckMarks(
                                each.column,
                                each.marks.stream()
                                        .map(mark -> CHECK.contains(mark) ? mark : "")
                                        .toList())));
    }

    private boolean speakForThemselves() {
        Set<String> kinds = Set.copyOf(marks);
        return kinds.equals(Set.of("c", "t"))
                || (kinds.stream().anyMatch(CHECK::contains)
                        && kinds.stream().anyMatch(TEST::contains)
                        && kinds.stream().allMatch(mark -> CHECK.contains(mark) || TEST.contains(mark)));
    }

    /** The rows of the checks. T is for test beside C, and else for true. */
    int[] rows() {
        boolean truth = !marks.contains("c");
        return IntStream.range(0, marks.size())
                .filter(row -> CHECK.contains(marks.get(row))
                        || YES.contains(marks.get(row))
                        || (truth && marks.get(row).equals("t")))
                .toArray();
    }

    /** The first row whose mark says neither yes nor no. */
    OptionalInt unclear() {
        return IntStream.range(0, marks.size())
                .filter(row -> !marks.get(row).equals("t")
                        && Stream.of(CHECK, YES, TEST, NO).noneMatch(known -> known.contains(marks.get(row))))
                .findFirst();
    }
}
