package org.furrow.support.text;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Names as they are typed on a keyboard without accents. */
public final class Accents {
    /** The Latin letters that Unicode does not take apart into a plain letter and a mark. */
    private static final Map<String, String> SPELLINGS = Splitter.on(' ')
            .withKeyValueSeparator('=')
            .split("ł=l ø=o đ=d ð=d ħ=h ı=i ŧ=t ŋ=n ə=e ß=ss æ=ae œ=oe þ=th");

    private Accents() {}

    /** "Łódź" gives "Lodz", and "Gießen" "Giessen". Other scripts keep their letters. */
    public static String removed(String text) {
        StringBuilder plain = new StringBuilder();
        String apart = Unicode.normalized(text, Normalizer.Form.NFD);
        for (int i = 0; i < apart.length(); i++) {
            char letter = apart.charAt(i);
            String spelling = SPELLINGS.get(String.valueOf(Character.toLowerCase(letter)));
            if (spelling != null) {
                plain.append(Character.isUpperCase(letter) ? spelling.toUpperCase(Locale.ROOT) : spelling);
            } else if (letter < '\u0300' || letter > '\u036f') {
                plain.append(letter);
            }
        }
        return plain.toString();
    }
}
