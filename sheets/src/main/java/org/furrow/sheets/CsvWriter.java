package org.furrow.sheets;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes CSV. */
final class CsvWriter {
    private CsvWriter() {}

    static byte[] write(List<String> headers, List<List<String>> rows) {
        StringWriter out = new StringWriter();
        try (CsvGenerator csv = new CsvFactory().createGenerator(out)) {
            csv.enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
            for (List<String> row : Iterables.concat(List.of(headers), rows)) {
                csv.writeStartArray();
                for (String cell : row) {
                    csv.writeString(InertText.protect(cell));
                }
                csv.writeEndArray();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String text = out.toString();
        // Excel needs the byte-order mark to see UTF-8. Plain ASCII goes without, since some programs trip on it.
        String mark = text.chars().allMatch(c -> c < 0x80) ? "" : "\ufeff";
        return (mark + text).getBytes(StandardCharsets.UTF_8);
    }
}
