package org.furrow.catalogue;

import com.google.common.base.Joiner;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.support.text.Digest;
import org.furrow.support.text.Words;

/**
 * The part of a searched row-column design's ID that names its search: {@code row-column-V-R-AxB} or {@code latinized-V-R-AxB}, for R replicates of A rows and B columns. The digest of the rows follows it.
 */
public record RowColumnId(int entries, int replicates, int rows, int columns, boolean latinized) {
    private static final Pattern FORM =
            Pattern.compile("(row-column|latinized)-N-N-NxN-".replace("N", "([1-9][0-9]{0,5})") + Digest.PATTERN);

    /** The search that a whole lower-case ID names, if it has the form. */
    public static Optional<RowColumnId> parse(String id) {
        return Optional.of(FORM.matcher(id))
                .filter(Matcher::matches)
                .map(parts -> new RowColumnId(
                        Integer.parseInt(parts.group(2)),
                        Integer.parseInt(parts.group(3)),
                        Integer.parseInt(parts.group(4)),
                        Integer.parseInt(parts.group(5)),
                        parts.group(1).equals("latinized")));
    }

    /** The design with these rows, replicate after replicate, under the ID that they determine. */
    public Design design(List<Design.Block> blocks) {
        StringBuilder text = new StringBuilder();
        blocks.forEach(row -> text.append(row.replicate())
                .append(' ')
                .append(Joiner.on(' ').join(row.places()))
                .append('\n'));
        String title = (latinized ? "Latinized row-column design, " : "Row-column design, ")
                + Words.count(entries, "entry", "entries") + " in " + Words.count(replicates, "replicate") + " of "
                + rows + " x " + columns;
        return new Design(this + "-" + Digest.of(text), title, entries, blocks);
    }

    @Override
    public String toString() {
        return (latinized ? "latinized-" : "row-column-") + entries + "-" + replicates + "-" + rows + "x" + columns;
    }
}
