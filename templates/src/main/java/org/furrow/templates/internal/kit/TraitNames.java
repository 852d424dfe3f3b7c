package org.furrow.templates.internal.kit;

import com.google.common.base.CharMatcher;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.support.text.Words;

/** The rules for traits' names, which become headers of the field book and must be told apart when it comes back. */
public final class TraitNames {
    private static final CharMatcher DROPPED_BY_THE_APP = CharMatcher.anyOf("[]`\"'");
    private static final int LONGEST = 100;
    private static final int MOST = 200;

    private TraitNames() {}

    /** The names without stray spaces. */
    public static List<String> checked(List<String> typed) {
        if (typed.size() > MOST) {
            throw new InputException("A field book takes at most " + MOST + " traits. Name fewer.");
        }
        List<String> traits = typed.stream()
                .map(name -> CharMatcher.whitespace()
                        .or(CharMatcher.javaIsoControl())
                        .trimAndCollapseFrom(name, ' '))
                .toList();
        Set<String> seen = new HashSet<>();
        for (String trait : traits) {
            Header header = new Header(trait);
            if (header.keyWithUnits().isEmpty() || trait.length() > LONGEST) {
                throw new InputException("'" + trait + "' cannot name a trait. A name needs a letter or digit, and has"
                        + " at most " + LONGEST + " characters.");
            }
            requireApart(List.of(trait), FieldBookRow.HEADERS);
            if (!seen.add(header.keyWithUnits())) {
                throw new InputException("The trait '" + trait + "' is named twice. Case, spaces and punctuation do"
                        + " not tell traits apart; give each a name of its own.");
            }
        }
        return traits;
    }

    /** Refuses a trait that would be taken for one of these columns of the field book. */
    static void requireApart(List<String> traits, List<String> columns) {
        for (String trait : traits) {
            for (String column : columns) {
                if (new Header(column).key().equals(new Header(trait).key())) {
                    throw new InputException(
                            "The trait '" + trait + "' would be taken for the field book's own column '" + column
                                    + "'. Give it another name.");
                }
            }
        }
    }

    /** A comma outside brackets is more often a list of traits than part of a name. */
    static Optional<String> listWarning(List<String> traits) {
        return traits.stream()
                .filter(trait -> trait.replaceAll("[(\\[].*[)\\]]", "").contains(","))
                .findFirst()
                .map(trait -> "'" + trait + "' was taken for one trait. For several, give --trait once for each.");
    }

    /** What the Field Book app (7.3.0) makes of these names as the workbook's headers. */
    static Optional<String> appWarning(List<String> traits) {
        String cure = " If you use the app, give it fieldbook.csv and traits.trt, and not the workbook.";
        List<String> changed = traits.stream()
                .filter(DROPPED_BY_THE_APP::matchesAnyOf)
                .map(trait -> "'" + trait + "'")
                .toList();
        return traits.stream()
                .filter("id"::equalsIgnoreCase)
                .findFirst()
                .map(id -> "The Field Book app refuses a sheet with a column named '" + id + "'." + cure)
                .or(() -> changed.isEmpty()
                        ? Optional.empty()
                        : Optional.of("The Field Book app drops square brackets, backticks and quotes from a header, as"
                                + " in " + Words.list(changed) + "." + cure));
    }
}
