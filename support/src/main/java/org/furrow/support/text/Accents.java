package org.furrow.support.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Names as they are typed on a keyboard without accents. */
public final class Accents {
    /** The Latin letters that Unicode does not take apart into a plain letter and a mark. */
    private static final Map<Character, String> SPELLINGS = spellings("łl øo đd ðd ħh ıi ŧt ŋn əe ßss æae œoe þth");

    private Accents() {}

    private static Map<Character, String> spellings(String table) {
        Map<Character, String> spellings = new HashMap<>();
        for (String item : table.split(" ", -1)) {
            spellings.put(item.charAt(0), item.substring(1));
        }
        return Map.copyOf(spellings);
    }

    /** "Łódź" gives "Lodz", and "Gießen" "Giessen". Other scripts keep their letters. */
    public static String removed(String text) {
        StringBuilder plain = new StringBuilder();
        String apart = Normalizer.normalize(text, Normalizer.Form.NFD);
        for (int i = 0; i < apart.length(); i++) {
            char letter = apart.charAt(i);
            String spelling = SPELLINGS.get(Character.toLowerCase(letter));
            if (spelling != null) {
                plain.append(Character.isUpperCase(letter) ? spelling.toUpperCase(Locale.ROOT) : spelling);
            } else if (letter < '\u0300' || letter > '\u036f') {
                plain.append(letter);
            }
        }
        return plain.toString();
    }
}
