package org.furrow.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.Analyzer;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.ResultsFile;
import org.furrow.templates.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "analyze",
        description = "Analyses a harvest. The plan decides the model.",
        footer = {
            "%nExamples:",
            "  furrow analyze harvest.csv --out report",
            "  furrow analyze harvest.csv --trait yield --covariate stand --covariate neighbours:stand",
            "  furrow analyze examples/two-plot/harvest.csv --design blocks"
        })
final class AnalyzeCommand extends FurrowCommand {
    @Mixin
    HarvestOptions harvest = new HarvestOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 0,
            description = "Write report.html, means.csv and results.json here.")
    @Nullable
    Path folder;

    @Mixin
    ModelOptions model = new ModelOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() {
        AnalysisOptions.Builder options = model.builder();
        Harvest measured = harvest.read();
        if (folder != null) {
            Report.checkFolder(folder, harvest.arguments.stream().map(Path::of).toList());
        }
        Findings findings;
        try (ProgressLine progress = progress()) {
            findings = Analyzer.analyze(measured, options.progress(progress).build(), plugins.analyses());
        }
        List<Path> written = new ArrayList<>();
        if (folder != null) {
            written.addAll(Report.write(findings, folder));
        }
        if (json) {
            out().println(ResultsFile.json(findings));
            return 0;
        }
        FindingsSummary.print(findings, out());
        out().println();
        if (written.isEmpty()) {
            out().println("For the whole report, with its charts, add --out DIR.");
        }
        written.forEach(file -> out().println("Wrote " + file));
        warn(findings.warnings());
        return 0;
    }
}
