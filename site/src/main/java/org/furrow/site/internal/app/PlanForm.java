package org.furrow.site.internal.app;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Progress;
import org.furrow.generator.PlanOption;
import org.furrow.generator.PlanRequest;
import org.furrow.generator.Planner;
import org.furrow.generator.Proposal;
import org.furrow.support.text.NameList;
import org.furrow.support.text.ShellCommand;

/** The planning form as a request, and as the {@code furrow plan} command that says the same. */
final class PlanForm {
    /** Names that the command line cannot take for a count or a file, and few enough to read there. */
    private static final Pattern TYPABLE = Pattern.compile("[A-Za-z][\\w -]*(,[\\w -]+)+");

    private static final int LONGEST_TYPED = 120;

    private final PlansFolder folder;
    private final Form form;
    private final PlanRequest.Builder request = PlanRequest.builder();
    private final ShellCommand command = ShellCommand.furrow("plan");
    private final List<String> names;

    /** The form for a family or a design ID; with empty text, for {@link Planner#compare}. */
    PlanForm(Form typed, String design, PlansFolder folder) {
        this.folder = folder;
        names = PastedEntries.names(typed.text("entries"));
        form = !design.isEmpty() && Planner.structure(design).isAugmented() ? ofNewEntries(typed) : typed;
        request.design(design).plans(folder.path());

        PlanRequest.declarations()
                .fill(request.entries(names), names.isEmpty() ? form : form.without("entries"), command.word(design));
    }

    /** In the form a count includes the checks. The augmented families count new entries, and have no replicate of them. */
    private Form ofNewEntries(Form typed) {
        PlanRequest asked = new PlanForm(typed, "", folder).request(Progress.NONE);
        Function<PlanOption, String> count = option ->
                asked.countAmongNewEntries(option) == 0 ? "" : Integer.toString(asked.countAmongNewEntries(option));
        Form counted = typed.with("replicates", count.apply(PlanOption.REPLICATES));
        return names.isEmpty() ? counted.with("entries", count.apply(PlanOption.ENTRIES)) : counted;
    }

    PlanRequest request(Progress progress) {
        return request.progress(progress).build();
    }

    /** How many names the list of entries has; 0 without one. */
    int listed() {
        return names.size();
    }

    /** Randomizes the proposal that answers this form, and saves the plan. Call it once. */
    Plan save(Proposal proposal) {
        Plan plan = proposal.randomize();
        if (!names.isEmpty()) {
            command.option("entries", entriesArgument());
        }
        if (!form.has("seed")) {
            command.option("seed", Long.toString(plan.seed()));
        }
        folder.save(
                plan,
                proposal.design(),
                command.option("plans", folder.path().toString()).line());
        return plan;
    }

    private String entriesArgument() {
        String joined = NameList.COMMAS.join(names);
        return joined.length() <= LONGEST_TYPED && TYPABLE.matcher(joined).matches()
                ? joined
                : folder.kept(folder.keep(List.of(PastedEntries.file(names))))
                        .get(0)
                        .toString();
    }
}
