package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.PlanOption;
import org.furrow.support.text.Words;

/**
 * Trials with one factor on main plots and another on their subplots. Each treatment keeps its entry: shuffling the
 * main plots and the subplots within each is the whole randomization. The efficiency factor is 1, since every contrast
 * lies wholly in one stratum.
 */
final class SplitPlotAllotment implements Allotment {

    @Override
    public TrialKind kind() {
        return TrialKind.SPLIT_PLOT;
    }

    @Override
    public AllottedDesign allot(ChosenDesign choice, FamilyRequest request) {
        Design design = choice.design();
        int subLevels = design.blocks().get(0).treatments().size();
        int mainLevels = design.treatments() / subLevels;
        int replicates = design.blocks().size() / mainLevels;
        List<Entry> entries = new ArrayList<>();
        List<String> subs = levels(request, PlanOption.SUB, "S", subLevels, design);
        for (String main : levels(request, PlanOption.MAIN, "M", mainLevels, design)) {
            for (String sub : subs) {
                entries.add(new Entry(entries.size() + 1, main + ":" + sub, false, main, sub));
            }
        }
        int mainDf = (mainLevels - 1) * (replicates - 1);
        AllottedDesign.SitePrecision measures = new AllottedDesign.SitePrecision(
                1,
                mainLevels * (subLevels - 1) * (replicates - 1),
                List.of(new Figure("mainPlotErrorDf", "Main-plot error degrees of freedom", mainDf)));
        ChosenDesign said = mainDf >= FEW_ERROR_DF
                ? choice
                : choice.warn("The main-plot error has " + Words.count(mainDf, "degree") + " of freedom at a site, too"
                        + " few to compare the main-plot levels well. More replicates would help.");
        return new AllottedDesign(said, entries, List.of(), kind().structure(), measures);
    }

    private static List<String> levels(
            FamilyRequest request, PlanOption factor, String stem, int count, Design design) {
        if (request.count(factor, count) != count) {
            throw new InputException(design.id() + " takes " + count + " levels for " + factor.flag()
                    + ", but the request has " + request.count(factor) + ".");
        }
        return request.has(factor) ? request.names(factor) : Names.numbered(stem, count, count, List.of());
    }
}
