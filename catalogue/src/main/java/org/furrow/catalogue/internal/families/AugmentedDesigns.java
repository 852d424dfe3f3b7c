package org.furrow.catalogue.internal.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/**
 * Augmented block designs (Federer, 1956). The N new entries are treatments 1 to N, and the checks follow them. {@code
 * augmented-N-C-B} has C checks in each of B blocks; in {@code augmented-N-BASE} the checks form the design BASE.
 */
public final class AugmentedDesigns extends SizedFamily {
    private static final Pattern ID = Pattern.compile("augmented-" + SIZE + "-(.+)");

    public AugmentedDesigns() {
        super("augmented", 60, 4, 5);
    }

    /** Every check in every block. The blocks are not grouped in replicates. */
    @Override
    Design design(int... sizes) {
        int checks = Limit.CHECKS.require(sizes[1], 1);
        Design.Block block =
                new Design.Block(0, IntStream.rangeClosed(1, checks).boxed().toList());
        return augment(
                id(sizes),
                "complete",
                sizes[0],
                checks,
                Collections.nCopies(Limit.AUGMENTED_BLOCKS.require(sizes[2], 1), block));
    }

    /** The checks in a design of their own. */
    private Design on(Design checks, int newEntries) {
        return augment(
                id(newEntries) + "-" + checks.id(), "incomplete", newEntries, checks.treatments(), checks.blocks());
    }

    private static Design augment(String id, String adjective, int newEntries, int checks, List<Design.Block> base) {
        Limit.AUGMENTED_BLOCKS.require(base.size(), 1);
        Limit.CHECKS.require(checks, 1);
        Limit.ENTRIES.require(newEntries, 1);
        int[] shares = shares(newEntries, base);
        List<Design.Block> blocks = new ArrayList<>();
        int next = 1;
        for (int b = 0; b < base.size(); b++) {
            List<Integer> treatments = new ArrayList<>();
            for (int i = 0; i < shares[b]; i++) {
                treatments.add(next++);
            }
            base.get(b).treatments().forEach(check -> treatments.add(newEntries + check));
            blocks.add(new Design.Block(base.get(b).replicate(), treatments));
        }
        String title = "Augmented " + adjective + " blocks, " + Words.count(newEntries, "new entry", "new entries")
                + " and " + Words.count(checks, "check") + " in " + Words.count(blocks.size(), "block");
        Design design = new Design(id, title, newEntries + checks, blocks);
        Limit.PLOTS_AT_A_SITE.require(design.plots(), 1);
        return design;
    }

    /** The new entries of each block. Those left over go to the replicates in turn, to keep these even as well. */
    private static int[] shares(int newEntries, List<Design.Block> blocks) {
        Map<Integer, Integer> seen = new HashMap<>();
        int[] places = blocks.stream()
                .mapToInt(block -> seen.merge(block.replicate(), 1, Integer::sum))
                .toArray();
        List<Integer> turns = IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.comparingInt(block -> places[block]))
                .toList();
        int[] shares = new int[places.length];
        for (int entry = 0; entry < newEntries; entry++) {
            shares[turns.get(entry % shares.length)]++;
        }
        return shares;
    }

    @Override
    public Optional<Design> build(String id, Function<String, Optional<Design>> bases) {
        return base(id).flatMap(bases).map(base -> on(base, firstSize(id))).or(() -> super.build(id, bases));
    }

    @Override
    public Optional<String> base(String id) {
        return Optional.of(ID.matcher(id))
                .filter(Matcher::matches)
                .map(parts -> parts.group(1))
                .filter(base -> Character.isLetter(base.charAt(0)) && CheckedDesigns.isBase(base));
    }
}
