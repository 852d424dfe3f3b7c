package org.furrow.support.combinatorics;

import java.util.Arrays;

/**
 * The field of q = p^n elements. An element is a polynomial over the integers mod p, written as a number in base p.
 * Products go through the powers of x modulo the first primitive polynomial.
 */
final class FiniteField {
    private final int prime;
    private final int order;
    private final int[] powers;
    private final int[] logarithms;

    FiniteField(int prime, int order) {
        this.prime = prime;
        this.order = order;
        powers = new int[order - 1];
        logarithms = new int[order];
        int reduction = 1;
        while (!fillPowers(reduction)) {
            reduction++;
        }
    }

    int order() {
        return order;
    }

    int plus(int a, int b) {
        int sum = 0;
        for (int place = 1; place < order; place *= prime) {
            sum += (a / place + b / place) % prime * place;
        }
        return sum;
    }

    int times(int a, int b) {
        return a == 0 || b == 0 ? 0 : powers[(logarithms[a] + logarithms[b]) % (order - 1)];
    }

    /** Lists the powers of x when x^n equals {@code reduction}, and tells whether they are all the non-zero elements. */
    private boolean fillPowers(int reduction) {
        Arrays.fill(logarithms, -1);
        int power = 1;
        for (int exponent = 0; exponent < powers.length; exponent++) {
            if (power == 0 || logarithms[power] >= 0) {
                return false;
            }
            powers[exponent] = power;
            logarithms[power] = exponent;
            int overflow = power * prime / order;
            power = power * prime % order;
            for (int i = 0; i < overflow; i++) {
                power = plus(power, reduction);
            }
        }
        return power == 1;
    }
}
