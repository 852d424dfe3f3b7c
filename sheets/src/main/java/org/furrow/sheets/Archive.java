package org.furrow.sheets;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip file: an xlsx or ods workbook, or packed tables. Its parts are found in any case, and nothing is extracted. */
final class Archive implements AutoCloseable {
    private final String file;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new LinkedHashMap<>();
    private long unpacked;

    private Archive(String file, ZipFile.Builder source) throws IOException {
        this.file = file;
        this.zip = source.get();
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            if (!part.isDirectory()) {
                parts.putIfAbsent(key(part.getName()), part);
            }
        }
    }

    static Archive of(String file, byte[] bytes) throws IOException {
        return new Archive(file, ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)));
    }

    /** Leaves the archive on disk, where photos may make it far larger than its tables. */
    static Archive of(String file, Path path) throws IOException {
        return new Archive(file, ZipFile.builder().setPath(path));
    }

    List<Table> tables(ReadOptions options) throws IOException, XMLStreamException {
        if (has("encrypted-package")
                || holds("META-INF/manifest.xml", "encryption-data")
                || parts.values().stream()
                        .anyMatch(part -> part.getGeneralPurposeBit().usesEncryption())) {
            throw Unreadable.locked(file);
        }
        if (has("xl/workbook.bin")) {
            throw Unreadable.otherKind(file, "a binary workbook (xlsb)");
        }
        boolean ods = has("content.xml");
        if (!ods && !has("_rels/.rels") && parts.keySet().stream().noneMatch(part -> part.startsWith("xl/"))) {
            return PackedTables.read(file, this, options);
        }
        for (String part : names()) {
            count(part);
        }
        Worksheets worksheets = new Worksheets(file, options);
        if (ods) {
            OdsReader.read(open("content.xml"), worksheets);
        } else {
            XlsxReader.read(this, worksheets);
        }
        return worksheets.chosen();
    }

    List<String> names() {
        return parts.values().stream().map(ZipArchiveEntry::getName).toList();
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** Whether there is such a part, with these ASCII characters near its start. */
    boolean holds(String part, String text) throws IOException {
        if (!has(part)) {
            return false;
        }
        try (InputStream in = open(part)) {
            return FileSignatures.text(in.readNBytes(FileSignatures.START)).contains(text);
        }
    }

    Xml xml(String part) throws IOException, XMLStreamException {
        return new Xml(open(part));
    }

    /** A part's contents, which count against the limit. */
    byte[] bytes(String part) throws IOException {
        count(part);
        try (InputStream in = open(part)) {
            return in.readAllBytes();
        }
    }

    /** Goes by the size that the archive declares, and then, since that may be false, by what really comes out. */
    private void count(String part) throws IOException {
        Limits.checkBytes(file, unpacked + entry(part).getSize());
        try (CheckedInputStream in = new CheckedInputStream(open(part), new CRC32())) {
            unpacked += ByteStreams.exhaust(ByteStreams.limit(in, Limits.BYTES + 1L - unpacked));
            Limits.checkBytes(file, unpacked);
            if (in.getChecksum().getValue() != entry(part).getCrc()) {
                throw new IOException(part + " does not match its checksum");
            }
        }
    }

    InputStream open(String part) throws IOException {
        return zip.getInputStream(entry(part));
    }

    private ZipArchiveEntry entry(String part) throws IOException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("There is no part " + part);
        }
        return entry;
    }

    private static String key(String part) {
        return part.replace('\\', '/').substring(part.startsWith("/") ? 1 : 0).toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
