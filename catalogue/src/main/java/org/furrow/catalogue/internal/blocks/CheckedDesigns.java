package org.furrow.catalogue.internal.blocks;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.TrialKind;
import org.furrow.catalogue.internal.DesignFamily;
import org.furrow.support.text.Words;

/** {@code checkN-BASE} is the design BASE with N more treatments, numbered last, added to every block. */
public final class CheckedDesigns implements DesignFamily {
    private static final Pattern ID = Pattern.compile("check(" + IdForm.SIZE + ")-(.+)");

    private final Function<String, Optional<Design>> bases;

    CheckedDesigns(Function<String, Optional<Design>> bases) {
        this.bases = bases;
    }

    public static Design of(Design base, int checks) {
        int treatments = base.treatments() + Limit.CHECKS.require(checks, 1);
        Limit.PLOTS_AT_A_SITE.require(
                base.plots() + (long) checks * base.blocks().size(), 1);
        List<Integer> added =
                IntStream.rangeClosed(base.treatments() + 1, treatments).boxed().toList();
        return new Design(
                "check" + checks + "-" + base.id(),
                base.title() + ", with " + Words.count(checks, "check") + " in every block",
                treatments,
                base.blocks().stream()
                        .map(block -> new Design.Block(
                                block.replicate(),
                                Stream.concat(block.treatments().stream(), added.stream())
                                        .toList()))
                        .toList());
    }

    /** How many checks were added to every block of a design: 0 unless it is of this family. */
    public static int addedChecks(Design design) {
        Matcher matcher = ID.matcher(design.id());
        return matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
    }

    /** Whether the blocks of the design with this ID can be enlarged: they must not have been already. */
    static boolean isBase(String id) {
        return TrialKind.ofId(id) == TrialKind.BLOCKS && !ID.matcher(id).matches();
    }

    @Override
    public Optional<Design> build(String id) {
        Matcher matcher = ID.matcher(id);
        return matcher.matches() && isBase(matcher.group(2))
                ? bases.apply(matcher.group(2)).map(base -> of(base, Integer.parseInt(matcher.group(1))))
                : Optional.empty();
    }

    @Override
    public Stream<String> idsNear(String id) {
        String base = id.substring(id.indexOf('-') + 1);
        return new Lattices().idsNear(base).map(near -> "check1-" + near);
    }
}
