package org.furrow.support.options;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.furrow.support.BadInputException;
import org.furrow.support.text.NameList;
import org.furrow.support.text.Words;

/**
 * How an option's value is typed and read.
 *
 * @param kind the form that it takes on the command line and on a page
 * @param placeholder what stands for it in the help
 * @param choices the label of each word that a page offers; the empty word leaves the option out
 * @param parser reads the values typed for a flag, and throws {@link BadInputException} if it cannot
 */
public record Syntax<V>(
        Kind kind, String placeholder, Map<String, String> choices, BiFunction<String, List<String>, V> parser) {
    private static final String WHOLE = "a whole number in plain digits";

    /** The forms of a value. */
    public enum Kind {
        FLAG,
        WHOLE,
        NUMBER,
        TEXT,
        CHOICE,
        /** A file or folder of this computer, which no page may name. */
        PATH,
        /** A {@link NameList#COMMAS list}, to which a repeated option adds. */
        NAMES,
        /** The same, or no value at all. */
        OPTIONAL_NAMES,
        /** The option is repeated for each value; a page takes one on each line. */
        LINES,
        /** The option is repeated for each value; a page offers them from a sheet, line breaks and all. */
        HEADERS;

        public boolean isList() {
            return this == NAMES || this == OPTIONAL_NAMES;
        }

        public boolean repeats() {
            return isList() || this == LINES || this == HEADERS;
        }
    }

    /** No value: the option is there or not. */
    public static Syntax<Boolean> flag() {
        return new Syntax<>(Kind.FLAG, "", Map.of(), (flag, values) -> true);
    }

    public static Syntax<Integer> whole(String placeholder) {
        return single(Kind.WHOLE, placeholder, WHOLE, text -> Integer.valueOf(text.strip()));
    }

    public static Syntax<Long> longWhole(String placeholder) {
        return single(Kind.WHOLE, placeholder, WHOLE, text -> Long.valueOf(text.strip()));
    }

    public static Syntax<Double> number(String placeholder) {
        return single(Kind.NUMBER, placeholder, "a number with a decimal point, such as 2.5", Double::valueOf);
    }

    public static Syntax<Path> path(String placeholder) {
        return single(Kind.PATH, placeholder, "the name of a file or folder", Path::of);
    }

    public static Syntax<String> text(String placeholder) {
        return text(placeholder, "text", text -> text);
    }

    /** Text that {@code parser} reads, or refuses with an {@link IllegalArgumentException} for not being as wanted. */
    public static <V> Syntax<V> text(String placeholder, String wanted, Function<String, V> parser) {
        return single(Kind.TEXT, placeholder, wanted, text -> parser.apply(text.strip()));
    }

    /**
     * One of an enum's constants, written in any case and with hyphens.
     *
     * @param labels what a page calls each constant. A further one, in front, is for leaving the option out; without
     *     it, that is the same as the first constant.
     */
    public static <E extends Enum<E>> Syntax<E> choice(Class<E> type, String... labels) {
        List<String> words = Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        Map<String, String> choices = new LinkedHashMap<>();
        for (int i = 0; i < labels.length; i++) {
            choices.put(i == 0 ? "" : words.get(i + words.size() - labels.length), labels[i]);
        }
        Syntax<E> word = text(
                String.join("|", words),
                Words.either(words),
                text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_')));
        return new Syntax<>(Kind.CHOICE, word.placeholder, choices, word.parser);
    }

    public static Syntax<List<String>> names(String placeholder) {
        return several(Kind.NAMES, placeholder);
    }

    /** Values of a kind that {@link Kind#repeats}. */
    public static Syntax<List<String>> several(Kind kind, String placeholder) {
        return new Syntax<>(kind, placeholder, Map.of(), (flag, values) -> kind.isList() ? split(values) : values);
    }

    /** Whether a text is meant as one number, well written or not, and not as a name or a list. */
    public static boolean isFigure(String text) {
        return text.strip().matches("[-+]?[0-9]+|[0-9]{1,3}([., ][0-9]{3})+|[0-9]+\\.[0-9]+");
    }

    /** The names in some lists. */
    public static List<String> split(List<String> lists) {
        return lists.stream()
                .flatMap(list -> NameList.COMMAS.split(list).stream())
                .toList();
    }

    private static <V> Syntax<V> single(Kind kind, String placeholder, String wanted, Function<String, V> parser) {
        return new Syntax<>(kind, placeholder, Map.of(), (flag, values) -> {
            if (values.size() > 1) {
                throw new BadInputException(flag + " is given " + values.size() + " times. Give it once.");
            }
            try {
                return parser.apply(values.get(0));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(flag + " takes " + wanted + ", not '" + values.get(0) + "'.", e);
            }
        });
    }
}
