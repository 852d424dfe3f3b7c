package org.furrow.site.internal.app;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A command line, to be pasted into this computer's shell. */
final class Command {
    private static final Pattern PLAIN = Pattern.compile("[\\w./:,=+-]+");
    private static final Pattern PLAIN_ON_WINDOWS = Pattern.compile("[\\w./:\\\\+-]+");

    private final List<String> words = new ArrayList<>(List.of("furrow"));

    Command(String subcommand) {
        words.add(subcommand);
    }

    Command word(String word) {
        words.add(word);
        return this;
    }

    /** A value that begins with a hyphen is joined to its option, or it could be taken for another. */
    Command option(String name, String value) {
        return value.startsWith("-")
                ? word("--" + name + "=" + value)
                : word("--" + name).word(value);
    }

    String line() {
        return line(File.separatorChar == '\\');
    }

    String line(boolean windows) {
        return words.stream()
                .map(word -> windows ? forWindows(word) : forPosix(word))
                .collect(Collectors.joining(" "));
    }

    private static String forPosix(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Backslashes count double only before a quotation mark. */
    private static String forWindows(String word) {
        return PLAIN_ON_WINDOWS.matcher(word).matches()
                ? word
                : '"' + word.replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\"\"") + '"';
    }
}
