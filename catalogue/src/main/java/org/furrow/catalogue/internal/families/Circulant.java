package org.furrow.catalogue.internal.families;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/**
 * A circulant design: with the treatments set round a circle, two share a block when they stand one of the steps apart.
 *
 * <p>The ID lists the steps, as in {@code circulant-7-1.2}. More than twelve are written as a hexadecimal number whose
 * bit s - 1 stands for step s, as in {@code circulant-40-0x7ffff}.
 *
 * @param treatments n
 * @param steps different numbers from 1 to n / 2, rising
 */
record Circulant(int treatments, List<Integer> steps) {
    private static final int MOST_STEPS_LISTED = 12;
    private static final Pattern ID =
            Pattern.compile("circulant-(\\d{1,9})-(?:0x([0-9a-f]{1,125})|(\\d{1,9}(?:\\.\\d{1,9}){0,499}))");

    Circulant {
        steps = steps.stream().sorted().toList();
    }

    /** The circulant that an ID names, connected or not. */
    static Optional<Circulant> parse(String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int n = Integer.parseInt(parts.group(1));
        List<Integer> steps = parts.group(2) != null
                ? stepsOf(new BigInteger(parts.group(2), 16))
                : Splitter.on('.')
                        .splitToStream(parts.group(3))
                        .map(Integer::valueOf)
                        .toList();
        return steps.isEmpty() ? Optional.empty() : Optional.of(new Circulant(n, steps));
    }

    private static List<Integer> stepsOf(BigInteger bits) {
        return IntStream.rangeClosed(1, bits.bitLength())
                .filter(step -> bits.testBit(step - 1))
                .boxed()
                .toList();
    }

    String id() {
        String prefix = "circulant-" + treatments + "-";
        if (steps.size() <= MOST_STEPS_LISTED) {
            return prefix + Joiner.on('.').join(steps);
        }
        BigInteger bits = BigInteger.ZERO;
        for (int step : steps) {
            bits = bits.setBit(step - 1);
        }
        return prefix + "0x" + bits.toString(16);
    }

    private String title() {
        return "Circulant, " + (steps.size() == 1 ? "step " : "steps ") + Words.list(steps);
    }

    /** Each step gives a treatment two partners, but the step of half the circle gives one. */
    int replicates() {
        return steps.stream().mapToInt(step -> 2 * step == treatments ? 1 : 2).sum();
    }

    /** How many groups the treatments fall into, with no block between groups. */
    int groups() {
        return steps.stream().reduce(treatments, IntMath::gcd);
    }

    boolean hasValidSteps() {
        return steps.get(0) >= 1
                && steps.get(steps.size() - 1) <= treatments / 2
                && steps.stream().distinct().count() == steps.size();
    }

    Design design() {
        Limit.requireTwoPlot(treatments, replicates());
        if (!hasValidSteps()) {
            throw new InputException("'" + id() + "' is not a design: its steps must be different numbers from 1 to "
                    + "half the number of treatments, as in circulant-7-1.2.");
        }
        boolean[] apart = new boolean[treatments];
        for (int step : steps) {
            apart[step] = true;
            apart[treatments - step] = true;
        }
        return new Design(id(), title(), treatments, Balanced.blocks((i, j) -> apart[Math.abs(j - i)], treatments));
    }
}
