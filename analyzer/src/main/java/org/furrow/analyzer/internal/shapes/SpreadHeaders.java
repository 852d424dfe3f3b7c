package org.furrow.analyzer.internal.shapes;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.sheets.Table;

/** Takes the headers of columns side by side apart into trait and level. */
record SpreadHeaders(Table table, Shaping shaping) {
    private static final List<String> ROMAN =
            List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");
    private static final String GAP = "[ ._-]";
    private static final String REPLICATE =
            "(?:(?:r[e\u00e9]p\\p{L}{0,9}?|repl|bl[o\u00f6]\\p{L}{1,3}?|blk|wdh|wiederholung|r|b)"
                    + "[ ._#-]{0,2}(\\d{1,2}|[ivx]{1,4})|(?:rep\\p{L}{0,9}|block)" + GAP + "([a-h]))";
    private static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Pattern REPLICATE_IN =
            Pattern.compile("(?:(.*)" + GAP + ")??" + REPLICATE + "(?:" + GAP + "(.*))?", ANY_CASE);
    private static final Pattern ORDINAL =
            Pattern.compile("(?i)\\b(\\d{1,2})(?:st|nd|rd|th|[.\u00aa\u00ba]) ?(\\p{L}+)");
    private static final Pattern NUMBERED =
            Pattern.compile("(.*?)" + GAP + "?(\\d{1,4})|(?:(.*)" + GAP + ")?([IVX]{1,4}|[A-H])");
    private static final Pattern ERROR = Pattern.compile(
            "(?:(.+)" + GAP + ")?\\(?(?:s\\.?e\\.?m?|std\\.? ?err(?:or)?|standard error)\\)?|sem?" + GAP + "(.+)",
            ANY_CASE);
    private static final Pattern MEAN = Pattern.compile("(.+)" + GAP + "(?:mean|blue)", ANY_CASE);

    /** The columns whose headers name replicates 1, 2, 3...: "R1", "Rep II", "yield_rep3", or "III" alone. */
    Optional<Spread> replicates() {
        Map<Integer, Spread.Part> parts = new TreeMap<>();
        for (int column = 0; column < table.headers().size(); column++) {
            String header = SheetCells.header(table, column);
            Matcher named = REPLICATE_IN.matcher(
                    ORDINAL.matcher(header).replaceFirst("$2 $1").replaceFirst("(?<=\\p{Ll})(?=Rep|R\\d|Block)", " "));
            List<String> rows = shaping.headerParts.getOrDefault(header, List.of());
            if (ROMAN.contains(header)) {
                parts.put(column, new Spread.Part("", number(header)));
            } else if (rows.size() == 2 && ROMAN.contains(rows.get(1)) && !named.matches()) {
                parts.put(column, new Spread.Part(rows.get(0), number(rows.get(1))));
            } else if (named.matches()) {
                String trait = Strings.nullToEmpty(named.group(1)) + " " + Strings.nullToEmpty(named.group(4));
                parts.put(column, new Spread.Part(trait.strip(), number(named.group(named.group(2) == null ? 3 : 2))));
            }
        }
        // "R1" and "R8" may be stages of growth, but "Rep 4" is a replicate even if the third was lost.
        boolean spelt = SheetCells.headers(table, List.copyOf(parts.keySet())).stream()
                .allMatch(header -> header.matches("(?i).*(rep|blo).*"));
        return Spread.of(parts).filter(spread -> spelt || countsFromOne(spread));
    }

    static boolean namesReplicate(String header) {
        return header.matches("(?iu)" + REPLICATE);
    }

    /** These columns, if each header ends in a number or letter, as "yield1", "2" and "B" do. */
    Optional<Spread> numbered(List<Integer> columns) {
        Map<Integer, Spread.Part> parts = new TreeMap<>();
        for (int column : columns) {
            Matcher named = NUMBERED.matcher(SheetCells.header(table, column));
            if (!named.matches()) {
                return Optional.empty();
            }
            int first = named.group(2) == null ? 3 : 1;
            parts.put(column, new Spread.Part(Strings.nullToEmpty(named.group(first)), number(named.group(first + 1))));
        }
        return Spread.of(parts).filter(spread -> spread.isFull() && countsFromOne(spread));
    }

    private static String number(String label) {
        String upper = label.toUpperCase(Locale.ROOT);
        if (ROMAN.contains(upper)) {
            return Integer.toString(ROMAN.indexOf(upper) + 1);
        }
        return upper.matches("[A-H]") ? Integer.toString(upper.charAt(0) - 'A' + 1) : upper.replaceFirst("^0", "");
    }

    private static boolean countsFromOne(Spread spread) {
        return IntStream.rangeClosed(1, spread.levels().size())
                .allMatch(level -> spread.levels().contains(Integer.toString(level)));
    }

    /** These columns under the levels that their headers name, with any columns of standard errors among them. */
    Optional<Spread> named(List<Integer> columns) {
        Map<Integer, Integer> errors = errors(columns);
        Map<Integer, String> means = new TreeMap<>();
        columns.stream()
                .filter(column -> !errors.containsKey(column))
                .forEach(column -> means.put(column, bare(column)));
        Map<Integer, Spread.Part> parts = new TreeMap<>(crossed(means)
                .orElseGet(() -> Maps.transformValues(means, level -> new Spread.Part("", level))));
        errors.forEach((column, mean) -> {
            Spread.Part of = Objects.requireNonNull(parts.get(mean));
            parts.put(column, new Spread.Part(of.trait() + " se", of.level()));
        });
        return Spread.of(parts);
    }

    private String bare(int column) {
        Matcher mean = MEAN.matcher(SheetCells.header(table, column));
        return mean.matches() ? mean.group(1) : SheetCells.header(table, column);
    }

    /** The column of means that each column of standard errors belongs to. A lone "SE" may be the south-east. */
    private Map<Integer, Integer> errors(List<Integer> columns) {
        Map<String, Integer> byName = new HashMap<>();
        columns.forEach(column -> byName.put(bare(column), column));
        Map<Integer, Integer> errors = new TreeMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Matcher error = ERROR.matcher(SheetCells.header(table, columns.get(i)));
            if (error.matches()) {
                String of = error.group(error.group(1) == null ? 2 : 1);
                Integer mean = of != null ? byName.get(of) : i > 0 ? columns.get(i - 1) : null;
                if (mean != null && !errors.containsKey(mean)) {
                    errors.put(columns.get(i), mean);
                }
            }
        }
        errors.values().removeIf(Set.copyOf(errors.keySet())::contains);
        return errors.size() > 1 ? errors : Map.of();
    }

    /** The parts of headers such as "yield Ames" or "Ames_yield", where each trait has most of the levels. */
    private Optional<Map<Integer, Spread.Part>> crossed(Map<Integer, String> headers) {
        for (Pattern split :
                List.of(Pattern.compile("(.+?)" + GAP + "([^(].*)"), Pattern.compile("(.+)" + GAP + "([^(].*)"))) {
            Map<Integer, List<String>> halves = new TreeMap<>();
            headers.forEach((column, header) -> {
                Matcher two = split.matcher(header);
                List<String> known = shaping.headerParts.get(header);
                if (known != null || two.matches()) {
                    halves.put(column, known != null ? known : List.of(two.group(1), two.group(2)));
                }
            });
            for (int trait = 0; trait < 2 && halves.size() == headers.size(); trait++) {
                int at = trait;
                Map<Integer, Spread.Part> parts =
                        Maps.transformValues(halves, two -> new Spread.Part(two.get(at), two.get(1 - at)));
                if (Spread.of(parts).filter(this::isByTrait).isPresent()) {
                    return Optional.of(parts);
                }
            }
        }
        return Optional.empty();
    }

    private boolean isByTrait(Spread spread) {
        return 3 * spread.columns().size()
                        > 2 * spread.levels().size() * spread.traits().size()
                && spread.levels().stream().noneMatch(this::namesTrait)
                && (spread.traits().stream().anyMatch(this::namesTrait)
                        || (spread.traits().size() > 1
                                && !areAlike(spread.all())
                                && spread.columns().columnMap().values().stream()
                                        .allMatch(own -> areAlike(own.values()))));
    }

    boolean namesTrait(String header) {
        return shaping.isTrait(header) || !TraitWords.in(header).isEmpty();
    }

    /** Whether columns may be of one trait: their usual values differ no more than those of good and poor sites. */
    boolean areAlike(Collection<Integer> columns) {
        DoubleSummaryStatistics sizes = columns.stream()
                .mapToDouble(column -> IntStream.range(0, table.size())
                        .mapToDouble(row -> Math.abs(SheetCells.roughly(table.cell(row, column))))
                        .filter(size -> !Double.isNaN(size))
                        .average()
                        .orElse(Double.NaN))
                .filter(size -> !Double.isNaN(size))
                .summaryStatistics();
        return sizes.getMax() <= 5 * sizes.getMin();
    }
}
