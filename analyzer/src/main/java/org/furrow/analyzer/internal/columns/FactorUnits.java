package org.furrow.analyzer.internal.columns;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.columns.ColumnReading.Circumstance;
import org.furrow.catalogue.Structure;

/**
 * Finds the units that carry the factors. The levels of a factorial, a split-plot and a strip-plot are alike, so only
 * main plots that a column numbers, or the places of the plots, can tell them apart.
 */
final class FactorUnits {
    private static final int MOST_COMBINED = 5;
    /** FielDHub's headers for the levels in horizontal and vertical strips. */
    private static final Pattern STRIP = Pattern.compile("(?i)[hv].?strip");

    private static final String DOUBT = "Nothing shows whether some factor lay on larger plots than another.";

    private final ColumnReading reading;
    private final List<SheetColumn> factors;
    private final Grouping replicates;
    /** Factors that may share the main plots. */
    private List<SheetColumn> joint = List.of();

    /** The factors on main plots and on subplots. Any others split the subplots. With none, plots are not split. */
    private record Split(List<SheetColumn> main, List<SheetColumn> sub, boolean strips) {
        static final Split NONE = new Split(List.of(), List.of(), false);
    }

    FactorUnits(ColumnReading reading) {
        this.reading = reading;
        factors = reading.treatments();
        replicates = reading.replicates();
    }

    List<ColumnReading> find() {
        Grouping environments = reading.environments();
        if (factors.size() < 2
                || replicates.classes() == environments.classes()
                || !reading.allows(structure -> structure.isSplit() || structure.isBlockDesign())) {
            return List.of(reading);
        }
        Optional<Split> shown = shown();
        if (reading.isSplitByRoles() || reading.factors().containsValue(Role.MAIN)) {
            if (shown.filter(Split::strips).isPresent()) {
                reading.add(Circumstance.STRIPS);
            }
            return List.of(reading);
        }
        if (!reading.allows(Structure::isSplit)) {
            shown.filter(split -> !split.main().isEmpty())
                    .ifPresent(
                            split -> reading.warn(
                                    "The layout shows that " + words(split)
                                            + ", but all factors were tested against one error, because --design says so. To use the layout, leave out --design."));
            return List.of(reading);
        }
        boolean stated = reading.stated().isPresent();
        if (shown.isPresent() && !(stated && shown.get().main().isEmpty())) {
            if (!shown.get().main().isEmpty()) {
                reading.note("The layout shows that " + words(shown.get()) + ".");
            }
            return List.of(allot(reading, shown.get()));
        }
        return possible().stream()
                .map(split -> allot(reading.branch(DOUBT, words(split)), split))
                .toList();
    }

    /** Empty if nothing shows it. */
    private Optional<Split> shown() {
        if (!reading.has(Role.REP)
                && replicates.crossing(reading.entries(), reading.environments()) < RepeatedRows.COMPLETE) {
            return Optional.of(Split.NONE);
        }
        if (factors.size() == 2
                && factors.stream()
                        .allMatch(factor -> STRIP.matcher(factor.header()).matches())) {
            return Optional.of(new Split(factors.subList(0, 1), factors.subList(1, 2), true));
        }
        Grouping blocks = replicates.and(reading.by(Role.BLOCK));
        Optional<FieldOrder> field = FieldOrder.of(reading, replicates);
        if (blocks.classes() > replicates.classes()) {
            List<SheetColumn> main = factors.stream()
                    .filter(factor -> blocks.determines(factor.grouping()))
                    .toList();
            if (main.isEmpty() || main.size() == factors.size()) {
                return Optional.of(Split.NONE);
            }
            return field.flatMap(this::inField)
                    .filter(split -> split.main().equals(main) && !split.strips())
                    .or(() -> Optional.of(new Split(main, without(factors, main), false)));
        }
        return field.or(() -> FieldOrder.ofSheet(replicates)).flatMap(this::inField);
    }

    private Optional<Split> inField(FieldOrder field) {
        if (!field.isMap() && field.isSystematic(reading.entries())) {
            return Optional.empty();
        }
        List<List<SheetColumn>> compact = subsets();
        compact.removeIf(subset -> !field.isCompact(reading.together(subset)));
        if (compact.isEmpty()) {
            return Optional.of(Split.NONE);
        }
        List<List<SheetColumn>> largest = smallest(compact);
        List<SheetColumn> main = largest.get(0);
        // In a few small replicates a factor's plots often lie together by chance.
        boolean telling = replicates.and(reading.entries()).classes() - 4 * replicates.classes() >= 8;
        // Two factors that lie together only jointly may be main plots and subplots that lost plots have cut apart.
        if (main.size() > 1) {
            joint = main;
        }
        if (!telling || main.size() > 1 || largest.size() > 2 || (!field.isMap() && isInDoubt(field, main))) {
            return Optional.empty();
        }
        if (largest.size() == 2) {
            return strips(main, largest.get(1));
        }
        compact.removeIf(subset -> subset.size() == main.size());
        List<List<SheetColumn>> next = smallest(compact);
        return next.size() > 1
                ? Optional.empty()
                : Optional.of(new Split(main, without(next.isEmpty() ? factors : next.get(0), main), false));
    }

    /** Along a line, main plots in one order may only be sorted, and subplots in one order may be strips. */
    private boolean isInDoubt(FieldOrder line, List<SheetColumn> main) {
        Grouping mainPlots = reading.together(main);
        return line.isSystematic(mainPlots) || line.keepsItsPlace(reading.together(without(factors, main)), mainPlots);
    }

    /** The main strips are those that run along the rows. */
    private Optional<Split> strips(List<SheetColumn> one, List<SheetColumn> other) {
        if (!Collections.disjoint(one, other)) {
            return Optional.empty();
        }
        boolean turned = replicates.and(reading.by(Role.ROW)).determines(reading.together(other));
        return Optional.of(turned ? new Split(other, one, true) : new Split(one, other, true));
    }

    /** Some of the factors but not all, singly where they are many. */
    private List<List<SheetColumn>> subsets() {
        List<List<SheetColumn>> subsets = new ArrayList<>();
        if (factors.size() > MOST_COMBINED) {
            factors.forEach(factor -> subsets.add(List.of(factor)));
            return subsets;
        }
        for (int bits = 1; bits < (1 << factors.size()) - 1; bits++) {
            subsets.add(BitSet.valueOf(new long[] {bits}).stream()
                    .mapToObj(factors::get)
                    .toList());
        }
        return subsets;
    }

    private static List<List<SheetColumn>> smallest(List<List<SheetColumn>> sets) {
        return sets.stream()
                .filter(set -> sets.stream().noneMatch(other -> other.size() < set.size() && set.containsAll(other)))
                .toList();
    }

    private static List<SheetColumn> without(List<SheetColumn> all, List<SheetColumn> some) {
        return all.stream().filter(factor -> !some.contains(factor)).toList();
    }

    private List<Split> possible() {
        boolean strips = reading.stated().filter(ShownDesign::hasStrips).isPresent();
        List<Split> splits = new ArrayList<>(reading.stated().isEmpty() ? List.of(Split.NONE) : List.of());
        if (!joint.isEmpty()) {
            splits.add(new Split(joint, without(factors, joint), strips));
        }
        for (SheetColumn main : factors) {
            List<SheetColumn> rest = without(factors, List.of(main));
            splits.add(new Split(List.of(main), rest, strips));
            if (rest.size() == 2) {
                rest.forEach(sub -> splits.add(new Split(List.of(main), List.of(sub), strips)));
            }
        }
        if (reading.stated().isEmpty() && factors.size() == 2) {
            splits.add(new Split(factors.subList(0, 1), factors.subList(1, 2), true));
        }
        return splits;
    }

    private String words(Split split) {
        if (split.main().isEmpty()) {
            return "all combinations were randomized together";
        }
        List<SheetColumn> rest = without(without(factors, split.main()), split.sub());
        return names(split.main())
                + (split.strips()
                        ? " and " + names(split.sub()) + " lay in strips that cross"
                        : " lay on main plots, split by " + names(split.sub()))
                + (rest.isEmpty() ? "" : ", split again by " + names(rest));
    }

    private static String names(List<SheetColumn> some) {
        return String.join(" with ", Lists.transform(some, SheetColumn::quoted));
    }

    private ColumnReading allot(ColumnReading into, Split split) {
        if (split.strips()) {
            into.add(Circumstance.STRIPS);
        }
        for (SheetColumn factor : split.main().isEmpty() ? List.<SheetColumn>of() : factors) {
            into.allot(
                    factor,
                    split.main().contains(factor) ? Role.MAIN : split.sub().contains(factor) ? Role.SUB : Role.SUBSUB);
        }
        return into;
    }
}
