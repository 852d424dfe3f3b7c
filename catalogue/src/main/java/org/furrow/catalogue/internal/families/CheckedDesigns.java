package org.furrow.catalogue.internal.families;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.Structure;
import org.furrow.support.text.Words;

/** {@code checkN-BASE} is the design BASE with N more treatments, numbered last, added to every block. */
public final class CheckedDesigns implements DesignFamily {
    private static final Pattern ID = Pattern.compile("check" + SizedFamily.SIZE + "-(.+)");

    private static Design of(Design base, int checks) {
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

    @Override
    public int addedChecks(Design design) {
        return ID.matcher(design.id()).matches() ? SizedFamily.firstSize(design.id()) : 0;
    }

    /** Whether the blocks of the design with this ID can be enlarged: they must not have been already. */
    static boolean isBase(String id) {
        return Structure.ofId(id).isBlockDesign() && !ID.matcher(id).matches();
    }

    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        return base(id).flatMap(bases).map(base -> of(base, SizedFamily.firstSize(id)));
    }

    @Override
    public Optional<String> base(String id) {
        return Optional.of(ID.matcher(id))
                .filter(Matcher::matches)
                .map(parts -> parts.group(1))
                .filter(CheckedDesigns::isBase);
    }

    @Override
    public Stream<String> idsNear(String id) {
        String base = id.substring(id.indexOf('-') + 1);
        return new Lattices().idsNear(base).map(near -> "check1-" + near);
    }
}
