package org.furrow.analyzer.internal.harvest;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.support.text.Accents;

/** Recognises a name whose letters outside ASCII were typed without accents, or spoilt by a code page. */
final class LetterDamage {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** What a file that was read as Western may really have been saved in. */
    private static final List<Charset> OTHERS = Stream.of(
                    "UTF-8", "windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1257")
            .map(Charset::forName)
            .toList();

    private LetterDamage() {}

    /** Whether the name could have become this cell. */
    static boolean explains(String name, String cell) {
        if (name.chars().allMatch(letter -> letter <= '~')) {
            return false;
        }
        return CellText.folded(Accents.removed(name)).equals(CellText.folded(cell))
                || isSimplified(name, cell)
                || OTHERS.stream()
                        .anyMatch(saved -> CellText.tidy(new String(name.getBytes(saved), WESTERN))
                                .equals(cell));
    }

    /** A spreadsheet writes a letter that its code page lacks as the plain letter, or as a question mark. */
    private static boolean isSimplified(String name, String cell) {
        boolean same = name.length() == cell.length();
        for (int i = 0; same && i < name.length(); i++) {
            String was = name.substring(i, i + 1);
            String is = cell.substring(i, i + 1);
            same = is.equals(was) || (name.charAt(i) > '~' && (is.equals("?") || is.equals(Accents.removed(was))));
        }
        return same;
    }
}
