package org.furrow.catalogue.internal.blocks;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The form of an ID that is a word and then sizes, such as {@code rcb-12-4}. */
final class IdForm {
    /** A regular expression for one size. */
    static final String SIZE = "[1-9][0-9]{0,8}";

    private static final Pattern ANY_SIZE = Pattern.compile(SIZE);

    private final String word;
    private final int[] example;

    IdForm(String word, int... example) {
        this.word = word;
        this.example = example.clone();
    }

    String id(int... sizes) {
        return Arrays.stream(sizes).mapToObj(Integer::toString).collect(Collectors.joining("-", word + "-", ""));
    }

    /** The sizes in an ID of exactly this form. */
    Optional<int[]> parse(String id) {
        return sizesIn(id).filter(sizes -> id(sizes).equals(id));
    }

    /** The sizes in a mistyped ID, if it has the right number of them, and then those of an example. */
    Stream<int[]> sizesNear(String id) {
        return Stream.concat(sizesIn(id).stream(), Stream.of(example.clone()));
    }

    private Optional<int[]> sizesIn(String id) {
        return Optional.of(ANY_SIZE.matcher(id)
                        .results()
                        .mapToInt(size -> Integer.parseInt(size.group()))
                        .toArray())
                .filter(sizes -> sizes.length == example.length);
    }
}
