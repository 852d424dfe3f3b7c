package org.furrow.site.internal.app;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.InputException;
import org.furrow.generator.EntryList;
import org.furrow.generator.Family;
import org.furrow.generator.PlanOption;
import org.furrow.generator.PlanRequest;
import org.furrow.generator.Planner;
import org.furrow.generator.Proposal;
import org.furrow.generator.Suggestion;
import org.furrow.support.text.NameList;
import org.furrow.support.text.Words;

/** From what the user has, by way of the designs that fit it, to a saved plan. */
public final class Planning {
    private final PlansFolder folder;
    private final Screens screens;
    private final Jobs jobs;

    /**
     * The planning page.
     *
     * @param listed how many names were read from the list of entries; 0 without one
     * @param fault why the form was not accepted; empty if it was
     */
    public record Page(Form form, List<Family> families, List<Suggestion> suggestions, int listed, String fault) {}

    Planning(PlansFolder folder, Screens screens, Jobs jobs) {
        this.folder = folder;
        this.screens = screens;
        this.jobs = jobs;
    }

    Reply show(Form form) {
        return page(form, List.of(), 0, "");
    }

    Reply submit(Form typed, List<Upload> files) {
        return Screens.attempt(
                () -> EntryText.list(typed.text("entries"), files)
                        .map(list -> start(typed, list))
                        .orElseGet(() -> start(typed)),
                fault -> page(typed, List.of(), 0, fault));
    }

    /** Puts a list's names and checks into the form. If its reading is in doubt, the user sees the form again first. */
    private Reply start(Form typed, EntryList list) {
        Form named = typed.with("entries", EntryText.of(list.names()));
        Form form = typed.has("checks") ? named : named.with("checks", NameList.COMMAS.join(list.checks()));
        return list.warnings().isEmpty()
                ? start(form)
                : page(
                        form,
                        List.of(),
                        0,
                        String.join("\n", list.warnings())
                                + "\nThe names that were read are now in the form. Correct them if need be, and go on.");
    }

    private Reply start(Form form) {
        String design = form.text(form.has("chosen") ? "chosen" : "design").strip();
        return jobs.run(
                design.isEmpty() ? "Comparing designs" : "Making the plan",
                show(form),
                job -> Screens.attempt(
                        () -> design.isEmpty() ? suggest(form, job) : make(form, design, job),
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
        List<Suggestion> suggestions = Planner.suggest(read.request(job));
        List<Suggestion> soundFirst = (suggestions.isEmpty() ? askEachFamily(form, job) : suggestions)
                .stream()
                        .sorted(Comparator.comparing(offer -> !offer.warnings().isEmpty()))
                        .toList();
        return page(form, soundFirst, read.listed(), "");
    }

    /** Where nothing is suggested, the families that take these options give a design after all, or their reasons. */
    private List<Suggestion> askEachFamily(Form form, Job job) {
        Set<PlanOption> given = Arrays.stream(PlanOption.values())
                .filter(option -> form.has(option.flag().substring(2)))
                .collect(Collectors.toSet());
        List<Suggestion> found = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (Family family : familiesFor(given)) {
            try {
                found.add(suggestion(family, new PlanForm(form, family.name(), folder).request(job)));
            } catch (InputException doesNotFit) {
                reasons.add(String.valueOf(doesNotFit.getMessage()));
            }
        }
        if (found.isEmpty()) {
            throw new InputException(
                    reasons.stream().distinct().collect(Collectors.joining("\n", "No design fits.\n", "")));
        }
        return found;
    }

    private static List<Family> familiesFor(Set<PlanOption> given) {
        List<Family> supplied = Planner.families().stream()
                .filter(family -> given.containsAll(family.required()))
                .toList();
        if (supplied.isEmpty()) {
            throw new InputException(
                    "Give --entries and --replicates; or for a split-plot, --main, --sub and --replicates.");
        }
        List<Family> taking = supplied.stream()
                .filter(family ->
                        Sets.union(family.required(), family.optional()).containsAll(given))
                .toList();
        if (taking.isEmpty()) {
            throw new InputException("No design takes all of "
                    + Words.list(given.stream().sorted().map(PlanOption::flag).toList())
                    + ". Empty the fields that are meant for another design.");
        }
        return taking;
    }

    private static Suggestion suggestion(Family family, PlanRequest request) {
        Proposal proposal = Planner.propose(request);
        DesignSummary design = proposal.summary();
        return new Suggestion(
                family,
                design.title(),
                proposal.design().plots(),
                design.efficiency(),
                false,
                design.errorDf(),
                design.warnings(),
                request);
    }

    private Reply page(Form form, List<Suggestion> suggestions, int listed, String fault) {
        return screens.form("plan", new Page(form, Planner.families(), suggestions, listed, fault), fault);
    }
}
