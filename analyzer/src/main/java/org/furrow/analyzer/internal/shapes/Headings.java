package org.furrow.analyzer.internal.shapes;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Words;

/** Turns rows such as "Rep 2" or "Site: North", which head the plots beneath them, into columns. */
final class Headings {
    private static final Pattern HEADING = Pattern.compile("(\\p{L}{2,20}+)\\.?([ :=#-]*+)(\\S.{0,60})");
    private static final Set<Role> GROUPS = EnumSet.of(Role.SITE, Role.YEAR, Role.TRIAL, Role.REP, Role.BLOCK);

    /** A heading gives its group's role and label. */
    record Heading(Role role, String label) {
        String header() {
            return role.label();
        }
    }

    private Headings() {}

    /** After a colon the label may be any text. Without one it is a single word, so that a remark is none. */
    static Optional<Heading> parse(String text, Shaping shaping) {
        Matcher parts = HEADING.matcher(text);
        return parts.matches()
                        && (parts.group(2).contains(":") || !parts.group(3).contains(" "))
                ? shaping.role(parts.group(1)).filter(GROUPS::contains).map(role -> new Heading(role, parts.group(3)))
                : Optional.empty();
    }

    static Table asColumns(Table table, Shaping shaping) {
        Map<Integer, Heading> headings = new TreeMap<>();
        for (int row = 0; row < table.size(); row++) {
            int at = row;
            lone(table, row)
                    .flatMap(text -> parse(text, shaping))
                    .filter(heading -> !shaping.has(table, heading.role()))
                    .ifPresent(heading -> headings.put(at, heading));
        }
        Map<Role, String> labels = new EnumMap<>(Role.class);
        if (headings.isEmpty() && !table.titles().isEmpty()) {
            headings.putAll(titlesOfSites(table, shaping));
            if (!headings.isEmpty()) {
                labels.put(Role.SITE, Iterables.getLast(table.titles()));
                return build(table, headings, labels, shaping);
            }
        }
        for (String title : headings.isEmpty() ? List.<String>of() : table.titles()) {
            parse(title, shaping).ifPresent(heading -> labels.put(heading.role(), heading.label()));
        }
        for (int row = 0; headings.containsKey(row); row++) {
            labels.put(headings.get(row).role(), headings.get(row).label());
        }
        // A heading counts only where the first plots have one of its kind too.
        headings.values().removeIf(heading -> !labels.containsKey(heading.role()));
        return headings.isEmpty() ? table : build(table, headings, labels, shaping);
    }

    /** Tables of the same plots, each beneath a title and a header of its own, are of different sites. */
    private static Map<Integer, Heading> titlesOfSites(Table table, Shaping shaping) {
        if (shaping.has(table, Role.SITE, Role.PLAN_ID, Role.PLOT_ID) || !shaping.has(table, Role.REP, Role.BLOCK)) {
            return Map.of();
        }
        Table lines = TableDraft.linesOf(table);
        Set<Integer> aboveHeaders = IntStream.range(1, lines.size())
                .filter(line -> lines.row(line).equals(Cells.headers(table)))
                .mapToObj(line -> lines.rowNumber(line - 1))
                .collect(Collectors.toSet());
        Map<Integer, Heading> sites = new TreeMap<>();
        for (int row = 0; row < table.size(); row++) {
            Optional<String> title = aboveHeaders.contains(table.rowNumber(row)) ? lone(table, row) : Optional.empty();
            if (title.isPresent()) {
                sites.put(row, new Heading(Role.SITE, title.get()));
            }
        }
        return sites.isEmpty() || Cells.tellApart(table, shaping.labels(table)) ? Map.of() : sites;
    }

    private static Table build(Table table, Map<Integer, Heading> headings, Map<Role, String> labels, Shaping shaping) {
        List<Role> roles =
                headings.values().stream().map(Heading::role).distinct().toList();
        List<String> added = Lists.transform(roles, Role::label);
        TableDraft draft =
                new TableDraft(table, List.copyOf(Lists.newArrayList(Iterables.concat(Cells.headers(table), added))));
        for (int row = 0; row < table.size(); row++) {
            Heading heading = headings.get(row);
            if (heading != null) {
                labels.put(heading.role(), heading.label());
                continue;
            }
            for (int column = 0; column < table.headers().size(); column++) {
                draft.copy(row, column);
            }
            roles.forEach(role -> draft.write(labels.getOrDefault(role, "")));
            draft.endRow(row);
        }
        shaping.note("the headings, as in "
                + Cells.rows(table, headings.keySet().stream().mapToInt(row -> row)) + ", gave the " + Words.list(added)
                + " of the plots beneath them.");
        return draft.table();
    }

    /** The text of a row that has one cell, or a label such as "Site:" and one cell after it. */
    private static Optional<String> lone(Table table, int row) {
        String text = "";
        for (int column = 0; column < table.headers().size(); column++) {
            String cell = table.cell(row, column);
            if (!cell.isEmpty()) {
                if (!text.isEmpty() && !text.endsWith(":")) {
                    return Optional.empty();
                }
                text += cell;
            }
        }
        return Optional.of(text);
    }
}
