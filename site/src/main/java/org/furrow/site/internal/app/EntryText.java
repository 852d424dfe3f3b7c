package org.furrow.site.internal.app;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.InputException;
import org.furrow.generator.EntryList;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.Sheets;
import org.furrow.support.text.NameList;

/** The field that holds the entries: a count, names with commas between, a name on each line, or a pasted table. */
final class EntryText {
    private static final String HEADER = "entry";
    private static final String PASTED = "Your list";

    private EntryText() {}

    static boolean isCount(String text) {
        return text.strip().matches("[-+]?[0-9]+");
    }

    /** The names in a text that is not a count. Of several lines, the first may be a header. */
    static List<String> names(String text) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        if (lines.size() == 1) {
            String line = lines.get(0).strip();
            if (line.matches("[0-9]{1,3}([., ][0-9]{3})+|[0-9]+\\.[0-9]+")) {
                throw new InputException("--entries takes a count in plain digits, such as 1000, not '" + line
                        + "'. If these are names, put each on a line of its own.");
            }
            // The cells of a copied row have tabs between them.
            return line.contains("\t")
                    ? Splitter.on('\t').trimResults().omitEmptyStrings().splitToList(line)
                    : NameList.COMMAS.split(line);
        }
        List<String> names = NameList.LINES.split(String.join("\n", lines));
        return names.subList(isHeader(names.get(0)) ? 1 : 0, names.size());
    }

    /** Whether the reader of entry lists would pass over this as a header. */
    private static boolean isHeader(String line) {
        String words = line.replaceAll("[^\\p{L}\\p{N}]", " ").strip();
        return !words.isEmpty()
                && read(new Upload(PASTED, Sheets.csv(List.of(words), List.of(List.of("#")))))
                                .names()
                                .size()
                        == 1;
    }

    /** The list in an uploaded file, or else in a pasted table; empty if there is neither. */
    static Optional<EntryList> list(String text, List<Upload> files) {
        if (!files.isEmpty()) {
            return Optional.of(read(files.get(0)));
        }
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        return lines.size() > 1 && lines.stream().anyMatch(line -> line.strip().contains("\t"))
                ? Optional.of(read(new Upload(PASTED, text.getBytes(StandardCharsets.UTF_8))))
                : Optional.empty();
    }

    /** The text that stands for some names. */
    static String of(List<String> names) {
        String text = NameList.LINES.join(names);
        return names.size() > 1 && names(text).equals(names) ? text : HEADER + "\n" + text;
    }

    /** A file for {@code --entries}: a workbook, since a semicolon in a name could pass for a CSV file's separator. */
    static Upload file(List<String> names) {
        return new Upload(
                "entries.xlsx",
                Sheets.xlsx(
                        "Entries", List.of(HEADER), names.stream().map(List::of).toList()));
    }

    private static EntryList read(Upload upload) {
        try {
            Path folder = Files.createTempDirectory("furrow");
            try {
                return EntryList.of(Files.write(folder.resolve(upload.name()), upload.bytes()), ReadOptions.defaults());
            } finally {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + upload.name(), e);
        }
    }
}
