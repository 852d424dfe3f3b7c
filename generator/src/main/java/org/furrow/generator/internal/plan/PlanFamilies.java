package org.furrow.generator.internal.plan;

import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Words;

/** The registry of families that can be planned. */
public final class PlanFamilies {
    private static final List<PlanFamily> ALL = List.of(
            new TwoPlotFamily(),
            new LatticeFamily(),
            new AlphaFamily(),
            new CompleteBlockFamily(),
            new RowColumnFamily(),
            new AugmentedFamily(),
            new AugmentedRowColumnFamily(),
            PrepFamily.EVERYWHERE,
            PrepFamily.SPARSE,
            SplitPlotFamily.nested(),
            SplitPlotFamily.inStrips(),
            new LatinSquareFamily(),
            new UnblockedFamily());

    private PlanFamilies() {}

    public static List<PlanFamily> all() {
        return ALL;
    }

    /** The family of this name, or the family of one that a design ID stands for. Every ID has a digit in it. */
    public static PlanFamily find(String familyOrId) {
        String name = Words.lower(familyOrId);
        if (name.chars().anyMatch(Character::isDigit)) {
            TrialKind kind = TrialKind.ofId(name);
            return new NamedDesign(
                    name, ALL.stream().filter(family -> family.plans(kind)).toList());
        }
        return ALL.stream()
                .filter(family -> family.family().name().equals(name))
                .findFirst()
                .orElseThrow(() -> unknown(name));
    }

    private static InputException unknown(String name) {
        List<String> names = ALL.stream().map(family -> family.family().name()).toList();
        Optional<String> nearest = name.isEmpty() ? Optional.empty() : Words.nearest(name, names.stream());
        return new InputException(
                nearest.map(near -> "There is no family '" + name + "'; the nearest is " + near + ". ")
                                .orElse("") + "Name a design ID or one of the families " + Words.list(names) + ".");
    }
}
