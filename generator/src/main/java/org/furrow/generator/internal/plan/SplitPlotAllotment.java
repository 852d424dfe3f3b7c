package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.PlanOption;
import org.furrow.support.text.Words;

/**
 * Trials whose factors are on units of different sizes. Each treatment keeps its entry: shuffling the units of each kind is
 * the whole randomization. The efficiency factor is 1, since every contrast lies wholly in one stratum.
 */
record SplitPlotAllotment(TrialKind kind) implements Allotment {
    private static final List<String> STEMS = List.of("M", "S", "T");

    @Override
    public AllottedDesign allot(ChosenDesign choice, FamilyRequest request) {
        Design design = choice.design();
        Structure structure = Structure.ofId(design.id());
        List<Integer> sizes = Designs.factorLevels(design.id());
        int replicates = design.plots() / design.treatments();
        List<Stratum> strata = Stratum.allOf(structure, sizes);
        List<Figure> figures = new ArrayList<>();
        ChosenDesign said = choice;
        for (Stratum stratum : strata.subList(0, strata.size() - 1)) {
            int df = stratum.errorDf(replicates);
            figures.add(new Figure(
                    stratum.key() + "ErrorDf", Words.capital(stratum.adjective()) + " error degrees of freedom", df));
            if (df < FEW_ERROR_DF) {
                String compared = structure.factorsOn(stratum.unit()).isEmpty()
                        ? "test the strips' interaction"
                        : "compare the " + stratum.adjective() + " levels";
                said = said.warn("The " + stratum.adjective() + " error has " + Words.count(df, "degree")
                        + " of freedom at a site, too few to " + compared + " well. More replicates would help.");
            }
        }
        AllottedDesign.SitePrecision measures = new AllottedDesign.SitePrecision(
                1, strata.get(strata.size() - 1).errorDf(replicates), figures);
        return new AllottedDesign(said, entries(request, sizes, design), List.of(), structure, measures);
    }

    private static List<Entry> entries(FamilyRequest request, List<Integer> sizes, Design design) {
        if (request.has(PlanOption.SUBSUB) && sizes.size() < STEMS.size()) {
            throw new InputException(design.id() + " has two factors, so --subsub does not apply to it.");
        }
        List<List<String>> levels = new ArrayList<>();
        for (int count : sizes) {
            PlanOption factor = SplitPlotFamily.FACTORS.get(levels.size());
            if (request.count(factor, count) != count) {
                throw new InputException(design.id() + " takes " + count + " levels for " + factor.flag()
                        + ", but the request has " + request.count(factor) + ".");
            }
            String stem = STEMS.get(levels.size());
            levels.add(request.has(factor) ? request.names(factor) : Names.numbered(stem, count, count, List.of()));
        }
        return CrossedFactors.combinations(levels);
    }
}
