package org.furrow.site.internal.app;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.net.MediaType;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.Analyzer;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.HarvestException;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Harvests;
import org.furrow.analyzer.ResultsFile;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Section;
import org.furrow.analyzer.SelectionVariances;
import org.furrow.generator.Catalogue;
import org.furrow.sheets.ReadOptions;
import org.furrow.support.options.DeclaredOption.FormField;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.ShellCommand;
import org.furrow.templates.Pages;
import org.furrow.templates.Report;

/** The report of an analysis and its files. Their address holds all the options, so it can be kept and opened later. */
public final class Results {
    private static final int MOST_KEPT = 4;
    private static final int VARIANCE_DIGITS = 5;

    private final PlansFolder folder;
    private final AppPages pages;
    private final Jobs jobs;
    private final Analysing analysing;
    private final List<Analysis> analyses;
    private final ExampleTrial example;
    private final Cache<Key, Findings> recent = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(MOST_KEPT)
            .softValues()
            .build();

    /** A plan that arrives in the folder can change how a sheet is read. */
    private record Key(String command, List<String> plans) {}

    /** The allocation form, filled in from one trait's result across sites. */
    public record Prefilled(String trait, Form form) {}

    /**
     * The page of results.
     *
     * @param fields those of the form of the analysis, which the report's messages may name
     * @param report the model of the report's templates
     * @param saved whether the trial's plan is among the saved ones
     */
    public record ResultsPage(
            Form form,
            List<FormField> fields,
            Record report,
            boolean saved,
            boolean example,
            List<Prefilled> allocations,
            String command) {}

    Results(
            PlansFolder folder,
            AppPages pages,
            Jobs jobs,
            Analysing analysing,
            List<Analysis> analyses,
            ExampleTrial example) {
        this.folder = folder;
        this.pages = pages;
        this.jobs = jobs;
        this.analysing = analysing;
        this.analyses = List.copyOf(analyses);
        this.example = example;
    }

    Reply show(Form form) {
        return answer(form, (findings, command) -> {
            String id = findings.harvest().id();
            ResultsPage page = new ResultsPage(
                    form,
                    Analysing.FIELDS,
                    Pages.report(findings),
                    folder.ids().contains(id),
                    example.is(id),
                    allocations(findings),
                    command);
            return pages.show("results", page);
        });
    }

    Reply file(String name, Form form) {
        return switch (name) {
            case "means.csv" -> download(name, form, MediaType.CSV_UTF_8, Report::meansCsv);
            case "report.html" -> download(name, form, MediaType.HTML_UTF_8, found -> utf8(Report.html(found)));
            case "results.json" ->
                download(name, form, MediaType.JSON_UTF_8, found -> utf8(ResultsFile.json(found) + "\n"));
            case "results.xlsx" -> download(name, form, MediaType.OOXML_SHEET, Report::workbook);
            default -> throw Refusal.notFound("An analysis has means.csv, report.html, results.json and results.xlsx.");
        };
    }

    /** Analyses, and leaves the answer to a further step. */
    Reply passOn(Form form, Function<Findings, Reply> step) {
        return answer(form, (findings, command) -> step.apply(findings));
    }

    private Reply download(String name, Form form, MediaType type, Function<Findings, byte[]> bytes) {
        return answer(
                form,
                (found, command) ->
                        new Reply.Download(found.harvest().id() + "-" + name, type.toString(), bytes.apply(found)));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private Reply answer(Form form, BiFunction<Findings, String, Reply> present) {
        return jobs.run(
                "Analysing the harvest",
                new Reply.Redirect("/analyze" + form.query()),
                job -> AppPages.attempt(
                        () -> analyze(form, present, job), fault -> analysing.page(form, fault, List.of())));
    }

    private Reply analyze(Form form, BiFunction<Findings, String, Reply> present, Job job) {
        ShellCommand command = ShellCommand.furrow("analyze");
        HarvestRequest request = request(form, job, command);
        AnalysisOptions options = AnalysisOptions.declarations()
                .fill(AnalysisOptions.builder().progress(job), form, command)
                .build();
        Key key = new Key(
                command.option("plans", folder.path().toString())
                        .option("out", "report")
                        .line(),
                folder.ids());
        Findings findings = recent.getIfPresent(key);
        if (findings == null) {
            job.report("Reading the sheets", 0);
            try {
                findings = Analyzer.analyze(Harvests.read(request), options, analyses);
            } catch (HarvestException e) {
                return analysing.page(form, String.valueOf(e.getMessage()), e.problems());
            }
            recent.put(key, findings);
        }
        job.report("Writing the report", 0);
        return present.apply(findings, key.command());
    }

    private HarvestRequest request(Form form, Job job, ShellCommand command) {
        Optional<String> id = Optional.of(form.text("id").strip()).filter(text -> !text.isEmpty());
        HarvestRequest request = HarvestRequest.of(folder.kept(form.text("upload")))
                .withId(id.orElse(null))
                .withPlans(folder.path())
                .withLookup(design -> Catalogue.find(design, folder.path(), job));
        id.ifPresent(command::word);
        request.sheets().forEach(command::file);
        return HarvestRequest.declarations()
                .fill(request, Analysing.withoutTraitsInRoles(form), command)
                .withReadOptions(ReadOptions.declarations(true).fill(ReadOptions.defaults(), form, command));
    }

    private static List<Prefilled> allocations(Findings findings) {
        return findings.sections().stream()
                .filter(section -> section.scope() == Scope.ACROSS_SITES)
                .map(Section::trait)
                .flatMap(trait -> AppPages.<Optional<Prefilled>>attempt(
                        () -> Optional.of(prefilled(findings, trait)), noVariances -> Optional.empty())
                        .stream())
                .toList();
    }

    private static Prefilled prefilled(Findings findings, String trait) {
        SelectionVariances variances = SelectionVariances.of(findings, trait);
        return new Prefilled(
                trait,
                Form.EMPTY
                        .with("source", trait + " in " + findings.harvest().id())
                        .with(
                                "plots",
                                Integer.toString(findings.harvest().plots().size()))
                        .with("entry-variance", field(variances.entry()))
                        .with("interaction-variance", field(variances.interaction()))
                        .with("error-variance", field(variances.error()))
                        .with("year-variance", field(variances.byYear()))
                        .with("site-year-variance", field(variances.bySiteAndYear())));
    }

    /** A negative estimate counts as zero, and one that the trial could not give is left for the user. */
    private static String field(double variance) {
        return Numbers.significant(Math.max(0, variance), VARIANCE_DIGITS);
    }
}
