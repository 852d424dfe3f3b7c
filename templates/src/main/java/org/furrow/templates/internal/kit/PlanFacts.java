package org.furrow.templates.internal.kit;

import java.util.List;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Structure;

/**
 * What every page says of a plan, or must know to word itself.
 *
 * @param sites the number of sites in the whole plan
 * @param named whether sites need naming: there are several, or the user named the only one
 * @param plots the sown plots at a site
 * @param fillers the spare places at a site
 * @param borderPlots the plots of the border at a site
 * @param checks how many of the entries are checks
 * @param replicated whether there is more than one replicate
 * @param blocked whether a replicate, or a field without replicates, has more than one block
 * @param blockName what its blocks are called, such as "block" or "main plot"
 * @param factors the word for each treatment factor, in the order of an entry's levels
 */
public record PlanFacts(
        int sites,
        boolean named,
        int plots,
        int fillers,
        int borderPlots,
        int checks,
        boolean replicated,
        boolean blocked,
        String blockName,
        List<String> factors) {
    /** "Ames", or "Site 3" for one that has only a number. */
    static String siteTitle(String name) {
        return name.matches("\\d+") ? "Site " + name : name;
    }

    static PlanFacts of(Plan plan) {
        Structure structure = plan.kind().structure();
        Field field = plan.field();
        List<Plot> plots = plan.sites().get(0).plots();
        int places = field.rows() * field.columns();
        long replicates = plots.stream().mapToInt(Plot::replicate).distinct().count();
        long blocks = plots.stream().map(BlockNumber::of).distinct().count();
        return new PlanFacts(
                plan.sites().size(),
                plan.sites().size() > 1 || !plan.sites().get(0).name().equals("1"),
                plots.size(),
                places - plots.size(),
                (field.rows() + 2 * field.border()) * (field.columns() + 2 * field.border()) - places,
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
                        .toList());
    }
}
