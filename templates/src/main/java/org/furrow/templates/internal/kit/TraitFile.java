package org.furrow.templates.internal.kit;

import com.google.common.base.CharMatcher;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.support.text.Words;

/**
 * The Field Book app's list of traits, in the CSV form of its {@code .trt} files. The app (7.3.0) knows that form by the
 * word "trait" in the first line, and takes the columns by position. It shows names exactly as they are written, so
 * unlike a sheet this has no apostrophe before a name such as {@code -N}.
 */
final class TraitFile {
    private static final String HEADER = line(
            List.of("trait,format,defaultValue,minimum,maximum,details,categories,isVisible,realPosition".split(",")));

    private final List<String> traits;
    private final Map<String, TraitFormat> formats = new HashMap<>();

    /** Each format reads {@code NAME=FORMAT}. A trait without one is numeric. */
    TraitFile(List<String> traits, List<String> typedFormats) {
        this.traits = traits;
        for (String typed : typedFormats) {
            int sign = typed.lastIndexOf('=');
            if (sign < 0) {
                throw new InputException("'" + typed + "' does not say which trait has which format. Write it as"
                        + " NAME=FORMAT, such as flowering=date.");
            }
            String trait = find(typed.substring(0, sign));
            if (formats.put(trait, TraitFormat.of(typed.substring(sign + 1))) != null) {
                throw new InputException("The trait '" + trait + "' has two formats. Give it one.");
            }
        }
    }

    /** A trait may be named in any case, and without its units if that tells it from the others. */
    private String find(String name) {
        String key = new Header(name).keyWithUnits();
        for (Function<Header, String> spelling : List.<Function<Header, String>>of(Header::keyWithUnits, Header::key)) {
            List<String> found = traits.stream()
                    .filter(trait -> spelling.apply(new Header(trait)).equals(key))
                    .toList();
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        throw new InputException("'" + name + "' has a format, but is not one of the traits. Write the same name in"
                + " --trait and --trait-format.");
    }

    byte[] bytes() {
        StringBuilder text = new StringBuilder(HEADER);
        int position = 0;
        for (String trait : traits) {
            TraitFormat format = format(trait);
            text.append(line(List.of(
                    trait,
                    format.name(),
                    "",
                    format.minimum(),
                    format.maximum(),
                    format.minimum().isEmpty() ? "" : format.minimum() + " to " + format.maximum(),
                    format.categories(),
                    "true",
                    Integer.toString(++position))));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The app's table export looks a trait up by a name with its quotes doubled, and so does not find it. */
    Optional<String> warning() {
        List<String> quoted = traits.stream()
                .filter(trait -> format(trait).isStoredAsJson()
                        && CharMatcher.anyOf("'\"").matchesAnyOf(trait))
                .map(trait -> "'" + trait + "'")
                .toList();
        return quoted.isEmpty()
                ? Optional.empty()
                : Optional.of("The Field Book app's table export can garble dates and categories under a name with a"
                        + " quote or an apostrophe. Rename " + Words.list(quoted) + ", or use the database export.");
    }

    private TraitFormat format(String trait) {
        return formats.getOrDefault(trait, TraitFormat.NUMERIC);
    }

    private static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(",", "", "\n"));
    }
}
