package org.furrow.site.internal.app;

import com.google.common.net.MediaType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.ResultsFile;
import org.furrow.analyzer.selection.EntryTable;
import org.furrow.analyzer.selection.EntryTable.TraitColumn;
import org.furrow.analyzer.selection.Selection;
import org.furrow.analyzer.selection.SelectionRequest;
import org.furrow.analyzer.selection.Selector;
import org.furrow.support.options.DeclaredOption.FormField;
import org.furrow.support.text.NameList;
import org.furrow.support.text.ShellCommand;
import org.furrow.support.text.Words;
import org.furrow.templates.SelectionReport;
import org.jspecify.annotations.Nullable;

/** Which entries of a saved analysis go on, and their list for the next plan. */
public record Selecting(PlansFolder folder, AppPages pages) {
    private static final List<FormField> FIELDS = Form.fields(SelectionRequest.declarations());
    private static final String CSV = "entries.csv";
    private static final String WORKBOOK = "entries.xlsx";

    /** A first guess keeps one entry in so many. */
    private static final int ONE_IN = 5;

    /**
     * The selection page, which has an answer once the form is sound.
     *
     * @param traits the traits of the analysis; none before there is one
     */
    public record SelectionPage(
            Form form,
            List<FormField> fields,
            List<String> traits,
            @Nullable ShownSelection answer,
            String fault) {}

    /**
     * A selection as it is shown.
     *
     * @param next the planning form, with the entry list in it and two replicates to start from
     */
    public record ShownSelection(Selection selection, Record tables, Form next, String command) {}

    Reply show(Form form) {
        SelectionPage page = form.has("upload")
                ? AppPages.attempt(
                        () -> answer(form), fault -> new SelectionPage(form, FIELDS, savedTraits(form), null, fault))
                : new SelectionPage(
                        form,
                        FIELDS,
                        List.of(),
                        null,
                        form.isEmpty() ? "" : "Choose a saved analysis: its results.json.");
        return pages.form("select", page, page.fault());
    }

    /** Saves an analysis, and leads to a first selection by its first trait. */
    Reply open(Findings findings) {
        EntryTable table = EntryTable.of(findings);
        long entries = table.entries().stream().filter(line -> !line.check()).count();
        byte[] saved = (ResultsFile.json(findings) + "\n").getBytes(StandardCharsets.UTF_8);
        return new Reply.Redirect("/select"
                + Form.EMPTY
                        .with("upload", folder.keep(List.of(new Upload("results.json", saved))))
                        .with("keep", Long.toString(Math.max(1, entries / ONE_IN)))
                        .with(
                                "weight",
                                table.traits().stream()
                                        .limit(1)
                                        .map(trait -> Words.tidy(trait.trait()) + "=1")
                                        .toList())
                        .query());
    }

    Reply file(String name, Form form) {
        if (!name.equals(CSV) && !name.equals(WORKBOOK)) {
            throw Refusal.notFound("A selection has " + CSV + " and " + WORKBOOK + ".");
        }
        Selection selection = select(form, ShellCommand.furrow("select"));
        return name.equals(CSV)
                ? new Reply.Download(
                        selection.id() + "-" + name,
                        MediaType.CSV_UTF_8.toString(),
                        SelectionReport.entriesCsv(selection))
                : new Reply.Download(
                        selection.id() + "-" + name,
                        MediaType.OOXML_SHEET.toString(),
                        SelectionReport.entriesXlsx(selection));
    }

    private SelectionPage answer(Form form) {
        ShellCommand command = ShellCommand.furrow("select");
        Selection selection = select(form, command);
        List<String> listed = Stream.concat(selection.selected().stream(), selection.checksListed().stream())
                .toList();
        Form next = Form.EMPTY
                .with("entries", PastedEntries.of(listed))
                .with("checks", NameList.COMMAS.join(selection.checksListed()))
                .with("replicates", "2");
        ShownSelection shown = new ShownSelection(
                selection,
                SelectionReport.page(selection),
                next,
                command.option("out", CSV).line());
        return new SelectionPage(form, FIELDS, traits(selection.table()), shown, "");
    }

    private Selection select(Form form, ShellCommand command) {

        return Selector.select(SelectionRequest.declarations()
                .fill(SelectionRequest.builder(), form.from(List.of(saved(form))), command)
                .build());
    }

    private Path saved(Form form) {
        return folder.kept(form.text("upload")).get(0);
    }

    private List<String> savedTraits(Form form) {
        return AppPages.attempt(() -> traits(EntryTable.read(saved(form))), unreadable -> List.of());
    }

    private static List<String> traits(EntryTable table) {
        return table.traits().stream().map(TraitColumn::trait).distinct().toList();
    }
}
