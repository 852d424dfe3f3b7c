package org.furrow.catalogue.internal.families;

import com.google.common.base.Verify;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.AssociationScheme;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Limit;
import org.furrow.support.combinatorics.Adjacency;

/** The constructions of connected {@linkplain Pbibd two-class PBIBDs}. Up to 12 treatments there are no others. */
public final class Pbibds implements DesignFamily {
    private static final Pattern TREATMENTS = Pattern.compile("\\D*(\\d{1,4})(?:\\D.*)?");
    private static final List<IntFunction<Stream<Pbibd>>> TYPES = List.of(
            Pbibds::groupDivisible,
            Pbibds::triangular,
            Pbibds::latinSquare,
            Pbibds::paley,
            Pbibds::clebsch,
            Pbibds::hoffmanSingleton);

    /** The constructions of a size. */
    public static List<Design> of(int treatments, int replicates) {
        return of(treatments)
                .filter(pbibd -> pbibd.replicates() == replicates)
                .map(Pbibd::design)
                .toList();
    }

    /** Every construction for this many treatments. */
    static Stream<Pbibd> of(int treatments) {
        return TYPES.stream().flatMap(type -> type.apply(treatments));
    }

    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        return ofSizeIn(id).filter(pbibd -> pbibd.id().equals(id)).findFirst().map(Pbibd::design);
    }

    @Override
    public Stream<String> idsNear(String id) {
        return ofSizeIn(id).map(Pbibd::id);
    }

    private static Stream<Pbibd> ofSizeIn(String id) {
        Matcher size = TREATMENTS.matcher(id);
        int n = size.matches() ? Integer.parseInt(size.group(1)) : 0;
        return n < 4 || !Limit.allowsTwoPlot(n, 2) ? Stream.empty() : of(n);
    }

    /** Treatments in equal groups meet those of the other groups. The complement is not connected. */
    private static Stream<Pbibd> groupDivisible(int n) {
        return IntStream.rangeClosed(2, n / 2)
                .filter(groups -> n % groups == 0)
                .mapToObj(groups -> Pbibd.of(
                        "divisible",
                        "Group divisible PBIBD, " + groups + " groups of " + n / groups,
                        n,
                        (i, j) -> i % groups != j % groups));
    }

    /** Treatments are the pairs of m symbols, and meet when they share a symbol. With m = 4 it is group divisible. */
    private static Stream<Pbibd> triangular(int n) {
        int m = IntMath.sqrt(2 * n, RoundingMode.CEILING);
        if (m < 5 || m * (m - 1) != 2 * n) {
            return Stream.empty();
        }
        List<Long> symbols = new ArrayList<>();
        for (int a = 0; a < m; a++) {
            for (int b = a + 1; b < m; b++) {
                symbols.add((1L << a) | (1L << b));
            }
        }
        return withComplement(Pbibd.of(
                "triangular",
                "Triangular PBIBD on " + m + " symbols",
                n,
                (i, j) -> (symbols.get(i) & symbols.get(j)) != 0));
    }

    /**
     * Treatments fill a square of side k, and meet when they share a row, a column, or a letter in one of the Latin
     * squares row + a column (mod k). These are orthogonal for every a below the least prime factor of k. For a prime k,
     * the complements repeat the parameters of the designs themselves.
     */
    private static Stream<Pbibd> latinSquare(int n) {
        int k = IntMath.sqrt(n, RoundingMode.FLOOR);
        if (k < 3 || k * k != n) {
            return Stream.empty();
        }
        int leastFactor =
                IntStream.rangeClosed(2, k).filter(p -> k % p == 0).findFirst().orElseThrow();
        return IntStream.rangeClosed(2, Math.min(leastFactor + 1, k - 1))
                .mapToObj(groupings -> Pbibd.of(
                        "latin",
                        "Latin-square type PBIBD, L" + groupings + " of side " + k,
                        n,
                        (i, j) -> i % k == j % k
                                || IntStream.range(0, groupings - 1)
                                        .anyMatch(a -> (i / k - j / k + a * (i - j)) % k == 0)))
                .flatMap(pbibd -> leastFactor == k ? Stream.of(pbibd) : withComplement(pbibd));
    }

    /** For a prime n = 4t + 1, treatments meet when they differ by a square. It is its own complement. */
    private static Stream<Pbibd> paley(int n) {
        if (n % 4 != 1 || !IntMath.isPrime(n)) {
            return Stream.empty();
        }
        BitSet squares = new BitSet(n);
        IntStream.range(1, n).forEach(x -> squares.set(x * x % n));
        return Stream.of(Pbibd.of("paley", "Cyclic (Paley) PBIBD", n, (i, j) -> squares.get(Math.abs(i - j))));
    }

    /** Treatments are the words of four bits, and meet when they differ in one bit or in all. */
    private static Stream<Pbibd> clebsch(int n) {
        return n == 16
                ? withComplement(Pbibd.of("clebsch", "Clebsch PBIBD", n, (i, j) -> Integer.bitCount(i ^ j) % 3 == 1))
                : Stream.empty();
    }

    /** Five pentagons and five pentagrams; corner x of pentagon p meets corner p q + x of pentagram q. */
    private static Stream<Pbibd> hoffmanSingleton(int n) {
        Adjacency pairs = (i, j) -> {
            int low = Math.min(i, j);
            int high = Math.max(i, j);
            if (low / 25 != high / 25) {
                return (low / 5 * (high / 5) + low - high) % 5 == 0;
            }
            return low / 5 == high / 5 && Math.min(high - low, 5 - high + low) == 1 + low / 25;
        };
        return n == 50 ? withComplement(Pbibd.of("hoffman", "Hoffman-Singleton PBIBD", n, pairs)) : Stream.empty();
    }

    private static Stream<Pbibd> withComplement(Pbibd pbibd) {
        return Stream.of(pbibd, pbibd.complement());
    }

    /**
     * A partially balanced design in blocks of two: first associates meet once and second associates never. Its ID is
     * its type, treatments and replicates; a final c marks a complement, which swaps the classes.
     */
    record Pbibd(String id, String title, int treatments, int replicates, Adjacency pairs) {
        static Pbibd of(String type, String title, int treatments, Adjacency pairs) {
            int replicates = (int)
                    IntStream.range(1, treatments).filter(j -> pairs.meet(0, j)).count();
            return new Pbibd(type + "-" + treatments + "-" + replicates, title, treatments, replicates, pairs);
        }

        Pbibd complement() {
            int others = treatments - 1 - replicates;
            return new Pbibd(
                    id.substring(0, id.lastIndexOf('-') + 1) + others + "c",
                    title + ", complement",
                    treatments,
                    others,
                    (i, j) -> !pairs.meet(i, j));
        }

        /** Builds the blocks and checks them against the definition. */
        Design design() {
            Limit.requireTwoPlot(treatments, replicates);
            Design design = new Design(id, title, treatments, Balanced.blocks(pairs, treatments));
            Verify.verify(AssociationScheme.of(design).isPresent(), "%s is not partially balanced", id);
            return design;
        }
    }
}
