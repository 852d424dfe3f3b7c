package org.furrow.site.internal.app;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.net.MediaType;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.Analyzer;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.HarvestException;
import org.furrow.analyzer.Harvests;
import org.furrow.analyzer.ResultsFile;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Section;
import org.furrow.analyzer.SelectionVariances;
import org.furrow.support.text.Numbers;
import org.furrow.templates.Report;
import org.furrow.templates.internal.report.PageLayout;

/** The report of an analysis and its files. Their address holds all the options, so it can be kept and opened later. */
public final class Results {
    private static final int MOST_KEPT = 4;
    private static final int VARIANCE_DIGITS = 5;

    private final PlansFolder folder;
    private final Screens screens;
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
     * @param report the model of the report's templates
     * @param saved whether the trial's plan is among the saved ones
     */
    public record Page(
            Form form, Record report, boolean saved, boolean example, List<Prefilled> allocations, String command) {}

    Results(
            PlansFolder folder,
            Screens screens,
            Jobs jobs,
            Analysing analysing,
            List<Analysis> analyses,
            ExampleTrial example) {
        this.folder = folder;
        this.screens = screens;
        this.jobs = jobs;
        this.analysing = analysing;
        this.analyses = List.copyOf(analyses);
        this.example = example;
    }

    Reply show(Form form) {
        return answer(form, (findings, command) -> {
            String id = findings.harvest().id();
            Page page = new Page(
                    form,
                    PageLayout.of(findings),
                    folder.ids().contains(id),
                    example.is(id),
                    allocations(findings),
                    command);
            return screens.show("results", page);
        });
    }

    Reply file(String name, Form form) {
        return switch (name) {
            case "means.csv" ->
                answer(
                        form,
                        (findings, command) ->
                                download(findings, name, MediaType.CSV_UTF_8, Report.meansCsv(findings)));
            case "report.html" ->
                answer(
                        form,
                        (findings, command) ->
                                download(findings, name, MediaType.HTML_UTF_8, utf8(Report.html(findings))));
            case "results.json" ->
                answer(
                        form,
                        (findings, command) -> download(
                                findings, name, MediaType.JSON_UTF_8, utf8(ResultsFile.json(findings) + "\n")));
            default -> throw Refusal.notFound("An analysis has means.csv, report.html and results.json.");
        };
    }

    private static Reply download(Findings findings, String name, MediaType type, byte[] bytes) {
        return new Reply.Download(findings.harvest().id() + "-" + name, type.toString(), bytes);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private Reply answer(Form form, BiFunction<Findings, String, Reply> present) {
        return jobs.run(
                "Analysing the harvest",
                new Reply.Redirect("/analyze" + form.query()),
                job -> Screens.attempt(
                        () -> analyze(form, present, job), fault -> analysing.page(form, fault, List.of())));
    }

    private Reply analyze(Form form, BiFunction<Findings, String, Reply> present, Job job) {
        HarvestForm read = new HarvestForm(form, folder, job);
        Key key = new Key(read.command(), folder.ids());
        Findings findings = recent.getIfPresent(key);
        if (findings == null) {
            job.report("Reading the sheets", 0);
            try {
                findings = Analyzer.analyze(Harvests.read(read.request()), read.options(), analyses);
            } catch (HarvestException e) {
                return analysing.page(form, String.valueOf(e.getMessage()), e.problems());
            }
            recent.put(key, findings);
        }
        job.report("Writing the report", 0);
        return present.apply(findings, read.command());
    }

    private static List<Prefilled> allocations(Findings findings) {
        return findings.sections().stream()
                .filter(section -> section.scope() == Scope.ACROSS_SITES)
                .map(Section::trait)
                .flatMap(trait -> Screens.<Optional<Prefilled>>attempt(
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
                        .with("error-variance", field(variances.error())));
    }

    /** A negative estimate counts as zero, and one that the trial could not give is left for the user. */
    private static String field(double variance) {
        return Numbers.significant(Math.max(0, variance), VARIANCE_DIGITS);
    }
}
