package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.support.combinatorics.Incidence;
import org.furrow.support.text.Numbers;

/**
 * A kind of difference between two means at a site.
 *
 * @param key its name at the end of a figure's key
 * @param between what is compared, such as "two entries"
 * @param stratum the place of its error among those of the design, from the largest unit
 * @param variance its variance, in units of that error's mean square
 * @param df the degrees of freedom of that error
 * @param dfPerReplicate what one more replicate would add to those
 */
record Comparison(String key, String between, int stratum, double variance, int df, double dfPerReplicate) {
    private static final String STANDARD_ERROR = "Standard error between ";

    /** The comparisons for which a design is made. */
    static List<Comparison> allOf(AllottedDesign allotted) {
        if (allotted.structure().isAugmented()) {
            return ofAugmented(allotted.measures());
        }
        return allotted.structure().isSplit() ? inStrata(allotted) : withOneError(allotted);
    }

    /** What {@code --replicates} counts: the design's replicates, or where it has none the plots of an entry. */
    static int replicates(Design design) {
        int groups = design.blocks().get(design.blocks().size() - 1).replicate();
        return groups > 0 ? groups : RepeatedEntries.replications(design)[0];
    }

    /** Those whose standard errors the plan states. */
    private static List<Comparison> ofAugmented(AllottedDesign.SitePrecision measures) {
        return measures.figures().stream()
                .filter(figure -> figure.label().startsWith(STANDARD_ERROR))
                .map(figure -> new Comparison(
                        figure.key().substring("se".length()),
                        figure.label().replace(STANDARD_ERROR, "").replace(" (sigma)", ""),
                        0,
                        figure.value() * figure.value(),
                        measures.errorDf(),
                        0))
                .toList();
    }

    /** Each factor's levels in its own stratum, and those of a factor on plots also with the others held fixed. */
    private static List<Comparison> inStrata(AllottedDesign allotted) {
        Structure structure = allotted.structure();
        List<Integer> levels = Designs.factorLevels(allotted.design().id());
        List<Stratum> strata = Stratum.allOf(structure, levels);
        int replicates = replicates(allotted.design());
        List<Comparison> all = new ArrayList<>();
        for (Stratum stratum : strata) {
            for (int f : structure.factorsOn(stratum.unit())) {
                all.add(ofLevels(
                        allotted, f, strata.indexOf(stratum), stratum.errorDf(replicates), stratum.effectDf()));
            }
        }
        if (!structure.factorsOn(structure.plot()).isEmpty()) {
            Comparison last = all.get(all.size() - 1);
            all.add(new Comparison(
                    last.key + "Within",
                    last.between + " at the same level of " + (levels.size() > 2 ? "each" : "the") + " other factor",
                    last.stratum,
                    2.0 / replicates,
                    last.df,
                    last.dfPerReplicate));
        }
        return all;
    }

    /** Two entries; and the levels of each factor, where blocks take nothing from them. */
    private static List<Comparison> withOneError(AllottedDesign allotted) {
        Design design = allotted.design();
        int df = allotted.measures().errorDf();
        // Entries take the same degrees of freedom however many replicates there are, and so does an unblocked mean.
        int fixed = design.treatments() - (allotted.structure().blocking().isEmpty() ? 0 : 1);
        double perReplicate = (double) (df + fixed) / replicates(design);
        List<Comparison> all = new ArrayList<>();
        int factors = allotted.structure().factors().size();
        if (factors > 1 && Numbers.tidy(allotted.measures().efficiency()) == 1) {
            IntStream.range(0, factors).forEach(f -> all.add(ofLevels(allotted, f, 0, df, perReplicate)));
        }
        int alike = allotted.pools().get(0);
        boolean some = alike > 1 && alike < design.treatments();
        double variance = meanVariance(design, allotted.measures().efficiency(), some ? alike : design.treatments());
        all.add(new Comparison(
                "Entries",
                some ? "two of the least replicated entries" : "two entries",
                0,
                variance,
                df,
                perReplicate));
        return all;
    }

    private static Comparison ofLevels(AllottedDesign allotted, int f, int stratum, int df, double perReplicate) {
        TreatmentFactor factor = allotted.structure().factors().get(f);
        int levels = Designs.factorLevels(allotted.design().id()).get(f);
        return new Comparison(
                "Factor" + (f + 1),
                "two " + factor.adjective() + " levels",
                stratum,
                2.0 * levels / allotted.design().plots(),
                df,
                perReplicate);
    }

    /**
     * The mean variance of a difference. With equal replication r and efficiency factor E it is 2 / (r E). Otherwise it is
     * that among the first m treatments, 2 (tr G - 1'G1 / m) / (m - 1) for a generalized inverse G of C.
     */
    static double meanVariance(Design design, double efficiency, int m) {
        if (design.replicates().isPresent()) {
            return 2.0 * design.treatments() / design.plots() / efficiency;
        }
        Incidence.Inverse inverse =
                Incidence.of(design.blocksFromZero(), design.treatments()).inverse();
        double sum = 0;
        for (int t = 0; t < m; t++) {
            double[] row = inverse.row(t);
            sum += row[t] - Arrays.stream(row, 0, m).sum() / m;
        }
        return 2 * sum / (m - 1);
    }
}
