package org.furrow.templates.internal.kit;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Structure;

/**
 * What every page says of a plan, or must know to word itself.
 *
 * @param sites the number of sites in the whole plan
 * @param named whether sites need naming: there are several, or the user named the only one
 * @param land the places of the sites that the document covers
 * @param equalSites whether all sites of the whole plan have equally many plots
 * @param checks how many of the entries are checks
 * @param replicated whether there is more than one replicate
 * @param blocked whether a replicate, or a field without replicates, has more than one block
 * @param blockName what its blocks are called, such as "block" or "main plot"
 * @param factors the word for each treatment factor, in the order of an entry's levels
 * @param allotment in a trial of several factors, a line on each for the summary
 * @param inStrips whether the factors lie in strips that cross
 * @param splitTwice whether plots are the parts of subplots
 */
public record PlanFacts(
        int sites,
        boolean named,
        Land land,
        boolean equalSites,
        int checks,
        boolean replicated,
        boolean blocked,
        String blockName,
        List<String> factors,
        List<FactorLine> allotment,
        boolean inStrips,
        boolean splitTwice) {
    private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

    /** A factor's name, its levels, and the unit that carries one level. */
    public record FactorLine(String name, List<String> levels, String unit) {}

    /** "Ames", or "Site 3" for one that has only a number. */
    static String siteTitle(String name) {
        return DIGITS.matchesAllOf(name) ? "Site " + name : name;
    }

    /** A heading, with the site's name if it needs one. */
    public String titled(String what, String site) {
        return named ? what + ": " + siteTitle(site) : what;
    }

    /** A plot's replicate and block, where there are several: "R2 B3". */
    public String tag(Plot plot) {
        String replicate = replicated ? "R" + plot.replicate() : "";
        String initial = blockName.substring(0, 1).toUpperCase(Locale.ROOT);
        return blocked ? (replicate + " " + initial + plot.block()).strip() : replicate;
    }

    /** The sown plots at the first site that is covered. */
    public int plots() {
        return land.sites().get(0).plots();
    }

    /** The spare places there. */
    public int fillers() {
        return land.sites().get(0).fillers();
    }

    /** The plots of the border there. */
    public int borderPlots() {
        return land.sites().get(0).borderPlots();
    }

    /** The same for a document that covers other sites. */
    PlanFacts with(Land covered) {
        return new PlanFacts(
                sites,
                named,
                covered,
                equalSites,
                checks,
                replicated,
                blocked,
                blockName,
                factors,
                allotment,
                inStrips,
                splitTwice);
    }

    static PlanFacts of(Plan plan) {
        Structure structure = plan.structure();

        List<Plot> plots = plan.sites().get(0).plots();

        long replicates = plots.stream().mapToInt(Plot::replicate).distinct().count();
        long blocks = plots.stream().map(BlockNumber::of).distinct().count();
        return new PlanFacts(
                plan.sites().size(),
                plan.sites().size() > 1 || !plan.sites().get(0).name().equals("1"),
                Land.of(plan),
                plan.sites().stream().allMatch(site -> site.plots().size() == plots.size()),
                (int) plan.entries().stream().filter(Entry::check).count(),
                replicates > 1,
                blocks > replicates,
                structure.units().stream()
                        .filter(unit -> unit.label() == Structure.Label.BLOCK)
                        .map(Structure.Unit::noun)
                        .findFirst()
                        .orElse("block"),
                structure.factors().stream()
                        .map(Structure.TreatmentFactor::adjective)
                        .toList(),
                allotment(plan, structure),
                structure.isSplit()
                        && structure.units().stream()
                                .anyMatch(unit -> unit.within().size() > 1),
                !ofSubplot(structure).isEmpty());
    }

    private static List<FactorLine> allotment(Plan plan, Structure structure) {
        List<Structure.TreatmentFactor> factors = structure.factors();
        return IntStream.range(0, factors.size() > 1 ? factors.size() : 0)
                .mapToObj(f -> new FactorLine(
                        factors.get(f).name(),
                        plan.entries().stream()
                                .map(entry -> entry.levels().get(f))
                                .distinct()
                                .toList(),
                        factors.get(f).unit().noun()))
                .toList();
    }

    /** Where plots are parts of a unit that no column numbers, the places of the factors that tell such units apart. */
    static List<Integer> ofSubplot(Structure structure) {
        List<Structure.Unit> larger = structure.plot().within();
        return larger.size() == 1 && larger.get(0).label() == Structure.Label.NONE
                ? larger.get(0).fromLargest().stream()
                        .flatMap(unit -> structure.factorsOn(unit).stream())
                        .toList()
                : List.of();
    }
}
