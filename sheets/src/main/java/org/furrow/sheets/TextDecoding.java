package org.furrow.sheets;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text. */
final class TextDecoding {
    private static final int SAMPLE = 4096;
    private static final String END_OF_FILE = "\u001a";
    private static final char BROKEN = '\ufffd';

    /** A file's text, and whether Windows-1252 was assumed because nothing else fitted. */
    record Decoded(String text, boolean assumed) {}

    private TextDecoding() {}

    /** Goes by the byte-order mark, then by the encoding asked for, then tries UTF-16, UTF-8 and Windows-1252. */
    static Decoded decode(String name, byte[] bytes, @Nullable Charset asked) {
        Optional<Charset> known =
                marked(bytes).or(() -> Optional.ofNullable(asked)).or(() -> unmarkedUtf16(bytes));
        Optional<String> utf8 = known.isPresent() ? Optional.empty() : strictly(bytes, StandardCharsets.UTF_8);
        String text = known.isPresent()
                ? strictly(bytes, known.get())
                        .orElseThrow(() -> new SheetException(name + " is not valid " + known.get()
                                + " text. Save it again as UTF-8 CSV, or name its encoding with --encoding."))
                : utf8.or(() -> legacy(name, bytes)).orElseThrow(() -> notText(name));
        text = text.substring(text.startsWith("\ufeff") ? 1 : 0, text.length() - (text.endsWith(END_OF_FILE) ? 1 : 0));
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '\t') {
                throw notText(name);
            }
        }
        return new Decoded(text, known.isEmpty() && utf8.isEmpty());
    }

    private static Optional<Charset> marked(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return start.startsWith("\u00ef\u00bb\u00bf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** In UTF-16 every digit, separator and line end has a zero byte, always on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, SAMPLE); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 40 <= Math.min(bytes.length, SAMPLE)) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** Windows-1252, unless the file is largely UTF-8: its accents would then all be garbled for one bad byte. */
    private static Optional<String> legacy(String name, byte[] bytes) {
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        long broken = lenient.chars().filter(c -> c == BROKEN).count();
        long sound = lenient.chars().filter(c -> c > '~' && c != BROKEN).count();
        if (sound >= broken) {
            long line =
                    lenient.substring(0, lenient.indexOf(BROKEN) + 1).lines().count();
            throw new SheetException(name + " is partly UTF-8, but line " + line + " has a character that is not. Type"
                    + " it again and save as UTF-8 CSV, or name the file's encoding with --encoding.");
        }
        return strictly(bytes, Charset.forName("windows-1252"));
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static SheetException notText(String name) {
        return new SheetException(name + " is neither a workbook nor text in UTF-8, UTF-16 or Windows-1252."
                + " Save it as CSV or xlsx, or name its encoding with --encoding.");
    }
}
