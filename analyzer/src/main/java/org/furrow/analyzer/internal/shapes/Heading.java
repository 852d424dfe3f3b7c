package org.furrow.analyzer.internal.shapes;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;

/**
 * What a title says of the plots beneath it.
 *
 * @param header that of the column which it stands for
 * @param label the plots' cell in that column
 */
record Heading(String header, String label) {
    private static final Pattern NAMED = Pattern.compile("(\\p{L}{2,20}+)\\.?([ :=#-]*+)(\\S.{0,60})");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,4}|[IVX]{1,4})( ?[(:,].*| [-\u2013] .*)?");
    private static final Set<Role> GROUPS = EnumSet.of(Role.SITE, Role.YEAR, Role.TRIAL, Role.REP, Role.BLOCK);

    /**
     * A title such as "Rep 2" or "Site: North", if the table has no such column. Without a colon the label is a number
     * or a single word, so that a remark is no heading.
     */
    static Optional<Heading> named(String title, Table table, Shaping shaping) {
        Matcher parts = NAMED.matcher(title);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Matcher number = NUMBER.matcher(parts.group(3));
        String label = number.matches() ? number.group(1) : parts.group(3);
        return shaping.role(parts.group(1))
                .filter(role -> GROUPS.contains(role) && !shaping.has(table, role))
                .filter(role -> parts.group(2).contains(":") || !label.contains(" "))
                .map(role -> new Heading(role.label(), label));
    }

    /**
     * What the titles of several tables tell apart. Bare titles do so only where each table has mostly the {@code plots}
     * of those before it, as the {@link #identifying} columns give them.
     */
    static List<Heading> of(List<String> titles, List<List<List<String>>> plots, Table table, Shaping shaping) {
        if (titles.contains("") || Set.copyOf(titles).size() < titles.size()) {
            return List.of();
        }
        List<Heading> named = titles.stream()
                .flatMap(title -> named(title, table, shaping).stream())
                .toList();
        if (named.size() == titles.size()
                && named.stream().map(Heading::header).distinct().count() == 1) {
            return named;
        }
        if (shaping.has(table, Role.PLAN_ID, Role.PLOT_ID) || !repeat(plots)) {
            return List.of();
        }
        String header = TraitWords.differ(titles)
                        && SheetCells.headers(table).stream()
                                .allMatch(text -> TraitWords.in(text).isEmpty())
                ? "trait"
                : role(titles, table, shaping).label();
        return Lists.transform(titles, title -> new Heading(header, title));
    }

    /** The labels that a plot keeps at another site or in another year, where it lies elsewhere. */
    static List<Integer> identifying(Table table, Shaping shaping) {
        List<Integer> columns = new ArrayList<>(shaping.naming(table));
        if (columns.isEmpty()) {
            columns.add(shaping.column(table, Role.PLOT));
        }
        columns.add(shaping.column(table, shaping.has(table, Role.REP) ? Role.REP : Role.BLOCK));
        columns.add(shaping.column(table, Role.SITE));
        columns.add(shaping.column(table, Role.YEAR));
        columns.removeIf(column -> column == Shaping.NONE);
        return columns;
    }

    private static boolean repeat(List<List<List<String>>> tables) {
        Set<List<String>> before = new HashSet<>();
        for (List<List<String>> plots : tables) {
            List<List<String>> own = plots.stream()
                    .filter(cells -> !cells.isEmpty() && !cells.contains(""))
                    .toList();
            if (own.isEmpty()
                    || (!before.isEmpty()
                            && 2 * own.stream().filter(before::contains).count() < own.size())) {
                return false;
            }
            before.addAll(own);
        }
        return true;
    }

    private static Role role(List<String> titles, Table table, Shaping shaping) {
        if (titles.stream().allMatch(title -> title.matches("(19|20)\\d\\d([/-]\\d+)?"))) {
            return Role.YEAR;
        }
        if (titles.stream().allMatch(title -> title.matches("[RB]?\\d{1,2}|[IVX]{1,4}"))
                && !shaping.has(table, Role.REP)) {
            return Role.REP;
        }
        return shaping.has(table, Role.SITE) ? Role.TRIAL : Role.SITE;
    }
}
