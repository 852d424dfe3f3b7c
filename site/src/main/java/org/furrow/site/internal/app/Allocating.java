package org.furrow.site.internal.app;

import java.nio.file.Path;
import java.util.List;
import org.furrow.analyzer.Allocation;
import org.furrow.analyzer.AllocationRequest;
import org.furrow.analyzer.Allocator;
import org.furrow.support.options.DeclaredOption.FormField;
import org.furrow.support.text.Notation;
import org.furrow.support.text.ShellCommand;
import org.furrow.templates.AllocationChart;
import org.jspecify.annotations.Nullable;

/** The genetic advance to expect from each way to spend next season's plots. */
public record Allocating(PlansFolder folder, AppPages pages) {
    private static final int MOST_OPTIONS = 15;
    private static final int MOST_FOR_FIXED_ENTRIES = 200;
    private static final List<FormField> FIELDS = Form.fields(AllocationRequest.declarations());

    /** The allocation page, which has an answer once the form is sound. */
    public record AllocationPage(
            Form form, List<FormField> fields, @Nullable ShownAllocation answer, String fault) {}

    /**
     * An allocation as it is shown.
     *
     * @param shown the options in the table
     * @param chart the chart, as SVG
     */
    public record ShownAllocation(
            Allocation allocation, List<Allocation.Option> shown, Notation gains, String chart, String command) {}

    Reply show(Form form) {
        AllocationPage page = form.isEmpty()
                ? new AllocationPage(form, FIELDS, null, "")
                : AppPages.attempt(
                        () -> new AllocationPage(form, FIELDS, answer(form), ""),
                        fault -> new AllocationPage(form, FIELDS, null, fault));
        return pages.form("allocate", page, page.fault());
    }

    private ShownAllocation answer(Form form) {
        ShellCommand command = ShellCommand.furrow("allocate");
        List<Path> saved = form.has("upload") ? folder.kept(form.text("upload")).subList(0, 1) : List.of();
        Allocation allocation = Allocator.allocate(AllocationRequest.declarations()
                .fill(AllocationRequest.builder(), form.from(saved), command)
                .build());
        double best = allocation.best().gain();
        return new ShownAllocation(
                allocation,
                allocation.options().stream()
                        .limit(form.has("entries") ? MOST_FOR_FIXED_ENTRIES : MOST_OPTIONS)
                        .toList(),
                Notation.of(best, best, 4),
                AllocationChart.svg(allocation),
                command.line());
    }
}
