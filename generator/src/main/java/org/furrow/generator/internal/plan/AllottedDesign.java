package org.furrow.generator.internal.plan;

import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.Site;
import org.furrow.catalogue.Structure;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/**
 * A design with its entries: all that a family decides. From here on every family is treated alike.
 *
 * @param choice the design
 * @param entries the entries, in the order of the treatments
 * @param pools the lengths of the runs of treatments, from the first, within which entries are allotted at random
 * @param structure the units that its blocks and plots are
 * @param measures how good the design is
 * @param laid its sites, if the design is their very layout and must not be randomized further
 */
public record AllottedDesign(
        ChosenDesign choice,
        List<Entry> entries,
        List<Integer> pools,
        Structure structure,
        SitePrecision measures,
        Optional<LaidSites> laid) {
    AllottedDesign(
            ChosenDesign choice,
            List<Entry> entries,
            List<Integer> pools,
            Structure structure,
            SitePrecision measures) {
        this(choice, entries, pools, structure, measures, Optional.empty());
    }

    /** Sites, each with its own field, and the seed that they came from. */
    public record LaidSites(long seed, List<Site> sites) {}

    /** How good a design is at one site. */
    public record SitePrecision(double efficiency, int errorDf, List<Figure> figures) {}

    public Design design() {
        return choice.design();
    }

    /** Whether each replicate is a square that has every treatment in every row. Any Latin square would serve as well. */
    boolean isLatin() {
        Design design = design();
        int side = design.treatments();
        return structure.isCrossed()
                && design.blocks().size()
                        == side
                                * design.blocks()
                                        .get(design.blocks().size() - 1)
                                        .replicate()
                && design.blocks().stream().allMatch(row -> row.treatments().size() == side);
    }

    /** The unit that runs across the blocks of a replicate, as a column does across rows, if there is one. */
    Optional<Structure.Unit> across() {
        return structure.units().stream()
                .filter(unit -> unit.within().size() > 1)
                .map(crossing -> crossing.within().get(1))
                .findFirst();
    }

    /** Whether the units that cross the blocks run through all replicates. */
    boolean hasLongColumns() {
        return across().filter(unit -> unit.within().isEmpty()).isPresent();
    }

    /** The plots in each of the units that a block is divided into before it is divided into plots; 1 without those. */
    int plotsTogether() {
        Structure.Unit plot = structure.plot();
        boolean split = plot.within().size() == 1 && plot.within().get(0).label() == Structure.Label.NONE;
        return split
                ? structure.factorsOn(plot).stream()
                        .mapToInt(Designs.factorLevels(design().id())::get)
                        .reduce(1, Math::multiplyExact)
                : 1;
    }

    /** The summary for the plan, with further notes. The efficiency is rounded, so that complete blocks have exactly 1. */
    public DesignSummary summary(List<String> notes) {
        ChosenDesign said = choice.note(notes);
        List<String> alike = Names.lookAlikes(entries.stream().map(Entry::name).toList());
        if (!alike.isEmpty()) {
            said = said.warn("The entries " + alike.get(0) + " differ only by case or spacing"
                    + (alike.size() > 1 ? ", as do " + Words.count(alike.size() - 1, "more set") : "")
                    + ". They are planned as different entries.");
        }
        List<String> checks =
                entries.stream().filter(Entry::check).map(Entry::name).toList();
        if (checks.size() == 1 && checks.get(0).matches("[1-9]")) {
            said = said.warn(
                    "--checks takes names, not a count: this plan has one check, named '" + checks.get(0) + "'.");
        }
        return new DesignSummary(
                design().id(),
                design().title(),
                Numbers.tidy(measures.efficiency()),
                measures.errorDf(),
                measures.figures(),
                said.notes(),
                said.warnings());
    }
}
