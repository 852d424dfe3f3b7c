package org.furrow.support.text;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * The short digest that ends an ID: a letter, then seven letters or digits. It leaves out 0, 1, i, l and o, which are
 * misread on paper, and u; the leading letter keeps a spreadsheet from taking it for a number.
 */
public final class Digest {
    /** A regular expression for a digest. */
    public static final String PATTERN = "[a-z][a-z2-9]{7}";

    /** A lower-case ID that ends in a digest. */
    public static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9._-]*-" + PATTERN);

    private static final String LETTERS = "abcdefghjkmnpqrstvwxyz";
    private static final String SYMBOLS = LETTERS + "23456789";
    private static final int LENGTH = 8;

    private Digest() {}

    /** The digest of a text, from the first 63 bits of its SHA-256. */
    public static String of(CharSequence text) {
        long bits = Hashing.sha256().hashString(text, StandardCharsets.UTF_8).asLong() >>> 1;
        StringBuilder digest = new StringBuilder();
        for (int i = 0; i < LENGTH; i++) {
            String alphabet = i == 0 ? LETTERS : SYMBOLS;
            digest.append(alphabet.charAt((int) (bits % alphabet.length())));
            bits /= alphabet.length();
        }
        return digest.toString();
    }

    /** An {@link #ID} without its last digest. */
    public static String stem(String id) {
        return id.substring(0, id.lastIndexOf('-'));
    }
}
