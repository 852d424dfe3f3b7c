package org.furrow.sheets;

import static org.furrow.support.options.Syntax.choice;
import static org.furrow.support.options.Syntax.names;
import static org.furrow.support.options.Syntax.several;
import static org.furrow.support.options.Syntax.text;

import java.nio.charset.Charset;
import java.util.List;
import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax.Kind;

/** The options that say how a file is to be read, where the file itself does not. */
final class ReadDeclarations extends Options<ReadOptions, Void> {
    ReadDeclarations(boolean numbers) {
        group("Reading the file");
        add(
                        "sheet",
                        numbers ? several(Kind.LINES, "NAME") : text("NAME", "a name", List::of),
                        ReadOptions::withWorksheets)
                .help("The worksheet of a workbook, or the file in a zip (default: the one with the data).")
                .field("Worksheet", "Of a workbook with several." + (numbers ? " For more, one on each line." : ""));
        if (numbers) {
            add("missing", names("CODE"), ReadOptions::withMissing)
                    .help("A code for no value, such as -9, besides empty, NA, n/a, #N/A, '.', '-' and '*'.")
                    .field("Codes for no value", "Such as -9, besides NA.");
            add(
                            "decimal",
                            choice(DecimalMark.class, "As the file shows", "Point", "Comma"),
                            ReadOptions::withDecimalMark)
                    .help("The decimal mark, where numbers such as 1,234 leave it open.")
                    .field("Decimal mark", "");
        }
        add("encoding", text("NAME", "an encoding, such as windows-1251", Charset::forName), ReadOptions::withEncoding)
                .help("The encoding of a text file that is not UTF-8, UTF-16 or Windows-1252.")
                .field("Encoding", "Such as windows-1251.");
    }
}
