package org.furrow.support.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text in aligned columns. A column that is empty throughout takes no room. */
public final class TextColumns {
    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** Takes an l (left) or an r (right) for each column. */
    public TextColumns(String alignments) {
        this.alignments = alignments;
    }

    public TextColumns row(Object... cells) {
        rows.add(Arrays.stream(cells).map(String::valueOf).toList());
        return this;
    }

    public void print(PrintWriter out) {
        int[] widths = new int[alignments.length()];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                if (widths[i] == 0) {
                    continue;
                }
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append("  ").append(alignments.charAt(i) == 'l' ? row.get(i) + padding : padding + row.get(i));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
