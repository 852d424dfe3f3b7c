package org.furrow.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.List;
import org.furrow.analyzer.selection.EntryTable;
import org.furrow.analyzer.selection.Selection;
import org.furrow.analyzer.selection.SelectionRequest;
import org.furrow.analyzer.selection.Selector;
import org.furrow.support.options.Options;
import org.furrow.templates.SelectionReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code furrow select}: decides which entries go on. */
@Command(
        name = "select",
        description = "Choose the entries that go on, by limits and weights on the traits of a saved analysis.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  furrow select --from report --keep 20 --out entries.csv",
            "  furrow select --from report --keep 20 --weight yield=2 --weight protein=1 --limit 'height<=95'"
        })
final class SelectCommand extends FurrowCommand {
    @Option(
            names = "--out",
            order = AFTER_DECLARED,
            paramLabel = "FILE",
            description = "Write the entry list for plan --entries here: a .csv or .xlsx file.")
    @Nullable
    Path file;

    /** The selection's own fields, and the entry list if one was written. */
    record Selected(
            @JsonUnwrapped Selection selection, @Nullable String file) {}

    @Override
    List<Options<?, ?>> declarations() {
        return List.of(SelectionRequest.declarations());
    }

    @Override
    public Integer call() {
        Selection selection = Selector.select(fill(SelectionRequest.declarations(), SelectionRequest.builder())
                .build());
        if (file != null) {
            SelectionReport.writeEntries(selection, file);
        }
        if (json) {
            printJson(new Selected(
                    selection, file == null ? null : file.toAbsolutePath().toString()));
            return 0;
        }
        out().print(SelectionReport.summary(selection));
        out().println();
        if (file == null) {
            out().println("For an entry list that plan --entries takes, add --out entries.csv.");
        } else {
            out().println("Wrote " + file + ", for plan --entries.");
        }
        if (selection.checksListed().isEmpty()
                && selection.table().entries().stream().anyMatch(EntryTable.EntryLine::check)) {
            out().println("To carry the checks into the next plan, add --with-checks.");
        }
        warn(selection.warnings());
        return 0;
    }
}
