package org.furrow.sheets;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What is known of a file before it is read. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private List<String> worksheets = List.of();
    private List<String> missing = List.of();
    private @Nullable Charset encoding;
    private @Nullable DecimalMark decimalMark;
    private Predicate<Header> expected = header -> false;
    private boolean headerOptional;

    private ReadOptions() {}

    /** Everything is found from the file. */
    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /** Reads these worksheets of a workbook, named in any case. */
    public ReadOptions withWorksheets(Collection<String> names) {
        ReadOptions copy = copy();
        copy.worksheets = List.copyOf(names);
        return copy;
    }

    /** Takes these codes, such as -9, as missing values, besides the usual ones. */
    public ReadOptions withMissing(Collection<String> codes) {
        ReadOptions copy = copy();
        copy.missing = List.copyOf(codes);
        return copy;
    }

    /** Reads text in this encoding, unless a byte-order mark names another. */
    public ReadOptions withEncoding(@Nullable Charset charset) {
        ReadOptions copy = copy();
        copy.encoding = charset;
        return copy;
    }

    /** Settles how numbers such as 1,234 are read. */
    public ReadOptions withDecimalMark(@Nullable DecimalMark mark) {
        ReadOptions copy = copy();
        copy.decimalMark = mark;
        return copy;
    }

    /** Finds the worksheet, the separator and the header row by the headers that the caller knows. */
    public ReadOptions withExpectedHeaders(Predicate<Header> known) {
        ReadOptions copy = copy();
        copy.expected = known;
        return copy;
    }

    /** Takes a table without an expected header to have no header row: its headers are then all empty. */
    public ReadOptions withOptionalHeader() {
        ReadOptions copy = copy();
        copy.headerOptional = true;
        return copy;
    }

    List<String> worksheets() {
        return worksheets;
    }

    List<String> missing() {
        return missing;
    }

    @Nullable
    Charset encoding() {
        return encoding;
    }

    @Nullable
    DecimalMark decimalMark() {
        return decimalMark;
    }

    /** Whether the caller knows this header. A label such as "Site:" belongs to a title, and is none. */
    boolean expects(String cell) {
        return !cell.isEmpty() && !cell.endsWith(":") && expected.test(new Header(cell));
    }

    boolean headerOptional() {
        return headerOptional;
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.worksheets = worksheets;
        copy.missing = missing;
        copy.encoding = encoding;
        copy.decimalMark = decimalMark;
        copy.expected = expected;
        copy.headerOptional = headerOptional;
        return copy;
    }
}
