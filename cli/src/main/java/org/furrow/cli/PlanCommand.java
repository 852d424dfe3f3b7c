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
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.generator.EntryList;
import org.furrow.generator.Family;
import org.furrow.generator.PlanOption;
import org.furrow.generator.PlanRequest;
import org.furrow.generator.Planner;
import org.furrow.generator.Proposal;
import org.furrow.sheets.ReadOptions;
import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax;
import org.furrow.support.text.Words;
import org.furrow.templates.FieldKit;
import org.furrow.templates.KitResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
    private static final Pattern LIKE_A_FILE = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx?|ods|zip)");

    @Parameters(
            paramLabel = "FAMILY|DESIGN_ID",
            arity = "0..1",
            description = "One of the families above, or the ID of a design, such as circulant-7-1.2.")
    String design = "";

    @Mixin
    PlansOption plans = new PlansOption();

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

    @Override
    List<Options<?, ?>> declarations() {
        return List.of(PlanRequest.declarations(), ReadOptions.declarations(false));
    }

    @Override
    public Integer call() {
        PlanRequest.Builder request = PlanRequest.builder().design(design).plans(plans.folder);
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
        PlanStore store = PlanStore.at(plans.folder);
        boolean known = store.ids().contains(drawn.id());
        Path folder = store.save(drawn, proposal.design());
        Plan plan = known ? store.load(drawn.id()) : drawn;
        // A saved record stands, but what this run asks about power is answered.
        MadePlan made = MadePlan.of(
                typed("cv").isEmpty() ? plan : drawn,
                folder,
                list.map(EntryList::notes).orElse(List.of()),
                list.map(this::warnings).orElse(List.of()),
                writeKit(plan, folder));
        if (json) {
            printJson(made);
        } else {
            PlanText.describe(made, out());
            PlanText.nextSteps(plan, folder, known, plans, out());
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
                    "The plan is saved, and this writes its other files: " + PlanText.printCommand(plan, plans)
                            + System.lineSeparator() + e.getMessage(),
                    e.getCause());
        }
    }
}
