package org.furrow.site.internal.app;

import com.google.common.base.CharMatcher;
import com.google.common.io.Files;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A file from the browser, under a name that is safe in any folder. */
@SuppressWarnings("ArrayRecordComponent")
record Upload(String name, byte[] bytes) {
    private static final int LONGEST_STEM = 60;
    private static final CharMatcher UNSAFE = CharMatcher.javaIsoControl().or(CharMatcher.anyOf("<>:\"|?*"));
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    Upload {
        name = safe(name);
    }

    /** The files of a field. A field in which none was chosen sends one without a name. */
    static List<Upload> all(Context request, String field) {
        return request.uploadedFiles(field).stream()
                .filter(file -> !file.filename().isEmpty())
                .map(Upload::read)
                .toList();
    }

    private static Upload read(UploadedFile file) {
        try (InputStream in = file.content()) {
            return new Upload(file.filename(), in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the upload " + file.filename(), e);
        }
    }

    private static String safe(String sent) {
        String last = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1);
        String name = CharMatcher.anyOf(". ").trimFrom(UNSAFE.replaceFrom(last, '_'));
        if (name.isEmpty() || DEVICE.matcher(name).matches()) {
            name = "sheet" + name;
        }
        if (name.codePointCount(0, name.length()) > LONGEST_STEM) {
            // The end is kept too, because it is what tells one site's sheet from another's.
            name = name.substring(0, name.offsetByCodePoints(0, LONGEST_STEM / 2)) + "_"
                    + name.substring(name.offsetByCodePoints(name.length(), 1 - LONGEST_STEM / 2));
        }
        try {
            return Path.of(name).toString();
        } catch (InvalidPathException notInThisLocale) {
            return CharMatcher.ascii().negate().replaceFrom(name, '_');
        }
    }

    /** Its name as the second, third or later file of that name. */
    String name(int copy) {
        String extension = Files.getFileExtension(name);
        return Files.getNameWithoutExtension(name) + "-" + copy + (extension.isEmpty() ? "" : "." + extension);
    }
}
