package org.furrow.site.internal.app;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.furrow.generator.EntryList;
import org.furrow.sheets.Header;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.Sheets;
import org.furrow.support.files.FileReads;
import org.furrow.support.options.Syntax;
import org.furrow.support.text.NameList;

/** Entries as they are pasted into a form: a list, a row of cells, a name on each line, or a table. */
final class PastedEntries {
    private static final String HEADER = "entry";
    private static final String PASTED = "Your list";

    private PastedEntries() {}

    /** The names in a text; none in a count. Of several lines, the first may be a header. */
    static List<String> names(String text) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        if (lines.isEmpty() || Syntax.isFigure(text)) {
            return List.of();
        }
        if (lines.size() == 1) {
            String line = lines.get(0).strip();
            // The cells of a copied row have tabs between them.
            return line.contains("\t")
                    ? Splitter.on('\t').trimResults().omitEmptyStrings().splitToList(line)
                    : NameList.COMMAS.split(line);
        }
        List<String> names = NameList.LINES.split(String.join("\n", lines));
        return names.subList(EntryList.headsEntries(new Header(names.get(0))) ? 1 : 0, names.size());
    }

    /** The list in an uploaded file, or else in a pasted table; empty if there is neither. */
    static Optional<EntryList> list(String text, List<Upload> files, ReadOptions reading) {
        if (!files.isEmpty()) {
            return Optional.of(read(files.get(0), reading));
        }
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        return lines.size() > 1 && lines.stream().anyMatch(line -> line.strip().contains("\t"))
                ? Optional.of(read(new Upload(PASTED, text.getBytes(StandardCharsets.UTF_8)), ReadOptions.defaults()))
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

    private static EntryList read(Upload upload, ReadOptions reading) {
        return FileReads.of(upload.name(), () -> {
            Path folder = Files.createTempDirectory("furrow");
            try {
                return EntryList.of(Files.write(folder.resolve(upload.name()), upload.bytes()), reading);
            } finally {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        });
    }
}
