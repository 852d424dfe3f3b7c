package org.furrow.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.support.text.Words;
import org.furrow.templates.FieldKit;
import org.furrow.templates.KitFile;
import org.furrow.templates.KitResult;
import org.furrow.templates.LabelSheet;
import org.furrow.templates.Paper;
import org.furrow.templates.PrintOptions;
import org.furrow.templates.PrintOptions.LabelOrder;
import org.furrow.templates.PrintOptions.Route;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
            names = "--trait",
            paramLabel = "NAME",
            order = 1,
            description = "A trait to record: a column in the workbook and on the recording sheets, and a trait in the"
                    + " Field Book app's traits.trt. Repeat it for more.")
    List<String> traits = new ArrayList<>();

    @Option(
            names = "--trait-format",
            paramLabel = "NAME=FORMAT",
            order = 1,
            description = "How the app asks for a trait: numeric (the default), counter, percent, boolean, date, text,"
                    + " photo, a range such as 1..9, or categories such as red/white. Repeat it for more.")
    List<String> traitFormats = new ArrayList<>();

    @Option(names = "--paper", paramLabel = "a4|letter", order = 2, description = "The paper (default: a4).")
    Paper paper = Paper.A4;

    @Option(
            names = "--labels",
            paramLabel = "SHEET",
            order = 3,
            description = "The label sheet: L7160 (the default on A4), L7161, L7162, L7163, L7165, 5160 (the default on"
                    + " Letter), 5161, 5162 or 5163; or measures such as 3x8:70x36 for 3 by 8 labels of 70 by 36 mm.")
    @Nullable
    String labels;

    @Option(
            names = "--label-order",
            paramLabel = "plot|entry",
            order = 4,
            description = "The order of the labels (default: plot).")
    LabelOrder labelOrder = LabelOrder.PLOT;

    @Option(
            names = "--sow-along",
            paramLabel = "rows|columns",
            order = 5,
            description = "The planter's route, for the sowing order (default: rows).")
    Route route = Route.ROWS;

    @Option(
            names = "--site",
            paramLabel = "NAME",
            order = 6,
            description = "Write only the files of this site, given by name or number. Repeat it for more.")
    List<String> sites = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "FILE",
            split = ",",
            order = 7,
            description = "Write only these: plan, labels, packing-list, sowing-order, fieldbook, traits; or one form"
                    + " of them, such as plan.pdf.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            order = 8,
            description = "A folder of templates that replace Furrow's own.")
    @Nullable
    Path templates;

    @Option(
            names = "--font",
            paramLabel = "FILE",
            order = 9,
            description = "A TrueType font for names that are not Latin, Greek or Cyrillic.")
    @Nullable
    Path font;

    @Option(names = "--out", paramLabel = "DIR", order = 10, description = "Write here (default: the plan's folder).")
    @Nullable
    Path folder;

    @Option(names = "--plans", paramLabel = "DIR", order = 11, description = "The folder of plans (default: plans).")
    Path plans = Path.of("plans");

    record Printed(String id, String directory, List<String> files, List<String> kept, List<String> warnings) {}

    @Override
    public Integer call() {
        PrintOptions options = options();
        PlanPlace place = PlanPlace.ofPath(id).orElse(new PlanPlace(id, plans));
        PlanStore store = PlanStore.at(place.plans());
        Plan plan = store.load(place.id());
        Path target = folder == null ? store.folder(plan.id()) : folder;
        FieldKit kit = FieldKit.of(plan, options);
        KitResult result;
        try (ProgressLine progress = progress()) {
            result = kit.print(target, progress);
        }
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

    private PrintOptions options() {
        PrintOptions.Builder options = PrintOptions.builder()
                .paper(paper)
                .traits(traits)
                .traitFormats(traitFormats)
                .labelOrder(labelOrder)
                .route(route)
                .sites(sites)
                .only(only);
        if (labels != null) {
            options.labels(LabelSheet.of(labels, paper));
        }
        if (templates != null) {
            options.templates(templates);
        }
        if (font != null) {
            options.font(font);
        }
        return options.build();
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
                .filter(file -> file.site() == 0 || !sites.isEmpty())
                .toList();
        Columns table = new Columns("ll");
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
