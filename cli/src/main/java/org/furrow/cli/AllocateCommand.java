package org.furrow.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Allocation;
import org.furrow.analyzer.AllocationRequest;
import org.furrow.analyzer.Allocator;
import org.furrow.analyzer.SelectionVariances;
import org.furrow.catalogue.InputException;
import org.furrow.support.files.OutputFolder;
import org.furrow.templates.AllocationChart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code furrow allocate}: ranks the ways to spend next season's plots. */
@Command(
        name = "allocate",
        description = "Divide plots among entries, replicates and sites for the greatest genetic advance.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  furrow allocate --plots 2400 --entry-variance 10 --interaction-variance 5 --error-variance 10",
            "  furrow allocate --from report --plots 1200 --max-sites 6 --select 10",
            "  furrow allocate --from report --budget 50000 --plot-cost 20 --entry-cost 15 --site-cost 2000"
        })
final class AllocateCommand extends FurrowCommand {
    private static final String CHART = "allocation.svg";

    /** The chart as release 0.1.0 wrote it. A drawing program that saves it begins it otherwise. */
    private static final String CHART_FORM = "\\s*<svg xmlns=\"[^\"]+\" role=\"img\""
            + " aria-label=\"Genetic advance from selecting the best .*</text>\\s*</svg>\\s*";

    @Option(names = "--plots", paramLabel = "N", description = "The plots to spend, over all sites.")
    @Nullable
    Integer plots;

    @Option(names = "--entries", paramLabel = "V", description = "Fix the entries, and list every way to test them.")
    @Nullable
    Integer entries;

    @Option(names = "--select", paramLabel = "K", description = "How many entries will be selected (default: 1).")
    int select = 1;

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "Take the variances from an analysis across sites: its folder, or its results.json.")
    @Nullable
    Path from;

    @Option(names = "--trait", paramLabel = "NAME", description = "The trait, if that analysis has several.")
    @Nullable
    String trait;

    @Option(names = "--entry-variance", paramLabel = "X", description = "The genetic variance among entries.")
    @Nullable
    Double entryVariance;

    @Option(names = "--interaction-variance", paramLabel = "X", description = "The entry-by-site variance.")
    @Nullable
    Double interactionVariance;

    @Option(names = "--error-variance", paramLabel = "X", description = "The error variance of one plot.")
    @Nullable
    Double errorVariance;

    @Option(names = "--max-entries", paramLabel = "N", description = "The most entries to be had.")
    @Nullable
    Integer maxEntries;

    @Option(names = "--max-replicates", paramLabel = "N", description = "The most replicates at a site.")
    @Nullable
    Integer maxReplicates;

    @Option(names = "--max-sites", paramLabel = "N", description = "The most sites to be had.")
    @Nullable
    Integer maxSites;

    @Option(names = "--budget", paramLabel = "X", description = "The most to spend, instead of --plots or as well.")
    @Nullable
    Double budget;

    @Option(names = "--plot-cost", paramLabel = "X", description = "The cost of one plot.")
    double plotCost;

    @Option(names = "--entry-cost", paramLabel = "X", description = "The cost of one entry, beside its plots.")
    double entryCost;

    @Option(names = "--site-cost", paramLabel = "X", description = "The cost of one site, beside its plots.")
    double siteCost;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the chart, allocation.svg (default: this one; with --json, no chart).")
    @Nullable
    Path folder;

    record Answer(
            List<Allocation.Option> options,
            int selected,
            Allocation.Variances variances,
            @Nullable String command,
            @Nullable String chart,
            List<String> notes,
            List<String> warnings) {}

    @Override
    public Integer call() {
        if (trait != null && from == null) {
            throw new InputException("--trait chooses from a saved analysis. Name that with --from.");
        }
        Path place = folder == null ? Path.of("") : folder;
        Path chart = place.resolve(CHART);
        OutputFolder output =
                OutputFolder.at(place, (name, file) -> OutputFolder.endsMatch(file, CHART_FORM), InputException::new);
        boolean drawn = !json || folder != null;
        if (drawn) {
            output.requireRoom(List.of(CHART), from == null ? List.of() : List.of(from));
        }
        Allocation allocation = Allocator.allocate(request());
        if (drawn) {
            output.write(Map.of(CHART, AllocationChart.svg(allocation).getBytes(StandardCharsets.UTF_8)));
        }
        if (json) {
            printJson(new Answer(
                    allocation.options(),
                    allocation.selected(),
                    allocation.variances(),
                    allocation.command(),
                    drawn ? chart.toAbsolutePath().toString() : null,
                    allocation.notes(),
                    allocation.warnings()));
        } else {
            AllocationText.print(allocation, entries != null, chart, out());
            warn(allocation.warnings());
        }
        return 0;
    }

    private AllocationRequest request() {
        return AllocationRequest.builder()
                .plots(plots)
                .entries(entries)
                .select(select)
                .analysis(from == null ? null : SelectionVariances.read(from, trait))
                .entryVariance(entryVariance)
                .interactionVariance(interactionVariance)
                .errorVariance(errorVariance)
                .maxEntries(maxEntries)
                .maxReplicates(maxReplicates)
                .maxSites(maxSites)
                .budget(budget)
                .costs(plotCost, entryCost, siteCost)
                .build();
    }
}
