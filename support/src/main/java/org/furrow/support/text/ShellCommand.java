package org.furrow.support.text;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A command that is shown to the user, quoted so that this computer's shell passes on each word as it is. */
public final class ShellCommand {
    /** A word that begins with an equals sign is expanded by zsh. */
    private static final Pattern PLAIN = Pattern.compile("(?!=)[\\w./:,=+-]+");

    private static final Pattern PLAIN_ON_WINDOWS = Pattern.compile("[\\w./:\\\\+-]+");

    private final List<String> words = new ArrayList<>(List.of("furrow"));

    private ShellCommand() {}

    /** A command such as {@code furrow plan}, to which words can be added. */
    public static ShellCommand furrow(String subcommand) {
        return new ShellCommand().word(subcommand);
    }

    /** One option with its value, as it would stand in a command. */
    public static String options(String name, String value) {
        ShellCommand command = new ShellCommand();
        command.words.clear();
        return command.option(name, value).line();
    }

    public ShellCommand word(String word) {
        words.add(word);
        return this;
    }

    /** A file that follows no option, and must not look like one. */
    public ShellCommand file(Path file) {
        return word((file.toString().startsWith("-") ? Path.of(".").resolve(file) : file).toString());
    }

    /** A value that begins with a hyphen is joined to its option, or it could be taken for another. */
    public ShellCommand option(String name, String value) {
        return value.startsWith("-")
                ? word("--" + name + "=" + value)
                : word("--" + name).word(value);
    }

    /** The line to paste: for {@code cmd} on Windows, and elsewhere for a POSIX shell. */
    public String line() {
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
