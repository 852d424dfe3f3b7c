package org.furrow.generator.internal.plan;

import java.util.List;
import java.util.regex.Pattern;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.support.text.Words;

/**
 * A treatment factor as the user gave it.
 *
 * @param name its name, which heads its column in the field book
 * @param levels its levels, in order
 */
public record NamedFactor(String name, List<String> levels) {
    private static final int LONGEST_NAME = 40;

    /** Commas, colons and equals signs part names from levels in options, and a sign in front would start a formula. */
    private static final Pattern NAME = Pattern.compile("\\p{L}[^,:=\"\\ufffd]*");

    /** The factor that is to follow these others. */
    public static NamedFactor of(String typed, List<String> typedLevels, List<NamedFactor> others) {
        String name = Words.tidy(typed);
        if (!NAME.matcher(name).matches() || name.length() > LONGEST_NAME) {
            throw new InputException("'" + name + "' cannot name a factor. A name begins with a letter, has at most "
                    + LONGEST_NAME + " characters, and no comma, colon, equals sign or quotation mark.");
        }
        String key = new Header(name).key();
        if (key.equals("subsub")
                || FieldBookRow.HEADERS.stream()
                        .anyMatch(own -> new Header(own).key().equals(key))) {
            throw new InputException("The factor '" + name + "' would be taken for one of the field book's own columns."
                    + " Give it another name.");
        }
        if (others.stream().anyMatch(other -> new Header(other.name).key().equals(key))) {
            throw new InputException("The factor '" + name + "' is named twice. Case, punctuation and units do not tell"
                    + " factors apart; give each a name of its own.");
        }
        List<String> levels = Names.levels(name + " level", typedLevels);
        if (levels.size() < 2) {
            throw new InputException("The factor '" + name
                    + "' needs at least 2 levels, with commas between them, as in" + " --factor N=0,50,100.");
        }
        return new NamedFactor(name, levels);
    }
}
