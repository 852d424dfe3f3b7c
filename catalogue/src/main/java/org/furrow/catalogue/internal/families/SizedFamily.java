package org.furrow.catalogue.internal.families;

import com.google.common.primitives.Ints;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;

/** A family whose IDs are a word and then sizes, such as {@code rcb-12-4}. */
public abstract class SizedFamily implements DesignFamily {
    /** A regular expression for one size. */
    static final String SIZE = "[1-9][0-9]{0,8}";

    private static final Pattern ANY_SIZE = Pattern.compile(SIZE);

    private final String word;
    private final int[] example;

    SizedFamily(String word, int... example) {
        this.word = word;
        this.example = example.clone();
    }

    /** The design of these sizes, in the order of the ID. */
    abstract Design design(int... sizes);

    /** The design of these sizes, if its IDs have this word and that many. */
    public Optional<Design> of(String word, int... sizes) {
        return this.word.equals(word) && sizes.length == example.length ? Optional.of(design(sizes)) : Optional.empty();
    }

    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        return parse(id).map(this::design);
    }

    @Override
    public Stream<String> idsNear(String id) {
        return sizesNear(id).filter(this::exists).map(this::id);
    }

    /** The ID of an augmented design begins with its number of new entries, and its other treatments are checks. */
    @Override
    public int addedChecks(Design design) {
        boolean augmented = design.id().startsWith(word + "-")
                && TrialKind.ofId(design.id()).structure().isAugmented();
        return augmented ? design.treatments() - firstSize(design.id()) : 0;
    }

    static int firstSize(String id) {
        return Integer.parseInt(
                ANY_SIZE.matcher(id).results().findFirst().orElseThrow().group());
    }

    String id(int... sizes) {
        return word + "-" + Ints.join("-", sizes);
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
        int[] sizes = ANY_SIZE.matcher(id)
                .results()
                .mapToInt(size -> Integer.parseInt(size.group()))
                .toArray();
        return sizes.length == example.length ? Optional.of(sizes) : Optional.empty();
    }

    private boolean exists(int[] sizes) {
        try {
            design(sizes);
            return true;
        } catch (InputException impossible) {
            return false;
        }
    }
}
