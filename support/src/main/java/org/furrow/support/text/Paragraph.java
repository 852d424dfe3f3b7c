package org.furrow.support.text;

import java.io.PrintWriter;

/** Text that is wrapped to a terminal's width. */
public final class Paragraph {
    private static final int WIDTH = 100;

    private Paragraph() {}

    /** Prints nothing if the text is empty. */
    public static void print(PrintWriter out, String indent, String text) {
        StringBuilder line = new StringBuilder();
        for (String word : plain(text).strip().split(" +", -1)) {
            if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
                out.println(indent + line);
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        if (!line.isEmpty()) {
            out.println(indent + line);
        }
    }

    /** Keeps a name from breaking a line or sending commands to the terminal. */
    public static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
