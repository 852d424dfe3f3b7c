package org.furrow.templates.internal.pdf;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.furrow.catalogue.InputException;

/**
 * Makes QR codes that still read with a quarter of them under mud.
 *
 * <p>Of its eight masks a code takes the one with the least penalty (ISO/IEC 18004). ZXing builds and scores all eight,
 * module by module, which is most of a label's time. But two masks differ in the same modules whatever the text. So ZXing
 * builds the first, and all are scored here, a line of modules at a time.
 */
final class QrCodes {
    private static final int MASKS = 8;
    /** Dark, light, three dark, light, dark: what a scanner takes for a corner. */
    private static final int CORNER = 0b1011101;

    private static final int CORNER_LENGTH = 7;
    /** By the size of the code, the {@linkplain #lines lines} in which each mask differs from the first. */
    private static final Map<Integer, long[][]> DIFFERENCES = new ConcurrentHashMap<>();

    private QrCodes() {}

    static ByteMatrix of(String text) {
        ByteMatrix code = masked(text, 0);
        int size = code.getWidth();
        if (size >= Long.SIZE) {
            return encode(text, Map.of());
        }
        long[] first = lines(code);
        long[] best = first;
        int least = Integer.MAX_VALUE;
        for (long[] difference : DIFFERENCES.computeIfAbsent(size, unseen -> differences(text, first))) {
            long[] lines = differing(first, difference);
            int penalty = alongLines(lines, 0, size) + alongLines(lines, size, size) + ofAreas(lines, size);
            if (penalty < least) {
                least = penalty;
                best = lines;
            }
        }
        for (int y = 0; y < size; y++) {
            byte[] row = code.getArray()[y];
            for (int x = 0; x < size; x++) {
                row[x] = (byte) ((best[y] >>> x) & 1);
            }
        }
        return code;
    }

    private static long[][] differences(String text, long[] first) {
        return IntStream.range(0, MASKS)
                .mapToObj(mask -> differing(first, lines(masked(text, mask))))
                .toArray(long[][]::new);
    }

    private static long[] differing(long[] some, long[] others) {
        long[] lines = some.clone();
        for (int i = 0; i < lines.length; i++) {
            lines[i] ^= others[i];
        }
        return lines;
    }

    /** The rows and then the columns, with a bit for each dark module. */
    private static long[] lines(ByteMatrix code) {
        int size = code.getWidth();
        long[] lines = new long[2 * size];
        for (int y = 0; y < size; y++) {
            byte[] row = code.getArray()[y];
            for (int x = 0; x < size; x++) {
                lines[y] |= (long) row[x] << x;
                lines[size + x] |= (long) row[x] << y;
            }
        }
        return lines;
    }

    /** A run of 5 + k like modules costs 3 + k; a false corner beside four light modules costs 40. */
    private static int alongLines(long[] lines, int from, int size) {
        long all = (1L << size) - 1;
        int penalty = 0;
        for (int i = from; i < from + size; i++) {
            long dark = lines[i];
            long light = ~dark & all;
            long fives = startsOfFour(~(dark ^ (dark >>> 1)) & (all >>> 1));
            long corners = all;
            for (int k = 0; k < CORNER_LENGTH; k++) {
                corners &= (((CORNER >>> k) & 1) == 1 ? dark : light) >>> k;
            }
            long clear = startsOfFour(light);
            penalty += Long.bitCount(fives)
                    + 2 * Long.bitCount(fives & ~(fives << 1))
                    + 40 * Long.bitCount(corners & ((clear << 4) | (clear >>> CORNER_LENGTH)));
        }
        return penalty;
    }

    private static long startsOfFour(long bits) {
        return bits & (bits >>> 1) & (bits >>> 2) & (bits >>> 3);
    }

    /** Each square of four like modules costs 3; each 5% that the dark share lies from a half costs 10. */
    private static int ofAreas(long[] rows, int size) {
        int squares = 0;
        int dark = Long.bitCount(rows[0]);
        for (int y = 1; y < size; y++) {
            long asAbove = ~(rows[y] ^ rows[y - 1]);
            long asBeside = ~(rows[y] ^ (rows[y] >>> 1));
            squares += Long.bitCount(asAbove & (asAbove >>> 1) & asBeside & ((1L << (size - 1)) - 1));
            dark += Long.bitCount(rows[y]);
        }
        return 3 * squares + 10 * (Math.abs(2 * dark - size * size) * 10 / (size * size));
    }

    private static ByteMatrix masked(String text, int mask) {
        return encode(text, Map.of(EncodeHintType.QR_MASK_PATTERN, mask));
    }

    private static ByteMatrix encode(String text, Map<EncodeHintType, Integer> hints) {
        try {
            return Encoder.encode(text, ErrorCorrectionLevel.Q, hints).getMatrix();
        } catch (WriterException e) {
            throw new InputException("A template's data-qr holds more text than a QR code can. Shorten it.", e);
        }
    }
}
