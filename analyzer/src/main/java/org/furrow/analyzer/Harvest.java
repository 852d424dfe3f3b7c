package org.furrow.analyzer;

import java.util.List;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;

/**
 * Measurements matched to their design, ready for analysis.
 *
 * @param id the plan ID or design ID; for a trial planned elsewhere, the sheet's name
 * @param kind how the trial was randomized
 * @param plots every plot of the sites that returned data, lost ones too, site by site
 * @param traits what is to be analysed
 * @param covariates what the traits are to be adjusted for
 * @param excluded the plots left out at the user's request
 * @param sownDifferently the plots whose entry was taken from the sheet, against the plan
 * @param warnings what the user should know about the sheets, such as sites that have not returned
 * @param start the corner of row 1, column 1 on the plan's map; the top left without a plan
 * @param structure its units and factors: those of its kind, with any further split and any crossed factors
 * @param environments the environments of the plots, in their order
 * @param errors in a table of means, the standard errors of each trait that has them, under the trait's name
 * @param reading how its sheets were read
 */
public record Harvest(
        String id,
        TrialKind kind,
        List<HarvestPlot> plots,
        List<Variate> traits,
        List<Variate> covariates,
        List<HarvestPlot> excluded,
        List<Resown> sownDifferently,
        List<String> warnings,
        Field.Corner start,
        Structure structure,
        List<Environment> environments,
        List<Variate> errors,
        SheetReading reading) {

    public Harvest {
        environments = List.copyOf(environments);
        errors = List.copyOf(errors);
        plots = List.copyOf(plots);
        traits = List.copyOf(traits);
        covariates = List.copyOf(covariates);
        excluded = List.copyOf(excluded);
        sownDifferently = List.copyOf(sownDifferently);
        warnings = List.copyOf(warnings);
    }

    /** A harvest that was not read from sheets. */
    public Harvest(
            String id,
            TrialKind kind,
            List<HarvestPlot> plots,
            List<Variate> traits,
            List<Variate> covariates,
            List<HarvestPlot> excluded,
            List<Resown> sownDifferently,
            List<String> warnings,
            Field.Corner start,
            Structure structure,
            List<Environment> environments,
            List<Variate> errors) {
        this(
                id,
                kind,
                plots,
                traits,
                covariates,
                excluded,
                sownDifferently,
                warnings,
                start,
                structure,
                environments,
                errors,
                SheetReading.NONE);
    }

    /** A harvest of plots in which each site is an environment. */
    public Harvest(
            String id,
            TrialKind kind,
            List<HarvestPlot> plots,
            List<Variate> traits,
            List<Variate> covariates,
            List<HarvestPlot> excluded,
            List<Resown> sownDifferently,
            List<String> warnings,
            Field.Corner start,
            Structure structure) {
        this(
                id,
                kind,
                plots,
                traits,
                covariates,
                excluded,
                sownDifferently,
                warnings,
                start,
                structure,
                plots.stream()
                        .map(HarvestPlot::site)
                        .distinct()
                        .map(site -> new Environment(site, site, "", "", kind, start))
                        .toList(),
                List.of());
    }

    /** The same, with the plain structure of its kind. */
    public Harvest(
            String id,
            TrialKind kind,
            List<HarvestPlot> plots,
            List<Variate> traits,
            List<Variate> covariates,
            List<HarvestPlot> excluded,
            List<Resown> sownDifferently,
            List<String> warnings,
            Field.Corner start) {
        this(id, kind, plots, traits, covariates, excluded, sownDifferently, warnings, start, kind.structure());
    }

    /** The same, in a field that starts at the top left. */
    public Harvest(
            String id,
            TrialKind kind,
            List<HarvestPlot> plots,
            List<Variate> traits,
            List<Variate> covariates,
            List<HarvestPlot> excluded,
            List<Resown> sownDifferently,
            List<String> warnings) {
        this(id, kind, plots, traits, covariates, excluded, sownDifferently, warnings, Field.Corner.TOP_LEFT);
    }

    /** The environment with this {@link Environment#name}. */
    public Environment environment(String name) {
        return environments.stream()
                .filter(environment -> environment.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No environment is named " + name));
    }

    /** This harvest as one of its environments was designed, where the plans of a series differ in kind. */
    Harvest designedAs(Environment one) {
        return one.kind() == kind
                ? this
                : new Harvest(
                        id,
                        one.kind(),
                        plots,
                        traits,
                        covariates,
                        excluded,
                        sownDifferently,
                        warnings,
                        one.start(),
                        one.kind().structure(),
                        environments,
                        errors,
                        reading);
    }

    /**
     * A plot that holds another entry than planned.
     *
     * @param plot the plot as sown
     * @param planned the entry that the plan has there
     */
    public record Resown(HarvestPlot plot, String planned) {}
}
