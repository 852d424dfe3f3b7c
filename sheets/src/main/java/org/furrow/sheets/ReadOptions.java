package org.furrow.sheets;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.furrow.support.options.Options;
import org.furrow.support.options.Settings;
import org.jspecify.annotations.Nullable;

/** What is known of a file before it is read. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    final Values values;

    static final class Values extends Settings<Values> {
        List<String> worksheets = List.of();
        List<String> missing = List.of();

        @Nullable
        Charset encoding;

        @Nullable
        DecimalMark decimalMark;

        Predicate<Header> expected = header -> false;
        boolean headerOptional;
    }

    private ReadOptions(Values values) {
        this.values = values;
    }

    /** Everything is found from the file. */
    public static ReadOptions defaults() {
        return new ReadOptions(new Values());
    }

    /**
     * The options that fill these, for Furrow's command line and web app. No promise covers this method.
     *
     * @param numbers whether the file holds measurements, and not only names
     */
    public static Options<ReadOptions, ?> declarations(boolean numbers) {
        return new ReadDeclarations(numbers);
    }

    /** Reads these worksheets of a workbook, named in any case. */
    public ReadOptions withWorksheets(Collection<String> names) {
        return new ReadOptions(values.with(copy -> copy.worksheets = List.copyOf(names)));
    }

    /** Takes these codes, such as -9, as missing values, besides the usual ones. */
    public ReadOptions withMissing(Collection<String> codes) {
        return new ReadOptions(values.with(copy -> copy.missing = List.copyOf(codes)));
    }

    /** Reads text in this encoding, unless a byte-order mark names another. */
    public ReadOptions withEncoding(@Nullable Charset charset) {
        return new ReadOptions(values.with(copy -> copy.encoding = charset));
    }

    /** Settles how numbers such as 1,234 are read. */
    public ReadOptions withDecimalMark(@Nullable DecimalMark mark) {
        return new ReadOptions(values.with(copy -> copy.decimalMark = mark));
    }

    /** Finds the worksheet, the separator and the header row by the headers that the caller knows. */
    public ReadOptions withExpectedHeaders(Predicate<Header> known) {
        return new ReadOptions(values.with(copy -> copy.expected = known));
    }

    /** Takes a table without an expected header to have no header row: its headers are then all empty. */
    public ReadOptions withOptionalHeader() {
        return new ReadOptions(values.with(copy -> copy.headerOptional = true));
    }

    /** Whether the caller knows this header. A label such as "Site:" belongs to a title, and is none. */
    boolean expects(String cell) {
        return !cell.isEmpty() && !cell.endsWith(":") && values.expected.test(new Header(cell));
    }
}
