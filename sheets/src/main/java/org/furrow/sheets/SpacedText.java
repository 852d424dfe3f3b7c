package org.furrow.sheets;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads text whose columns are set apart by spaces. If every line has as many words as the header, each word is a cell.
 * Otherwise the columns must be aligned, and then a cell may be empty or hold spaces.
 */
final class SpacedText {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|[^ ]++");
    private static final Pattern PHRASE = Pattern.compile("[^ ](?: ?+[^ ]){0,200}+");
    private static final CharMatcher RULE = CharMatcher.anyOf("-=_+| ");
    private static final int TAB = 8;

    private record Span(int from, int to) {
        String of(String line) {
            return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                    .strip();
        }
    }

    private SpacedText() {}

    /** The file's rows; empty if its lines do not fall into columns. */
    static Optional<List<FileRow>> read(String name, String text, ReadOptions options) {
        List<String> lines = text.lines().map(SpacedText::plain).toList();
        int header = header(lines, options);
        if (header < 0) {
            return Optional.empty();
        }
        List<String> table = lines.subList(header, lines.size());
        return evenly(table, PHRASE)
                .or(() -> evenly(table, WORD))
                .or(() -> aligned(table))
                .map(cells -> {
                    FileRows rows = new FileRows(name);
                    for (int line = 0; line < lines.size(); line++) {
                        (line < header ? List.of(lines.get(line)) : cells.get(line - header)).forEach(rows::addCell);
                        rows.endRow(line + 1);
                    }
                    return rows.all();
                });
    }

    /** A line without tabs. One that only draws a rule is empty. */
    private static String plain(String line) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            plain.append(c == '\t' ? " ".repeat(TAB - plain.length() % TAB) : c == '\u00a0' ? ' ' : c);
        }
        return RULE.matchesAllOf(plain) ? "" : plain.toString();
    }

    /** The line with most expected words, else the first of the usual length; -1 if it has only one word. */
    private static int header(List<String> lines, ReadOptions options) {
        List<List<String>> top = lines.stream()
                .limit(FileRows.TOP)
                .map(line -> split(line, WORD))
                .toList();
        int[] sizes =
                top.stream().mapToInt(List::size).filter(n -> n > 0).sorted().toArray();
        int best = -1;
        long most = -1;
        for (int line = 0; line < top.size(); line++) {
            List<String> words = top.get(line);
            long expected = words.stream().filter(options::expects).count();
            long score = 10 * expected + (sizes.length > 0 && words.size() == sizes[sizes.length / 2] ? 3 : 0);
            if (words.size() > 1 && score > most && (best < 0 || expected > 0)) {
                best = line;
                most = score;
            }
        }
        return best;
    }

    private static List<String> split(String line, Pattern cell) {
        return cell.matcher(line)
                .results()
                .map(MatchResult::group)
                .map(word -> word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
                        ? word.substring(1, word.length() - 1)
                        : word)
                .toList();
    }

    /** The cells, if each line has as many. R writes the rows' numbers first, under no header. */
    private static Optional<List<List<String>>> evenly(List<String> lines, Pattern cell) {
        List<List<String>> rows =
                new ArrayList<>(lines.stream().map(line -> split(line, cell)).toList());
        List<List<String>> body =
                rows.stream().skip(1).filter(row -> !row.isEmpty()).toList();
        int width = body.isEmpty() ? 0 : body.get(0).size();
        if (width < 2 || body.stream().anyMatch(row -> row.size() != width)) {
            return Optional.empty();
        }
        if (rows.get(0).size() == width - 1
                && IntStream.range(0, body.size())
                        .allMatch(row -> body.get(row).get(0).equals(Integer.toString(row + 1)))) {
            rows.set(0, new ArrayList<>(rows.get(0)));
            rows.get(0).add(0, "");
        }
        return rows.get(0).size() == width ? Optional.of(rows) : Optional.empty();
    }

    /** The cells between the gutters that run through all lines. A gutter within a header or a name is none. */
    private static Optional<List<List<String>>> aligned(List<String> lines) {
        BitSet head = ink(lines.subList(0, 1));
        BitSet body = ink(lines.subList(1, lines.size()));
        BitSet all = (BitSet) head.clone();
        all.or(body);
        List<Span> spans = new ArrayList<>();
        for (int from = all.nextSetBit(0); from >= 0; from = all.nextSetBit(all.nextClearBit(from))) {
            Span span = new Span(from, all.nextClearBit(from));
            Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            if (last != null
                    && !(last.from == 0 && !has(head, last))
                    && (!has(head, span) || (span.from == last.to + 1 && !(has(body, span) && has(body, last))))) {
                spans.set(spans.size() - 1, new Span(last.from, span.to));
            } else {
                spans.add(span);
            }
        }
        if (spans.size() < 2 || (long) spans.size() * lines.size() > Limits.CELLS) {
            return Optional.empty();
        }
        List<List<String>> rows = lines.stream()
                .map(line -> spans.stream().map(span -> span.of(line)).toList())
                .toList();
        return rows.get(0).stream().anyMatch(header -> header.contains("  ")) ? Optional.empty() : Optional.of(rows);
    }

    private static BitSet ink(List<String> lines) {
        BitSet ink = new BitSet();
        lines.forEach(line -> IntStream.range(0, line.length())
                .filter(i -> line.charAt(i) != ' ')
                .forEach(ink::set));
        return ink;
    }

    private static boolean has(BitSet ink, Span span) {
        return !ink.get(span.from, span.to).isEmpty();
    }
}
