package org.furrow.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.Analyzer;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Harvests;
import org.furrow.analyzer.ReadingQuestion;
import org.furrow.analyzer.ResultsFile;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.generator.Catalogue;
import org.furrow.sheets.ReadOptions;
import org.furrow.support.options.Options;
import org.furrow.support.text.ShellCommand;
import org.furrow.templates.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = "Analyse a harvest. The plan decides the model.",
        footer = {
            "%nExamples:",
            "  furrow analyze harvest.csv --out report",
            "  furrow analyze harvest.csv --trait yield --covariate stand --covariate neighbours:stand",
            "  furrow analyze circulant-7-1.2 examples/two-plot/harvest.csv"
        })
final class AnalyzeCommand extends FurrowCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "[ID] SHEET",
            description =
                    "The harvest, in one file or several. Put the plan's or design's ID first, unless the sheet has it or the trial was planned elsewhere.")
    List<String> arguments = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 0,
            description = "Write report.html, means.csv, results.json and results.xlsx here.")
    @Nullable
    Path folder;

    @Mixin
    PlansOption plans = new PlansOption();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Override
    List<Options<?, ?>> declarations() {
        return List.of(HarvestRequest.declarations(), AnalysisOptions.declarations(), ReadOptions.declarations(true));
    }

    @Override
    public Integer call() {
        AnalysisOptions.Builder options = fill(AnalysisOptions.declarations(), AnalysisOptions.builder());
        Harvest measured = read();
        if (folder != null) {
            Report.checkFolder(folder, arguments.stream().map(Path::of).toList());
        }
        Findings findings = withProgress(progress ->
                Analyzer.analyze(measured, options.progress(progress).build(), plugins.analyses()));
        List<Path> written = folder == null ? List.of() : Report.write(findings, folder);
        if (json) {
            ResultsFile.write(findings, out());
            out().println();
            return 0;
        }
        out().print(Report.summary(findings));
        out().println();
        if (written.isEmpty()) {
            out().println("For the whole report, with its charts, add --out DIR.");
        }
        written.forEach(file -> out().println("Wrote " + file));
        warn(Report.warnings(findings));
        return 0;
    }

    Harvest read() {
        Optional<PlanPlace> saved = PlanPlace.ofPath(arguments.get(0));
        if (saved.isPresent() && arguments.size() == 1) {
            throw new InputException(arguments.get(0) + " is a plan. Name the sheet with the harvest after it.");
        }
        PlanPlace place = saved.orElse(new PlanPlace(arguments.get(0), plans.folder));
        boolean hasId = saved.isPresent() || isId(arguments.get(0));
        if (hasId && arguments.size() == 1) {
            throw new InputException("There is no file " + arguments.get(0)
                    + ". If that is an ID, name the sheet after it: "
                    + ShellCommand.furrow("analyze")
                            .word(arguments.get(0))
                            .word("harvest.csv")
                            .line());
        }
        List<Path> sheets =
                arguments.stream().skip(hasId ? 1 : 0).map(AnalyzeCommand::path).toList();
        HarvestRequest request = HarvestRequest.of(sheets)
                .withId(hasId ? place.id() : null)
                .withPlans(place.plans())
                .withLookup(id -> Catalogue.find(id, place.plans(), Progress.NONE))
                .withReadOptions(fill(ReadOptions.declarations(true), ReadOptions.defaults()));
        try {
            return Harvests.read(fill(HarvestRequest.declarations(), request));
        } catch (ReadingQuestion question) {
            throw AnswerCommands.of(question, spec.commandLine().getParseResult());
        }
    }

    /** An ID has no folder and no extension of letters, and is not the name of a file. */
    private static boolean isId(String argument) {
        return !argument.matches(".*([/\\\\].*|\\.\\p{Alpha}{3,4})") && !Files.isRegularFile(path(argument));
    }

    private static Path path(String argument) {
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            throw new InputException("'" + argument + "' cannot be the name of a file here: " + e.getReason() + ".", e);
        }
    }
}
