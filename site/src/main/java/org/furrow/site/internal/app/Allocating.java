package org.furrow.site.internal.app;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.analyzer.Allocation;
import org.furrow.analyzer.AllocationRequest;
import org.furrow.analyzer.Allocator;
import org.furrow.support.text.ShellCommand;
import org.furrow.templates.AllocationChart;
import org.furrow.templates.internal.chart.Notation;
import org.jspecify.annotations.Nullable;

/** The genetic advance to expect from each way to spend next season's plots. */
public final class Allocating {
    private static final int MOST_OPTIONS = 15;
    private static final int MOST_FOR_FIXED_ENTRIES = 200;
    private static final Pattern OPTION = Pattern.compile("--([a-z-]+) (\\d+)");

    private final Screens screens;

    /** The allocation page, which has an answer once the form is sound. */
    public record Page(Form form, @Nullable Answer answer, String fault) {}

    /**
     * An allocation as it is shown.
     *
     * @param shown the options in the table
     * @param chart the chart, as SVG
     * @param plan the planning form for the best option that can be planned
     */
    public record Answer(
            Allocation allocation,
            List<Allocation.Option> shown,
            Notation gains,
            String chart,
            Form plan,
            String command) {}

    Allocating(Screens screens) {
        this.screens = screens;
    }

    Reply show(Form form) {
        Page page = form.isEmpty()
                ? new Page(form, null, "")
                : Screens.attempt(() -> new Page(form, answer(form), ""), fault -> new Page(form, null, fault));
        return screens.form("allocate", page, page.fault());
    }

    private static Answer answer(Form form) {
        ShellCommand command = ShellCommand.furrow("allocate");
        Options options = new Options(form, command);
        Allocation allocation = Allocator.allocate(AllocationRequest.builder()
                .plots(options.whole("plots").orElse(null))
                .entries(options.whole("entries").orElse(null))
                .select(options.whole("select").orElse(1))
                .entryVariance(options.number("entry-variance").orElse(null))
                .interactionVariance(options.number("interaction-variance").orElse(null))
                .errorVariance(options.number("error-variance").orElse(null))
                .maxEntries(options.whole("max-entries").orElse(null))
                .maxReplicates(options.whole("max-replicates").orElse(null))
                .maxSites(options.whole("max-sites").orElse(null))
                .budget(options.number("budget").orElse(null))
                .costs(
                        options.number("plot-cost").orElse(0.0),
                        options.number("entry-cost").orElse(0.0),
                        options.number("site-cost").orElse(0.0))
                .build());
        double best = allocation.best().gain();
        return new Answer(
                allocation,
                allocation.options().stream()
                        .limit(form.has("entries") ? MOST_FOR_FIXED_ENTRIES : MOST_OPTIONS)
                        .toList(),
                Notation.of(best, best, 4),
                AllocationChart.svg(allocation),
                planningForm(allocation.command()),
                command.line());
    }

    private static Form planningForm(@Nullable String command) {
        Form form = Form.EMPTY;
        for (Matcher option = OPTION.matcher(command == null ? "" : command); option.find(); ) {
            form = form.with(option.group(1), option.group(2));
        }
        return form;
    }
}
