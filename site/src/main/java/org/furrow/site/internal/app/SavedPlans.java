package org.furrow.site.internal.app;

import com.google.common.net.MediaType;
import com.google.common.primitives.Ints;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.furrow.catalogue.Plan;
import org.furrow.support.options.DeclaredOption.FormField;
import org.furrow.support.text.ShellCommand;
import org.furrow.support.text.Words;
import org.furrow.templates.FieldKit;
import org.furrow.templates.KitFile;
import org.furrow.templates.LabelSheet;
import org.furrow.templates.PrintOptions;

/** The saved plans: their list, and each one's map and field kit. */
public record SavedPlans(PlansFolder folder, AppPages pages, Jobs jobs, ExampleTrial example) {
    private static final int MOST_ON_START = 5;
    private static final List<FormField> FIELDS = Form.fields(PrintOptions.declarations());

    /**
     * A plan in a list.
     *
     * @param title its design; or, if it has no plots, why its record cannot be read
     */
    public record ListedPlan(
            String id, String title, int entries, int sites, int plots, String saved, boolean example) {}

    /**
     * A list of plans, the newest first.
     *
     * @param nearest the ID nearest to one that was sought in vain; else empty
     */
    public record Listing(Form form, String folder, List<ListedPlan> plans, int total, String nearest) {}

    /**
     * One plan.
     *
     * @param planFields those of the planning form, which the plan's notes may name
     * @param site the number of the site whose map is shown
     * @param map that map, as HTML
     * @param made the command that makes the plan, if it is known
     * @param print the command that writes the kit
     */
    public record SavedPlanPage(
            Form form,
            List<FormField> fields,
            List<FormField> planFields,
            Plan plan,
            boolean example,
            int site,
            String map,
            List<KitFile> files,
            List<LabelSheet> labelSheets,
            List<String> warnings,
            String made,
            String print,
            String fault) {}

    Reply start() {
        return pages.show("start", listing(Form.EMPTY, folder.ids(), MOST_ON_START, ""));
    }

    /** All plans, or those whose ID has the text that was typed. A plot's ID finds its plan as well. */
    Reply list(Form form) {
        String sought = Words.lower(form.text("id"));
        String digest = sought.replaceFirst("-\\d+-\\d+$", "");
        List<String> ids = folder.ids();
        List<String> found = ids.stream()
                .filter(id -> id.contains(sought) || id.endsWith("-" + digest))
                .toList();
        if (!sought.isEmpty() && found.size() == 1) {
            return new Reply.Redirect("/plans/" + found.get(0));
        }
        String nearest = found.isEmpty() ? Words.nearest(sought, ids.stream()).orElse("") : "";
        return pages.show("plans", listing(form, found, found.size(), nearest));
    }

    private Listing listing(Form form, List<String> ids, int most, String nearest) {
        List<ListedPlan> lines = ids.stream()
                .sorted(Comparator.<String, Instant>comparing(folder::savedAt).reversed())
                .limit(most)
                .map(this::line)
                .toList();
        return new Listing(form, folder.path().toString(), lines, ids.size(), nearest);
    }

    private ListedPlan line(String id) {
        String saved =
                LocalDate.ofInstant(folder.savedAt(id), ZoneId.systemDefault()).toString();
        return AppPages.attempt(
                () -> {
                    Plan plan = folder.load(id);
                    int plots = plan.sites().stream()
                            .mapToInt(site -> site.plots().size())
                            .sum();
                    return new ListedPlan(
                            id,
                            plan.design().title(),
                            plan.entries().size(),
                            plan.sites().size(),
                            plots,
                            saved,
                            example.is(id));
                },
                fault -> new ListedPlan(id, fault, 0, 0, 0, saved, false));
    }

    Reply show(String id, Form form) {
        Plan plan = find(id);
        return AppPages.attempt(() -> page(plan, form, form, ""), fault -> page(plan, form, Form.EMPTY, fault));
    }

    private Reply page(Plan plan, Form typed, Form used, String fault) {
        ShellCommand print = ShellCommand.furrow("print").word(plan.id());
        FieldKit kit = kit(plan, used, print);
        int site = Ints.constrainToRange(
                Objects.requireNonNullElse(Ints.tryParse(typed.text("site")), 1),
                1,
                plan.sites().size());
        SavedPlanPage page = new SavedPlanPage(
                typed,
                FIELDS,
                Planning.FIELDS,
                plan,
                example.is(plan.id()),
                site,
                kit.map(site),
                kit.files(),
                LabelSheet.common(),
                kit.warnings(),
                folder.command(plan.id()),
                print.option("plans", folder.path().toString()).line(),
                fault);
        return pages.form("saved", page, fault);
    }

    /** The plan's record, or a file of its kit, made afresh. */
    Reply file(String id, String name, Form form) {
        Plan plan = find(id);
        String download = plan.id() + "-" + name.substring(name.lastIndexOf('/') + 1);
        if (name.equals(PlansFolder.RECORD)) {
            return new Reply.Download(
                    name,
                    MediaType.JSON_UTF_8.toString(),
                    folder.read(plan.id(), name).orElseThrow());
        }
        return AppPages.attempt(
                () -> {
                    FieldKit kit = kit(plan, form, ShellCommand.furrow("print"));
                    KitFile file = kit.files().stream()
                            .filter(each -> each.name().equals(name))
                            .findFirst()
                            .orElseThrow(() -> Refusal.notFound("The field kit has no file of this name."));
                    return jobs.run(
                            "Making " + name,
                            new Reply.Redirect("/plans/" + plan.id() + form.query()),
                            job -> new Reply.Download(download, file.mediaType(), kit.bytes(name, job)));
                },
                fault -> page(plan, form, Form.EMPTY, fault));
    }

    /** The form has commas between the traits, where the command repeats the option. */
    private static FieldKit kit(Plan plan, Form form, ShellCommand command) {
        Form each = form.with("trait", form.names("trait"));
        return FieldKit.of(
                plan,
                PrintOptions.declarations()
                        .fill(PrintOptions.builder(), each, command)
                        .build());
    }

    private Plan find(String typed) {
        String id = typed.toLowerCase(Locale.ROOT);
        List<String> ids = folder.ids();
        if (!ids.contains(id)) {
            Optional<String> nearest = Words.nearest(id, ids.stream());
            throw Refusal.notFound("There is no plan '" + typed + "' in " + folder.path() + "."
                    + nearest.map(near -> " The nearest is " + near + ".").orElse(""));
        }
        return folder.load(id);
    }
}
