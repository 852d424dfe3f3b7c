package org.furrow.site.internal.app;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.HarvestException.Problem;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Harvests;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.SheetOutline;
import org.furrow.analyzer.SheetReading;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.TrialKind;
import org.furrow.sheets.ReadOptions;
import org.furrow.support.files.FileReads;
import org.furrow.support.options.DeclaredOption.FormField;

/** From uploaded sheets to the choice of their traits, and of their columns if no plan is recognised. */
public final class Analysing {
    /** Longer options, as of thousands of traits, are kept in a file that the address names. */
    private static final int LONGEST_QUERY = 8000;

    private static final String KEPT = "options";
    static final List<FormField> FIELDS =
            Form.fields(HarvestRequest.declarations(), AnalysisOptions.declarations(), ReadOptions.declarations(true));
    /** The roles that most sheets have, which come first. */
    private static final List<Role> USUAL_ROLES =
            List.of(Role.ENTRY, Role.SITE, Role.REP, Role.BLOCK, Role.PLOT, Role.ROW, Role.COLUMN, Role.CHECK);

    private final PlansFolder folder;
    private final AppPages pages;
    private final List<String> methods;

    /**
     * The page on which sheets are chosen.
     *
     * @param mostBytes the cap on an upload
     */
    public record Choosing(Form form, int mostBytes, String fault) {}

    /**
     * The page on which uploaded sheets are described.
     *
     * @param sheets what they seem to hold; empty if they cannot be read
     * @param headers the headers of all the sheets
     * @param preview how sheets without a plan would be read
     * @param variates the columns that could be traits or covariates
     * @param traits the traits to tick
     * @param plans the IDs of the saved plans
     */
    public record HarvestPage(
            Form form,
            List<FormField> fields,
            List<TrialKind> kinds,
            List<SheetOutline> sheets,
            List<String> headers,
            ReadingPreview preview,
            List<Match> matches,
            List<String> variates,
            List<String> traits,
            List<String> plans,
            List<String> methods,
            List<ProblemRows> problems,
            int mostBytes,
            String fault) {}

    /**
     * A role, and the header that it gets if the user chooses none.
     *
     * @param guess that header; empty if there is none
     */
    public record Match(String role, String guess) {}

    Analysing(PlansFolder folder, AppPages pages, List<Analysis> analyses) {
        this.folder = folder;
        this.pages = pages;
        methods = analyses.stream().map(Analysis::method).distinct().toList();
    }

    Reply show(Form form) {
        return form.has("upload") ? page(form, "", List.of()) : choosing(form, "");
    }

    /** The first sheets lead to their description, and that to the results. Corrected sheets keep what was typed. */
    Reply submit(Form typed, List<Upload> files) {
        if (files.isEmpty() && !typed.has("upload")) {
            return choosing(typed, "Choose the sheet that holds the harvest.");
        }
        Form form = (files.isEmpty() ? typed : typed.with("upload", folder.keep(files))).without("step");
        if (typed.has("again")) {
            // Another reading has other traits.
            return new Reply.Redirect("/analyze" + query(form.without("again").without("trait")));
        }
        if (!typed.text("step").equals("analyze")) {
            return new Reply.Redirect("/analyze" + query(form));
        }
        return form.has("trait") || !files.isEmpty()
                ? new Reply.Redirect("/results" + query(form))
                : page(form, "Tick at least one trait.", List.of());
    }

    private String query(Form form) {
        String query = form.query();
        if (query.length() <= LONGEST_QUERY) {
            return query;
        }
        Upload kept = new Upload(KEPT + ".txt", query.getBytes(StandardCharsets.UTF_8));
        return Form.EMPTY.with(KEPT, folder.keep(List.of(kept))).query();
    }

    /** The options that an address holds, or names. */
    Form options(Form address) {
        if (!address.has(KEPT)) {
            return address;
        }
        Path file = folder.kept(address.text(KEPT)).get(0);
        if (!file.endsWith(KEPT + ".txt")) {
            throw Refusal.notFound("This address names no options. Upload the sheets again.");
        }
        return address.standingFor(FileReads.of(file, () -> Files.readString(file)));
    }

    private Reply choosing(Form form, String fault) {
        return pages.form("upload", new Choosing(form, RequestCheck.MOST_BYTES, fault), fault);
    }

    /** The form as it was typed, with what stopped the analysis. */
    Reply page(Form form, String fault, List<Problem> problems) {
        HarvestRequest plain =
                HarvestRequest.of(folder.kept(form.text("upload"))).withPlans(folder.path());
        return AppPages.attempt(
                () -> {
                    HarvestRequest request =
                            plain.withReadOptions(ReadOptions.declarations(true).fill(ReadOptions.defaults(), form));
                    List<SheetOutline> guessed = Harvests.inspect(request);
                    List<SheetOutline> sheets = form.has("column") || form.has("factor")
                            ? Harvests.inspect(withColumns(request, form))
                            : guessed;
                    boolean planned = form.has("id")
                            || sheets.stream().anyMatch(sheet -> !sheet.planId().isEmpty());
                    ReadingPreview preview =
                            planned || !problems.isEmpty() ? ReadingPreview.NONE : ReadingPreview.of(request, form);
                    return page(
                            form,
                            sheets,
                            preview,
                            matches(guessed, preview, form),
                            ProblemRows.of(problems, request, sheets),
                            fault);
                },
                unreadable -> page(form, List.of(), ReadingPreview.NONE, List.of(), List.of(), unreadable));
    }

    private Reply page(
            Form form,
            List<SheetOutline> sheets,
            ReadingPreview preview,
            List<Match> matches,
            List<ProblemRows> problems,
            String fault) {
        List<String> headers = sheets.stream()
                .flatMap(sheet -> sheet.headers().stream())
                .filter(header -> !header.isEmpty())
                .distinct()
                .toList();
        List<String> measured = sheets.stream()
                .flatMap(sheet -> sheet.traits().stream())
                .distinct()
                .toList();
        Set<String> taken = sheets.stream()
                .flatMap(sheet -> sheet.roles().values().stream())
                .collect(Collectors.toCollection(HashSet::new));
        preview.reading().stream()
                .flatMap(reading -> reading.columns().stream())
                .filter(column -> column.part().equals("factor"))
                .forEach(column -> taken.add(column.header()));
        Stream<String> others = headers.stream().filter(header -> !FieldBookRow.HEADERS.contains(header));
        List<String> ticked = form.has("trait")
                ? form.all("trait")
                : (preview.reading().isEmpty() ? measured : preview.traits())
                        .stream()
                                .filter(name -> !form.all("covariate").contains(name))
                                .toList();
        HarvestPage page = new HarvestPage(
                form,
                FIELDS,
                List.of(TrialKind.values()),
                sheets,
                headers,
                preview,
                matches,
                Stream.of(preview.traits().stream(), measured.stream(), others)
                        .flatMap(names -> names)
                        .filter(name -> !taken.contains(name) || ticked.contains(name))
                        .distinct()
                        .toList(),
                ticked,
                folder.ids(),
                methods,
                problems,
                RequestCheck.MOST_BYTES,
                fault);
        return pages.form("analyze", page, fault);
    }

    /** A request with the form's matched columns and factors, and nothing else of it. */
    static HarvestRequest withColumns(HarvestRequest request, Form form) {
        return HarvestRequest.declarations()
                .fill(request, Form.EMPTY.with("column", form.all("column")).with("factor", form.all("factor")));
    }

    /** A numeric column stays ticked as a trait when it is matched to a role in the same form. */
    static Form withoutTraitsInRoles(Form form) {
        List<String> traits = new ArrayList<>(form.all("trait"));
        Stream.concat(form.all("column").stream(), form.all("factor").stream())
                .forEach(value -> traits.removeAll(List.of(value, value.substring(value.indexOf('=') + 1))));
        return form.with("trait", traits);
    }

    /** What a role gets unless the user chooses: the column of the reading, or else that of the headers. */
    private static List<Match> matches(List<SheetOutline> sheets, ReadingPreview preview, Form form) {
        List<Match> matches = new ArrayList<>();
        for (Role role : Stream.concat(USUAL_ROLES.stream(), Stream.of(Role.values()))
                .distinct()
                .toList()) {
            boolean chosen = form.all("column").stream().anyMatch(column -> column.startsWith(role.label() + "="));
            Stream<String> headers = preview.reading().isEmpty() || chosen
                    ? sheets.stream().map(sheet -> sheet.roles().getOrDefault(role, ""))
                    : preview.reading().get(0).columns().stream()
                            .filter(column -> column.part().equals(role.label()))
                            .map(SheetReading.ColumnPart::header);
            matches.add(new Match(
                    role.label(),
                    headers.filter(header -> !header.isEmpty()).distinct().collect(Collectors.joining(", "))));
        }
        return matches;
    }
}
