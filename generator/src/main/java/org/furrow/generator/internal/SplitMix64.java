package org.furrow.generator.internal;

import java.util.Collections;
import java.util.List;

/**
 * The SplitMix64 generator of Steele, Lea and Flood (2014). It is written out here, with its bounded draw and its
 * shuffle, because a seed must give the same plan under every JDK and library version.
 */
public final class SplitMix64 {
    /** The name under which plans record this generator. */
    public static final String NAME = "SplitMix64";

    private long state;

    public SplitMix64(long seed) {
        state = seed;
    }

    /** The next 64 random bits. */
    public long nextLong() {
        state += 0x9e3779b97f4a7c15L;
        long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Uniform on 0 to {@code bound - 1}, without bias (Lemire, 2019). */
    public int nextInt(int bound) {
        long product = (nextLong() >>> 32) * bound;
        while ((product & 0xffffffffL) < bound && (product & 0xffffffffL) < (1L << 32) % bound) {
            product = (nextLong() >>> 32) * bound;
        }
        return (int) (product >>> 32);
    }

    /** A new generator, seeded from this one. */
    public SplitMix64 split() {
        return new SplitMix64(nextLong());
    }

    /** Puts a list in random order (Fisher and Yates). */
    public void shuffle(List<?> list) {
        for (int i = list.size() - 1; i > 0; i--) {
            Collections.swap(list, i, nextInt(i + 1));
        }
    }
}
