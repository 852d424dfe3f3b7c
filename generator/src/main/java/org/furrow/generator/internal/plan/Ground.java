package org.furrow.generator.internal.plan;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.InputException;
import org.furrow.support.options.Syntax;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The land of one site. Rows and columns count from 1 at its starting corner.
 *
 * @param width its own width in plots; 0 if it has none
 * @param start the corner of its first plot
 * @param skips what cannot be sown
 */
public record Ground(int width, Field.Corner start, List<Skip> skips) {
    private static final String SPAN = "([1-9][0-9]{0,3})(?:-([1-9][0-9]{0,3}))?";
    private static final Pattern SKIP = Pattern.compile("(?:r" + SPAN + ")? ?(?:c" + SPAN + ")?");

    /** A rectangle that cannot be sown, as it was typed. One without end is of whole rows or whole columns. */
    record Skip(String typed, Range<Integer> rows, Range<Integer> columns) {
        static Skip of(String typed) {
            Matcher parts = SKIP.matcher(Words.lower(typed));
            if (typed.isBlank() || !parts.matches()) {
                throw new InputException(
                        "--skip takes places such as r3c4, r1-2c1-3, a whole row r7 or a whole column c5, each with SITE= before it if it is at one site; not '"
                                + typed + "'.");
            }
            return new Skip(typed, span(parts.group(1), parts.group(2)), span(parts.group(3), parts.group(4)));
        }

        private static Range<Integer> span(@Nullable String from, @Nullable String to) {
            return from == null
                    ? Range.atLeast(1)
                    : Range.encloseAll(List.of(Integer.valueOf(from), Integer.valueOf(to == null ? from : to)));
        }
    }

    /** The ground of each site, from the values of {@code --site-width}, {@code --site-start} and {@code --skip}. */
    public static List<Ground> allOf(
            List<String> sites, List<String> widths, Field.Corner usual, List<String> starts, List<String> skips) {
        List<Integer> width = new BySite("--site-width", sites).counts(widths);
        List<Optional<String>> start = new BySite("--site-start", sites).one(starts);
        List<List<String>> skipped = new BySite("--skip", sites).all(skips);
        return IntStream.range(0, sites.size())
                .mapToObj(site -> new Ground(
                        width.get(site),
                        start.get(site)
                                .map(word -> Syntax.choice(Field.Corner.class)
                                        .parser()
                                        .apply("--site-start", List.of(word)))
                                .orElse(usual),
                        skipped.get(site).stream().map(Skip::of).toList()))
                .toList();
    }

    boolean isSkipped(int row, int column) {
        return skips.stream().anyMatch(skip -> skip.rows.contains(row) && skip.columns.contains(column));
    }

    /** The rows that are not skipped whole, rising without end. */
    IntStream rows() {
        return IntStream.iterate(1, row -> row + 1)
                .filter(row ->
                        skips.stream().noneMatch(skip -> !skip.columns.hasUpperBound() && skip.rows.contains(row)));
    }

    /** The same for columns. */
    IntStream columns() {
        return IntStream.iterate(1, column -> column + 1)
                .filter(column ->
                        skips.stream().noneMatch(skip -> !skip.rows.hasUpperBound() && skip.columns.contains(column)));
    }

    /** How many columns of a field so wide are not skipped whole. */
    int openColumns(int fieldWidth) {
        int open = skips.isEmpty()
                ? fieldWidth
                : (int) columns().takeWhile(column -> column <= fieldWidth).count();
        if (open == 0) {
            throw new InputException(
                    "--skip leaves none of the field's " + Words.count(fieldWidth, "column") + ". Skip fewer.");
        }
        return open;
    }

    List<Field.Place> skippedIn(int rows, int columns) {
        return IntStream.range(0, skips.isEmpty() ? 0 : rows * columns)
                .mapToObj(i -> new Field.Place(i / columns + 1, i % columns + 1))
                .filter(place -> isSkipped(place.row(), place.column()))
                .toList();
    }

    /** What the user should know of the field that was laid on this ground, and holds so many plots. */
    List<String> notes(Field field, int plots) {
        List<String> notes = new ArrayList<>();
        int fillers = field.rows() * field.columns() - plots - field.skipped().size();
        if (fillers > 0) {
            notes.add("The field has " + Words.count(fillers, "spare place") + ", shown on the map as "
                    + (fillers == 1 ? "a filler." : "fillers."));
        }
        List<String> outside = skips.stream()
                .filter(skip ->
                        skip.rows.lowerEndpoint() > field.rows() || skip.columns.lowerEndpoint() > field.columns())
                .map(Skip::typed)
                .toList();
        if (!outside.isEmpty()) {
            notes.add("The trial ends at row " + field.rows() + " and column " + field.columns()
                    + ", so the map does not show the skipped " + Words.list(outside) + ".");
        }
        return notes;
    }
}
