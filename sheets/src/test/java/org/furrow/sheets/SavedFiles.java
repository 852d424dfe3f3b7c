package org.furrow.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;

/** Reads bytes as a user's file. */
final class SavedFiles {
    static final ReadOptions PLOTS = ReadOptions.defaults()
            .withExpectedHeaders(header -> Set.of("site", "plot", "entry").contains(header.key()));

    private SavedFiles() {}

    static Table read(String text) {
        return read(text.getBytes(UTF_8), PLOTS);
    }

    static Table read(byte[] bytes, ReadOptions options) {
        try {
            Path file = Files.createTempFile("sheet", ".dat");
            try {
                return Sheets.read(Files.write(file, bytes), options);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] workbook(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            fill.accept(workbook);
        }
        return out.toByteArray();
    }

    static byte[] resource(String name) {
        try {
            return Resources.toByteArray(Resources.getResource(SavedFiles.class, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An archive of names, each followed by its text. */
    static byte[] zip(String... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (int i = 0; i < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(parts[i + 1].getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The headers, then the rows. */
    static List<List<String>> cells(Table table) {
        return Stream.concat(
                        Stream.of(table.headers().stream().map(Header::text).toList()),
                        IntStream.range(0, table.size()).mapToObj(table::row))
                .toList();
    }
}
