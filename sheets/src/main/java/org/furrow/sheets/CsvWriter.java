package org.furrow.sheets;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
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
            writeRow(csv, headers);
            for (List<String> row : rows) {
                writeRow(csv, row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String text = out.toString();
        // Excel needs the byte-order mark to see UTF-8. Plain ASCII goes without, since some programs trip on it.
        String mark = text.chars().allMatch(c -> c < 0x80) ? "" : "\ufeff";
        return (mark + text).getBytes(StandardCharsets.UTF_8);
    }

    private static void writeRow(CsvGenerator csv, List<String> cells) throws IOException {
        csv.writeStartArray();
        for (String cell : cells) {
            csv.writeString(InertText.protect(cell));
        }
        csv.writeEndArray();
    }
}
