package org.furrow.site.internal.app;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.List;
import org.furrow.generator.EntryList;
import org.furrow.generator.Family;
import org.furrow.generator.PlanOption;
import org.furrow.generator.PlanRequest;
import org.furrow.generator.Planner;
import org.furrow.generator.Proposal;
import org.furrow.generator.Suggestion;
import org.furrow.sheets.ReadOptions;
import org.furrow.support.options.DeclaredOption.FormField;
import org.furrow.support.text.NameList;

/** From what the user has, by way of the designs that fit it, to a saved plan. */
public record Planning(PlansFolder folder, AppPages pages, Jobs jobs) {
    static final List<FormField> FIELDS = Form.fields(PlanRequest.declarations(), ReadOptions.declarations(false));

    /**
     * The planning page.
     *
     * @param listed how many names were read from the list of entries; 0 without one
     * @param fault why the form was not accepted; empty if it was
     */
    public record PlanningPage(
            Form form,
            List<FormField> fields,
            List<Family> families,
            List<Suggestion> suggestions,
            int listed,
            String fault) {}

    Reply show(Form form) {
        return page(form, List.of(), 0, "");
    }

    Reply submit(Form typed, List<Upload> files) {
        return AppPages.attempt(
                () -> PastedEntries.list(
                                typed.text("entries"),
                                files,
                                ReadOptions.declarations(false).fill(ReadOptions.defaults(), typed))
                        .map(list -> start(typed, list))
                        .orElseGet(() -> start(typed)),
                fault -> page(typed, List.of(), 0, fault));
    }

    /** Puts a list's names and checks into the form. If its reading is in doubt, the user sees the form again first. */
    private Reply start(Form typed, EntryList list) {
        Form named = typed.with("entries", PastedEntries.of(list.names()));
        Form checked = typed.has("checks") ? named : named.with("checks", NameList.COMMAS.join(list.checks()));
        boolean plots = takesPlots(typed);
        Form form = plots && !list.plots().isEmpty()
                ? checked.with("entry-plots", NameList.COMMAS.join(list.plots()))
                : checked;
        List<String> warnings = plots ? list.warnings() : list.warningsWithoutPlots();
        return warnings.isEmpty()
                ? start(form)
                : page(
                        form,
                        List.of(),
                        0,
                        String.join("\n", Iterables.concat(list.notes(), warnings))
                                + "\nThe names that were read are now in the form. Correct them if need be, and go on.");
    }

    /** Whether a list's column of plots serves: for a family that takes it, or for suggestions without full replicates. */
    private static boolean takesPlots(Form form) {
        String design = form.text(form.has("chosen") ? "chosen" : "design").strip();
        return !form.has("entry-plots")
                && (design.isEmpty()
                        ? form.text("replicates").strip().matches("1?")
                        : Planner.families().stream()
                                .anyMatch(family -> family.name().equalsIgnoreCase(design)
                                        && family.takes(PlanOption.ENTRY_PLOTS)));
    }

    /** A suggestion that counts replicates in its own way has them after its name: {@code latin-square:2}. */
    private Reply start(Form form) {
        List<String> chosen = Splitter.on(':').limit(2).splitToList(form.text("chosen"));
        String design = (form.has("chosen") ? chosen.get(0) : form.text("design")).strip();
        Form meant = chosen.size() > 1 ? form.with("replicates", chosen.get(1)) : form;
        return jobs.run(
                design.isEmpty() ? "Comparing designs" : "Making the plan",
                show(form),
                job -> AppPages.attempt(
                        () -> design.isEmpty() ? suggest(form, job) : make(meant, design, job),
                        fault -> page(form, List.of(), 0, fault)));
    }

    private Reply make(Form form, String design, Job job) {
        PlanForm read = new PlanForm(form, design, folder);
        Proposal proposal = Planner.propose(read.request(job));
        job.beginSaving();
        return new Reply.Redirect("/plans/" + read.save(proposal).id());
    }

    private Reply suggest(Form form, Job job) {
        PlanForm read = new PlanForm(form, "", folder);
        return page(form, Planner.compare(read.request(job)), read.listed(), "");
    }

    private Reply page(Form form, List<Suggestion> suggestions, int listed, String fault) {
        return pages.form(
                "plan", new PlanningPage(form, FIELDS, Planner.families(), suggestions, listed, fault), fault);
    }
}
