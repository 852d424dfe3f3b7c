package org.furrow.cli;

import com.google.common.collect.Lists;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.generator.EntryList;
import org.furrow.generator.Family;
import org.furrow.generator.PlanOption;
import org.furrow.generator.PlanRequest;
import org.furrow.generator.Planner;
import org.furrow.generator.Proposal;
import org.furrow.sheets.ReadOptions;
import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.ShellCommand;
import org.furrow.support.text.Words;
import org.furrow.templates.FieldKit;
import org.furrow.templates.KitResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code furrow plan}: randomizes a trial and saves its record, map and field book. */
@Command(
        name = "plan",
        description = "Randomize a trial, and write its plan, map and field book.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  furrow plan lattice --entries 49 --replicates 2 --sites Ames,Boone",
            "  furrow plan alpha --entries lines.csv --replicates 3 --block-size 6 --checks Atlas",
            "  furrow plan row-column --entries 48 --replicates 3 --latinize",
            "  furrow plan p-rep --entries 200 --replicated 50 --columns 10 --skip r1-2c1-3",
            "  furrow plan augmented --entries 120 --checks A,B,C,D --blocks 6",
            "  furrow plan rcb --factor N=0,50,100 --factor water=dry,wet --replicates 4",
            "  furrow plan split-plot --main dry,wet --sub 0,50,100 --replicates 6"
        })
final class PlanCommand extends FurrowCommand {
    private static final Path DEFAULT_PLANS = Path.of("plans");
    private static final Pattern LIKE_A_FILE = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx?|ods|zip)");

    @Parameters(
            paramLabel = "FAMILY|DESIGN_ID",
            arity = "0..1",
            description = "One of the families above, or the ID of a design, such as circulant-7-1.2.")
    String design = "";

    @Option(
            names = "--plans",
            paramLabel = "DIR",
            order = AFTER_DECLARED,
            description = "The folder of plans (default: plans).")
    Path plans = DEFAULT_PLANS;

    /** Lists the families in the help, from their registry. */
    @Spec
    void listFamilies(CommandSpec command) {
        StringBuilder text = new StringBuilder("%nFamilies:%n");
        for (Family family : Planner.families()) {
            List<String> needs =
                    family.required().stream().map(PlanOption::flag).toList();
            text.append(String.format(Locale.ROOT, "  %-22s%s%%n", family.name(), family.description()));
            text.append(" ".repeat(26))
                    .append("Needs ")
                    .append(Words.list(needs))
                    .append(".%n");
        }
        command.usageMessage().parameterListHeading(text + "%n");
    }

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

    record Made(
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
        static Made of(Plan plan, Path folder, List<String> reading, List<String> ofList, KitResult kit) {
            DesignSummary design = plan.design();
            return new Made(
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

    @Override
    List<Options<?, ?>> declarations() {
        return List.of(PlanRequest.declarations(), ReadOptions.declarations(false));
    }

    @Override
    public Integer call() {
        PlanRequest.Builder request = PlanRequest.builder().design(design).plans(plans);
        ReadOptions reading = fill(ReadOptions.declarations(false), ReadOptions.defaults());
        Optional<EntryList> list = entryFile().map(file -> EntryList.of(file, reading));
        list.ifPresent(read -> request.entries(read.names())
                .checks(read.checks())
                .entryPlots(takesPlots() ? read.plots() : List.of()));
        PlanRequest.declarations()
                .fill(
                        request,
                        option ->
                                list.isPresent() && option.name().equals("entries") ? List.of() : typed(option.name()));
        Proposal proposal = withProgress(
                progress -> Planner.propose(request.progress(progress).build()));
        Plan drawn = proposal.randomize();
        PlanStore store = PlanStore.at(plans);
        boolean known = store.ids().contains(drawn.id());
        Path folder = store.save(drawn, proposal.design());
        Plan plan = known ? store.load(drawn.id()) : drawn;
        // A saved record stands, but what this run asks about power is answered.
        Made made = Made.of(
                typed("cv").isEmpty() ? plan : drawn,
                folder,
                list.map(EntryList::notes).orElse(List.of()),
                list.map(this::warnings).orElse(List.of()),
                writeKit(plan, folder));
        if (json) {
            printJson(made);
        } else {
            describe(made);
            printNextSteps(plan, folder, known);
            warn(made.warnings());
        }
        return 0;
    }

    /** The file that {@code --entries} names, unless it gives a count or the names themselves. */
    private Optional<Path> entryFile() {
        List<String> typed = typed("entries");
        if (typed.size() != 1 || Syntax.isFigure(typed.get(0))) {
            return Optional.empty();
        }
        String text = typed.get(0);
        if (LIKE_A_FILE.matcher(text).matches() || new File(text).exists()) {
            return Optional.of(Syntax.path("FILE").parser().apply("--entries", typed));
        }
        if (!text.contains(",")) {
            throw new InputException("--entries takes a count, a file, or several names with commas between them. '"
                    + text + "' is a single name, and there is no file of that name.");
        }
        return Optional.empty();
    }

    private boolean takesPlots() {
        return typed("entry-plots").isEmpty()
                && Planner.families().stream()
                        .anyMatch(family ->
                                family.name().equalsIgnoreCase(design) && family.takes(PlanOption.ENTRY_PLOTS));
    }

    private List<String> warnings(EntryList list) {
        List<String> warnings = new ArrayList<>(takesPlots() ? list.warnings() : list.warningsWithoutPlots());
        List<String> checks = Lists.transform(Syntax.split(typed("checks")), Words::tidy);
        if (!checks.isEmpty() && !checks.containsAll(list.checks())) {
            warnings.add(
                    "--checks replaces the checks of the entry list, which are " + Words.list(list.checks()) + ".");
        }
        return warnings;
    }

    private KitResult writeKit(Plan plan, Path folder) {
        try {
            return FieldKit.write(plan, folder);
        } catch (UncheckedIOException e) {
            throw new UncheckedIOException(
                    "The plan is saved, and this writes its other files: " + printCommand(plan) + System.lineSeparator()
                            + e.getMessage(),
                    e.getCause());
        }
    }

    private String printCommand(Plan plan) {
        return withPlans(ShellCommand.furrow("print").word(plan.id()));
    }

    private String withPlans(ShellCommand command) {
        return (plans.equals(DEFAULT_PLANS) ? command : command.option("plans", plans.toString())).line();
    }

    private void describe(Made made) {
        int sites = made.sites().size();
        out().println("Plan " + made.id());
        out().println("  " + made.title());
        if (made.fields().stream().map(SiteField::size).distinct().count() == 1) {
            out().println("  " + made.fields().get(0).size() + (sites > 1 ? ", at each of " + sites + " sites" : ""));
        } else {
            made.fields().forEach(field -> out().println("  Site " + field.site() + ": " + field.size()));
        }
        out().println("  Seed: " + made.seed());
        out().println("  Efficiency factor: " + Numbers.fixed(made.efficiency(), 4));
        out().println("  Error degrees of freedom" + (sites > 1 ? " at a site: " : ": ") + made.errorDf());
        for (Figure figure : made.figures()) {
            double value = figure.value();
            out().println("  " + figure.label() + ": "
                    + (value == Math.rint(value) ? Numbers.fixed(value, 0) : Numbers.significant(value, 3)));
        }
        if (made.figures().stream().anyMatch(figure -> figure.label().endsWith("(sigma)"))) {
            out().println("  Sigma is the standard deviation of a plot: multiply by the one that you expect.");
        }
        if (!made.notes().isEmpty()) {
            out().println();
            made.notes().forEach(out()::println);
        }
    }

    private void printNextSteps(Plan plan, Path folder, boolean known) {
        out().println();
        out().println(
                        known
                                ? "This plan was already saved in " + folder
                                        + ". Its record, and any data in its field book, are kept."
                                : "Saved in " + folder);
        out().println("  plan.html      the map and lists, to open in a browser and print");
        out().println("  fieldbook.csv  a row for each plot; add a column for each trait");
        if (plan.sites().size() > 1) {
            out().println("  sites          a folder with each site's own map and field book");
        }
        out().println("  plan.json      the record that the analysis reads; keep it as it is");
        out().println();
        out().println("For PDFs, labels and an xlsx field book:");
        out().println("  " + printCommand(plan));
        out().println("After the harvest:");
        out().println("  "
                + withPlans(ShellCommand.furrow("analyze").word(plan.id()).file(folder.resolve("fieldbook.csv"))));
    }
}
