package org.furrow.generator.internal.search;

import java.util.List;
import org.apache.commons.math3.primes.Primes;

/**
 * A finite abelian group: the product of cyclic groups of these orders. An element is a number from 0, with one digit
 * for each factor. Its characters are numbered in the same way.
 */
record AbelianGroup(List<Integer> orders) {
    /** The cyclic group of this order and, if it is another, the product of groups of prime order. */
    static List<AbelianGroup> ofOrder(int order) {
        List<Integer> primes = Primes.primeFactors(order);
        AbelianGroup cyclic = new AbelianGroup(List.of(order));
        return primes.stream().distinct().count() == primes.size()
                ? List.of(cyclic)
                : List.of(cyclic, new AbelianGroup(List.copyOf(primes)));
    }

    int size() {
        int size = 1;
        for (int order : orders) {
            size *= order;
        }
        return size;
    }

    int plus(int x, int y) {
        return combine(x, y, 1);
    }

    int minus(int x, int y) {
        return combine(x, y, -1);
    }

    private int combine(int x, int y, int sign) {
        int result = 0;
        int place = 1;
        for (int order : orders) {
            result += place * Math.floorMod(x / place + sign * (y / place), order);
            place *= order;
        }
        return result;
    }

    /** The angle of a character at an element, in turns times the size of the group. */
    int angle(int character, int x) {
        int size = size();
        int angle = 0;
        int place = 1;
        for (int order : orders) {
            angle += (character / place % order) * (x / place % order) % order * (size / order);
            place *= order;
        }
        return angle % size;
    }
}
