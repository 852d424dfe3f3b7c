package org.furrow.catalogue;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.catalogue.Structure.TreatmentFactor;

/**
 * Reads a structure from a design ID. A kind with two factors has their levels and then the replicates in its IDs, and
 * one size more where it is split again. A prefix such as {@code f3x2-} gives the levels of every crossed factor.
 */
final class IdStructure {
    private static final Pattern FACTORS = Pattern.compile("^f([1-9][0-9]{0,4}(?:x[1-9][0-9]{0,4}){1,15})-");
    private static final Pattern SIZES = Pattern.compile("[a-z]+((?:-[0-9]{1,9}){3,4})");

    private IdStructure() {}

    /** A lower-case ID without its prefix of factors. */
    static String base(String id) {
        return FACTORS.matcher(id).replaceFirst("");
    }

    /** The numbers of levels of its factors, if it has several. */
    static List<Integer> levels(String id) {
        Matcher crossed = FACTORS.matcher(id);
        List<Integer> sizes = sizes(id);
        return crossed.find() ? numbers(crossed.group(1), 'x') : sizes.subList(0, Math.max(0, sizes.size() - 1));
    }

    private static List<Integer> sizes(String id) {
        Matcher sized = SIZES.matcher(base(id));
        return TrialKind.ofId(id).structure().isSplit() && sized.matches() ? numbers(sized.group(1), '-') : List.of();
    }

    static Structure of(String id) {
        Structure structure = TrialKind.ofId(id).structure();
        List<Integer> sizes = sizes(id);
        if (sizes.size() == 4) {
            structure = structure.splitAgain();
        }
        Matcher crossed = FACTORS.matcher(id);
        return crossed.find() ? crossed(structure, sizes, numbers(crossed.group(1), 'x')) : structure;
    }

    /** Each factor gives way to as many of the crossed ones as make up its levels, and the last to all that are left. */
    private static Structure crossed(Structure plain, List<Integer> sizes, List<Integer> levels) {
        Structure structure = plain;
        List<Integer> left = new ArrayList<>(levels);
        for (int f = 0; f < plain.factors().size(); f++) {
            long wanted = f < sizes.size() - 2 ? sizes.get(f) : Long.MAX_VALUE;
            int count = 0;
            for (long cells = 1; cells < wanted && !left.isEmpty(); count++) {
                cells *= left.remove(0);
            }
            TreatmentFactor factor = plain.factors().get(f);
            String stem = plain.isSplit() ? factor.name() : "factor";
            if (count > 1) {
                structure = structure.factorial(
                        factor.name(),
                        IntStream.rangeClosed(1, count).mapToObj(n -> stem + n).toList());
            }
        }
        return structure;
    }

    private static List<Integer> numbers(String text, char between) {
        return Splitter.on(between)
                .omitEmptyStrings()
                .splitToStream(text)
                .map(Integer::valueOf)
                .toList();
    }
}
