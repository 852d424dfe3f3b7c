package org.furrow.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.support.options.Options;
import org.furrow.support.text.TextColumns;
import org.furrow.support.text.Words;
import org.furrow.templates.FieldKit;
import org.furrow.templates.KitFile;
import org.furrow.templates.KitResult;
import org.furrow.templates.LabelSheet;
import org.furrow.templates.PrintOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code furrow print}: writes a saved plan's field kit. */
@Command(
        name = "print",
        description = {
            "Write a plan's field kit: PDFs, labels, lists and an xlsx field book.",
            "A sheet that someone has changed is never overwritten."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  furrow print lattice-49-2-k3m9xw2p --trait yield --trait \"height (cm)\"",
            "  furrow print lattice-49-2-k3m9xw2p --trait rust --trait-format rust=1..9",
            "  furrow print lattice-49-2-k3m9xw2p --paper letter --site Ames",
            "  furrow print lattice-49-2-k3m9xw2p --only labels --labels L7163 --label-order entry"
        })
final class PrintCommand extends FurrowCommand {
    @Parameters(paramLabel = "PLAN_ID", description = "The plan, as 'furrow plan' named it, or its folder.")
    String id;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = AFTER_DECLARED,
            description = "Write here (default: the plan's folder).")
    @Nullable
    Path folder;

    @Mixin
    PlansOption plans = new PlansOption();

    record Printed(String id, String directory, List<String> files, List<String> kept, List<String> warnings) {}

    @Override
    List<Options<?, ?>> declarations() {
        return List.of(PrintOptions.declarations());
    }

    @Override
    public Integer call() {
        PrintOptions options =
                fill(PrintOptions.declarations(), PrintOptions.builder()).build();
        PlanPlace place = PlanPlace.ofPath(id).orElse(new PlanPlace(id, plans.folder));
        PlanStore store = PlanStore.at(place.plans());
        Plan plan = store.load(place.id());
        Path target = folder == null ? store.folder(plan.id()) : folder;
        FieldKit kit = FieldKit.of(plan, options);
        KitResult result = withProgress(progress -> kit.print(target, progress));
        List<KitFile> written = among(kit, target, result.written());
        if (json) {
            printJson(new Printed(
                    plan.id(),
                    target.toAbsolutePath().toString(),
                    written.stream().map(KitFile::name).toList(),
                    among(kit, target, result.kept()).stream()
                            .map(KitFile::name)
                            .toList(),
                    result.warnings()));
        } else {
            describe(plan, target, written, options);
            warn(result.warnings());
        }
        return 0;
    }

    private static List<KitFile> among(FieldKit kit, Path target, List<Path> paths) {
        return kit.files().stream()
                .filter(file -> paths.contains(target.resolve(file.name())))
                .toList();
    }

    private void describe(Plan plan, Path target, List<KitFile> written, PrintOptions options) {
        out().println("Field kit of plan " + plan.id());
        out().println(written.isEmpty() ? "Nothing was written." : "Written in " + target);
        List<KitFile> listed = written.stream()
                .filter(file -> file.site() == 0 || !options.sites().isEmpty())
                .toList();
        TextColumns table = new TextColumns("ll");
        listed.forEach(file -> table.row(file.name(), file.description()));
        if (listed.size() < written.size()) {
            table.row("sites/", "each site's own, " + Words.count(written.size() - listed.size(), "file"));
        }
        table.print(out());
        if (written.stream().anyMatch(file -> file.name().matches("(sites/)?labels.*"))) {
            LabelSheet sheet = options.labels();
            out().printf(
                            Locale.ROOT,
                            "%nThe labels are for sheet %s (%s, %d across and %d down). Print them at actual size.%n",
                            sheet.name(),
                            sheet.paper(),
                            sheet.columns(),
                            sheet.rows());
        }
    }
}
