package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.PlanOption;
import org.furrow.support.text.Words;

/** Trials of replicated entries: in complete or incomplete blocks, in rows and columns, or without blocks. */
record BlockAllotment(TrialKind kind) implements Allotment {

    @Override
    public AllottedDesign allot(ChosenDesign choice, FamilyRequest request) {
        boolean enlarge = request.has(PlanOption.CHECK_IN_EVERY_BLOCK) && Designs.addedChecks(choice.design()) == 0;
        ChosenDesign whole =
                enlarge ? choice.enlarged("check" + request.count(PlanOption.CHECK_IN_EVERY_BLOCK)) : choice;
        Design design = whole.design();
        int added = Designs.addedChecks(design);
        EntryNames names = EntryNames.ofBlocks(request);
        List<Entry> entries = new RepeatedEntries(request).ordered(names.entries(design, added));
        List<Integer> pools = RepeatedEntries.pools(design, design.treatments() - added);
        return new AllottedDesign(
                cautioned(
                        whole.note(names.notes()).note(repeats(design, entries, pools)),
                        request.sites().size()),
                entries,
                Stream.concat(pools.stream(), Stream.of(added)).toList(),
                TrialKind.ofId(design.id()).structure(),
                measures(design, whole.efficiency(), added));
    }

    private static List<String> repeats(Design design, List<Entry> entries, List<Integer> pools) {
        if (pools.size() == 1) {
            return List.of();
        }
        int[] plots = RepeatedEntries.replications(design);
        List<String> more = IntStream.range(pools.get(0), entries.size())
                .mapToObj(t -> entries.get(t).name() + " has " + plots[t])
                .toList();
        return List.of("At a site, " + Words.list(more) + " plots; each other entry has " + plots[0] + ".");
    }

    private static ChosenDesign cautioned(ChosenDesign choice, int sites) {
        int df = choice.design().errorDf();
        if (df == 0 && sites > 1) {
            return choice.note("A site on its own has no error degrees of freedom. Entries are compared across sites,"
                    + " where the error cannot be told from the entry-by-site interaction.");
        }
        if (df == 0) {
            return choice.warn("The design has no error degrees of freedom, so it can give no test and no standard"
                    + " error. Add replicates or sites, or use 'furrow plan augmented'.");
        }
        return df >= FEW_ERROR_DF
                ? choice
                : choice.warn("The design has only " + Words.count(df, "error degree") + " of freedom at a site, so"
                        + " its tests and standard errors will be rough. More replicates would help.");
    }

    private static AllottedDesign.SitePrecision measures(Design design, double efficiency, int addedChecks) {
        if (efficiency == 0) {
            throw new InputException(design.id() + " is disconnected: some of its entries could never be compared.");
        }
        List<Figure> figures = new ArrayList<>();
        if (addedChecks == 0) {
            figures.add(new Figure(
                    "seDifference",
                    "Standard error of a difference, on average (sigma)",
                    Math.sqrt(Comparison.meanVariance(design, efficiency, design.treatments()))));
        }
        return new AllottedDesign.SitePrecision(efficiency, design.errorDf(), figures);
    }
}
