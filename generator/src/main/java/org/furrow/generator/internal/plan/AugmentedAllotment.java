package org.furrow.generator.internal.plan;

import java.util.List;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Words;

/**
 * Trials of unreplicated new entries among replicated checks.
 *
 * @param kind whether they lie in blocks, or in rows and columns
 */
record AugmentedAllotment(TrialKind kind) implements Allotment {
    /** The error degrees of freedom that the checks should give. */
    static final int ENOUGH_ERROR_DF = 10;

    private boolean crossed() {
        return kind.structure().isCrossed();
    }

    @Override
    public AllottedDesign allot(ChosenDesign choice, FamilyRequest request) {
        Design design = choice.design();
        int checks = Designs.addedChecks(design);
        int newEntries = design.treatments() - checks;
        EntryNames names = EntryNames.ofAugmented(request);
        AugmentedPrecision precision = new AugmentedPrecision(design, newEntries, crossed());
        ChosenDesign said = cautioned(choice.note(names.notes()), precision, checks);
        return new AllottedDesign(
                said.note(squareRootRule(newEntries, design.plots() - newEntries)),
                names.entries(design, checks),
                List.of(newEntries, checks),
                kind.structure(),
                precision.measures());
    }

    private ChosenDesign cautioned(ChosenDesign choice, AugmentedPrecision precision, int checks) {
        ChosenDesign said = choice;
        if (!precision.connected()) {
            List<Design.Block> rows = choice.design().blocks();
            int needed = rows.size() + rows.get(0).treatments().size() + checks - 2;
            said = said.warn("Rows and columns are not connected through the checks; that takes at least "
                    + Words.count(needed, "check plot") + ". New entries cannot be adjusted for fixed rows and"
                    + " columns, so the efficiency factor is 0 and the analysis will rest on random rows and columns"
                    + " or a trend.");
        } else if (crossed()) {
            said = said.note("All rows and columns are connected through the checks.");
        }
        int df = precision.errorDf();
        return df >= ENOUGH_ERROR_DF
                ? said
                : said.warn("The checks give " + Words.count(df, "error degree") + " of freedom at a site; "
                        + ENOUGH_ERROR_DF + " or more are advisable. "
                        + (crossed() ? "A larger field" : checks == 1 ? "A second check" : "More blocks or checks")
                        + " would raise that.");
    }

    /** Speaks when the check plots are more than twice, or less than half, the square root of the new entries. */
    private List<String> squareRootRule(int newEntries, int checkPlots) {
        double advised = Math.sqrt(newEntries);
        return checkPlots <= 2 * advised && 2 * checkPlots >= advised
                ? List.of()
                : List.of("The square-root rule (Yates, 1936) suggests about "
                        + Words.count(Math.round(advised), "check plot") + " for "
                        + Words.count(newEntries, "new entry", "new entries") + "; this plan has " + checkPlots + ". "
                        + (checkPlots > advised
                                ? "The further ones take land, but measure the "
                                        + (crossed() ? "rows, the columns" : "blocks") + " and the error."
                                : "More would sharpen the comparisons with the checks."));
    }
}
