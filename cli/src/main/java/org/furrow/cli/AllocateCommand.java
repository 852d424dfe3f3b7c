package org.furrow.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Allocation;
import org.furrow.analyzer.AllocationRequest;
import org.furrow.analyzer.Allocator;
import org.furrow.catalogue.InputException;
import org.furrow.support.files.OutputFolder;
import org.furrow.support.options.Options;
import org.furrow.templates.AllocationChart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code furrow allocate}: ranks the ways to spend next season's plots. */
@Command(
        name = "allocate",
        description = "Divide plots among entries, replicates, sites and years for the greatest gain from selection.",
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

    @Option(
            names = "--out",
            order = AFTER_DECLARED,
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
    List<Options<?, ?>> declarations() {
        return List.of(AllocationRequest.declarations());
    }

    @Override
    public Integer call() {
        AllocationRequest.Builder request = fill(AllocationRequest.declarations(), AllocationRequest.builder());
        Path place = folder == null ? Path.of("") : folder;
        Path chart = place.resolve(CHART);
        OutputFolder output =
                OutputFolder.at(place, (name, file) -> OutputFolder.endsMatch(file, CHART_FORM), InputException::new);
        boolean drawn = !json || folder != null;
        if (drawn) {
            output.requireRoom(
                    List.of(CHART), typed("from").stream().map(Path::of).toList());
        }
        Allocation allocation = Allocator.allocate(request.build());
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
            AllocationText.print(allocation, !typed("entries").isEmpty(), chart, out());
            warn(allocation.warnings());
        }
        return 0;
    }
}
