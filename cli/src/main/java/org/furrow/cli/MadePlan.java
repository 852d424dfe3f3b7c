package org.furrow.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.support.text.Words;
import org.furrow.templates.KitResult;

/** What {@code furrow plan} says of a plan. As JSON it is the command's output. */
record MadePlan(
        String id,
        String directory,
        double efficiency,
        String design,
        String title,
        long seed,
        int entries,
        List<String> sites,
        int plots,
        int rows,
        int columns,
        int errorDf,
        List<Figure> figures,
        List<String> notes,
        List<String> warnings,
        List<SiteField> fields) {
    record SiteField(String site, long entries, int plots, int rows, int columns, int skipped) {
        static SiteField of(Plan plan, Site site) {
            Field field = plan.fieldOf(site);
            return new SiteField(
                    site.name(),
                    site.plots().stream().map(Plot::entry).distinct().count(),
                    site.plots().size(),
                    field.rows(),
                    field.columns(),
                    field.skipped().size());
        }

        String size() {
            return Words.count(entries, "entry", "entries") + " in " + Words.count(plots, "plot") + ", "
                    + Words.count(rows, "row") + " by " + Words.count(columns, "column")
                    + (skipped > 0 ? " with " + Words.count(skipped, "place") + " skipped" : "");
        }
    }

    static MadePlan of(Plan plan, Path folder, List<String> reading, List<String> ofList, KitResult kit) {
        DesignSummary design = plan.design();
        return new MadePlan(
                plan.id(),
                folder.toAbsolutePath().toString(),
                design.efficiency(),
                design.id(),
                design.title(),
                plan.seed(),
                plan.entries().size(),
                plan.sites().stream().map(Site::name).toList(),
                plan.sites().stream().mapToInt(site -> site.plots().size()).sum(),
                plan.field().rows(),
                plan.field().columns(),
                design.errorDf(),
                design.figures(),
                Stream.concat(reading.stream(), design.notes().stream()).toList(),
                Stream.of(ofList, design.warnings(), kit.warnings())
                        .flatMap(List::stream)
                        .toList(),
                plan.sites().stream().map(site -> SiteField.of(plan, site)).toList());
    }
}
