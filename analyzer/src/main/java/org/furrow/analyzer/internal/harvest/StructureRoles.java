package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.catalogue.Structure.Unit;

/**
 * The columns that a trial's structure asks of a sheet.
 *
 * @param levels the name of each treatment factor, which finds its column
 * @param crossed the columns of blocking units that cross, all of which are needed
 * @param nested those of the other blocking units, from the largest; without crossed ones, a sheet needs a replicate or a block
 */
record StructureRoles(List<String> levels, List<Role> crossed, List<Role> nested) {
    static StructureRoles of(Structure structure) {
        List<Role> crossed = new ArrayList<>();
        List<Role> nested = new ArrayList<>();
        for (Unit unit : structure.blocking()) {
            if (unit.label() == Label.NONE) {
                // Where strips cross, their levels tell the piece that is split again.
                continue;
            }
            boolean crosses = structure.isCrossed() && structure.plot().within().contains(unit);
            (crosses ? crossed : nested)
                    .add(
                            unit.label() == Label.REPLICATE
                                    ? Role.REP
                                    : Role.of(unit.label().name()));
        }
        // A long column is numbered as the columns that it is made of.
        nested.removeAll(crossed);
        return new StructureRoles(
                structure.factors().stream().map(TreatmentFactor::name).toList(), crossed, nested);
    }

    /** Whether an entry is a combination of levels, written with colons between them. */
    boolean hasFactors() {
        return levels.size() > 1;
    }

    /** The levels in an entry's name. Those that it lacks are empty, from the first. */
    List<String> levelsIn(String entry) {
        List<String> found = new ArrayList<>(List.of(entry.split(":", levels.size())));
        found.addAll(0, Collections.nCopies(levels.size() - found.size(), ""));
        return found;
    }

    /** Whether a sheet's blocks are its replicates: it names no others, and the trial has no blocks within them. */
    boolean takesBlocksForReplicates(Sheet sheet) {
        return nested.equals(List.of(Role.REP)) && !sheet.has(Role.REP) && sheet.has(Role.BLOCK);
    }

    /** Whether every plot must lie in a replicate or a block. */
    boolean needsBlocks() {
        return !nested.isEmpty() && crossed.isEmpty();
    }

    /** Whether only its own number or place tells a plot from the others of its entry. */
    boolean isUnblocked() {
        return nested.isEmpty() && crossed.isEmpty();
    }

    /** The columns that a sheet must have and does not. */
    List<String> lacking(Sheet sheet) {
        List<Role> units = new ArrayList<>(crossed);
        if (needsBlocks() && !sheet.has(Role.REP) && !sheet.has(Role.BLOCK)) {
            units.add(nested.get(nested.size() - 1));
        }
        boolean inEntry = sheet.has(Role.ENTRY)
                && (!hasFactors() || sheet.cell(0, Role.ENTRY).contains(":"));
        return Stream.concat(
                        levels.stream().filter(factor -> !inEntry && !sheet.hasFactor(factor)),
                        units.stream().filter(role -> !sheet.has(role)).map(Role::label))
                .toList();
    }
}
