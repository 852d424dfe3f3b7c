package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.text.Digest;
import org.furrow.support.text.Words;

/** Chooses among the four ways in: a plan ID, a field book, a design ID, or a trial planned elsewhere. */
final class TrialSource {
    /** Once the columns have been read, it has the design and factors that they show. */
    private HarvestRequest request;

    private final List<Sheet> sheets;
    private final Remarks remarks;
    private final PlanStore store;
    /** The plan that each sheet names, or empty text. */
    private final List<String> named;

    TrialSource(HarvestRequest request, List<Sheet> sheets, Remarks remarks) {
        this.request = request;
        this.sheets = sheets;
        this.remarks = remarks;
        store = PlanStore.at(request.plans());
        named = sheets.stream().map(sheet -> PlanIds.namedBy(sheet, store)).toList();
    }

    MatchedPlots trial() {
        String planId = named.stream().filter(id -> !id.isEmpty()).findFirst().orElse("");
        if (request.id().isPresent()) {
            return byId(Words.lower(request.id().get()), planId);
        }
        Optional<TrialKind> kind = request.design();
        boolean known = !planId.isEmpty() && requireKnown(Digest.stem(planId), planId);
        if (!planId.isEmpty()
                && kind.orElse(TrialKind.ofId(planId)) == TrialKind.ofId(planId)
                && (kind.isEmpty() || request.factors().isEmpty())) {
            return byFieldBook(planId);
        }
        if (kind.isEmpty()) {
            refuseLostPlan();
        }
        if (planId.isEmpty()) {
            request = new ColumnInference(request, sheets, remarks).complete();
            return byColumns(request.design().orElseThrow());
        }
        if (known && kind.get() != TrialKind.ofId(planId)) {
            remarks.warn("The sheet is of plan " + planId + ", which was randomized as "
                    + TrialKind.ofId(planId).label() + ". It was read as "
                    + kind.get().label() + " from its own columns, because --design says so.");
        }
        return byColumns(kind.get());
    }

    private MatchedPlots byColumns(TrialKind kind) {
        return finish(
                layout(
                        Sheet.withoutExtension(sheets.get(0).table().file()),
                        kind,
                        structures(kind).ofKind()),
                false);
    }

    /** Whether the design is known. One that is not is refused, unless the user says how to analyse it. */
    private boolean requireKnown(String designId, String id) {
        if (Designs.kindOf(designId).isPresent()) {
            return true;
        }
        String cause = id + " is of a design that this release of Furrow does not know";
        TrialKind kind = request.design()
                .orElseThrow(() -> new InputException(cause + ". It may come from a later release, or be mistyped."
                        + " Use the release that made the plan, or correct the ID. To analyse the sheet as a kind of"
                        + " trial that this release knows, name the kind with --design."));
        remarks.warn(cause + ". It was read as " + kind.label() + ", because --design says so.");
        return false;
    }

    private void refuseLostPlan() {
        Sheet sheet = sheets.get(0);
        String digest = PlanIds.digestOfPlots(sheet);
        if (!digest.isEmpty()) {
            throw new InputException("The plots of " + sheet.name() + " are of a plan whose ID ends in " + digest
                    + ", and there is none in " + request.plans() + ". Name its folder with --plans.");
        }
    }

    private MatchedPlots byId(String id, String planId) {
        Optional<Plan> plan = store.find(id);
        boolean book = id.equals(planId) || (!planId.isEmpty() && id.equals(Digest.stem(planId)));
        Optional<Design> design = plan.isPresent() || book ? Optional.empty() : design(id);
        if (plan.isEmpty() && !book && design.isEmpty()) {
            throw new InputException(unknown(id, planId));
        }
        String designId = id.equals(planId) || plan.isPresent() ? Digest.stem(id) : id;
        boolean known = (design.isPresent() && store.design(id).isEmpty()) || requireKnown(designId, id);
        TrialKind kind = request.design().orElse(TrialKind.ofId(id));
        if (known && kind != TrialKind.ofId(id)) {
            throw new InputException(
                    id + " is analysed as " + TrialKind.ofId(id).label() + ". Leave out --design.");
        }
        if (design.isEmpty()) {
            return kind == TrialKind.ofId(id)
                    ? plan.map(this::byPlan).orElseGet(() -> byFieldBook(planId))
                    : byColumns(kind);
        }
        return byDesign(design.get(), kind, planId.isEmpty());
    }

    private MatchedPlots byDesign(Design design, TrialKind kind, boolean plannedElsewhere) {
        if (plannedElsewhere
                && request.factors().isEmpty()
                && !Structure.ofId(design.id()).isFactorial()) {
            request = new ColumnInference(request.withDesign(kind), sheets, remarks).complete();
        }
        MatchedPlots trial = layout(design.id(), kind, structures(kind).ofDesign(design.id()));
        trial = DesignMatch.match(trial, design, sheets, remarks);
        return finish(trial, !kind.structure().isAugmented() && Designs.addedChecks(design) > 0);
    }

    private Optional<Design> design(String id) {
        return Designs.find(id)
                .or(() -> store.design(id))
                .or(() -> request.lookup().apply(id));
    }

    private String unknown(String id, String planId) {
        String cause = CellText.quoted(id) + " is neither a plan in " + request.plans() + " nor a design.";
        if (!planId.isEmpty()) {
            return cause + " The sheet is of plan " + planId + ".";
        }
        return cause
                + Words.nearest(id, Stream.concat(store.ids().stream(), Designs.idsNear(id)))
                        .map(nearest -> " The nearest is " + nearest + ".")
                        .orElse("")
                + " If the plan is in another folder, name that with --plans.";
    }

    private MatchedPlots byPlan(Plan plan) {
        refuseOtherPlans(plan.id());
        List<String> factors = Lists.transform(FactorColumn.allOf(request), FactorColumn::header);
        if (!factors.isEmpty()
                && !factors.equals(StructureRoles.of(plan.structure()).levels())) {
            throw new InputException("Plan " + plan.id() + " has its own factors. Leave out --factor; or, to take them"
                    + " from the sheet's columns, leave out the ID and add --design "
                    + plan.kind().label() + ".");
        }
        sheets.forEach(sheet -> sheet.roles().takeFactors(plan.structure()));
        MatchedPlots trial = new PlanMatch(plan, request.asSown(), remarks).match(sheets);
        return Checks.mark(trial, request.checks(), false, remarks);
    }

    private void refuseOtherPlans(String id) {
        for (Sheet sheet : sheets) {
            String other = named.get(sheet.index());
            String digest = other.isEmpty() ? PlanIds.digestOfPlots(sheet) : "";
            if (other.isEmpty() ? !id.endsWith(digest) : !other.equals(id)) {
                Role role = sheet.has(Role.PLAN_ID) ? Role.PLAN_ID : Role.PLOT_ID;
                remarks.problem(
                        sheet,
                        0,
                        role,
                        "the sheet is of another plan, " + (other.isEmpty() ? "whose ID ends in " + digest : other)
                                + ", not of " + id + ". It begins with " + sheet.plotName(0) + ".",
                        "Analyse each plan with its own sheets. For a series of several plans, name no ID, and give every sheet its plan_id column.");
            }
        }
        remarks.refuseIfAny();
    }

    private MatchedPlots byFieldBook(String id) {
        Optional<Plan> plan = store.find(id);
        if (plan.isPresent()) {
            return byPlan(plan.get());
        }
        refuseOtherPlans(id);
        Structure structure = structures(TrialKind.ofId(id)).ofDesign(Digest.stem(id));
        for (Sheet sheet : sheets) {
            if (!sheet.has(Role.ENTRY)
                    && StructureRoles.of(structure).levels().stream().noneMatch(sheet::hasFactor)) {
                throw new InputException(sheet.name() + " is of plan " + id + ", which is not in " + request.plans()
                        + ", and lacks the field book's design columns. Name the plan's folder with --plans.");
            }
            for (int row = 0; row < sheet.size(); row++) {
                PlanIds.confirm(sheet, row, id, remarks);
            }
        }
        MatchedPlots trial = layout(id, TrialKind.ofId(id), structure);
        if (!id.endsWith("-" + digest(trial))) {
            trial = trial.withPlots(
                            trial.plots().stream().map(TrialSource::unguarded).toList())
                    .withSitesNamed(SpreadsheetDamage::unguarded);
        }
        if (!id.endsWith("-" + digest(trial))) {
            remarks.warn(
                    "Plan " + id + " is not in " + request.plans() + ", and the sheet's design columns do not match"
                            + " the digest in its ID: rows or sites are missing, or cells were changed, perhaps by a spreadsheet"
                            + " that took names for numbers or dates. The columns were used as"
                            + " they stand. Name the plan's folder with --plans to have every plot checked.");
        }
        return finish(trial, false);
    }

    /** The plot without the apostrophes of {@code fieldbook.csv}, which a spreadsheet keeps in a workbook. */
    private static HarvestPlot unguarded(HarvestPlot plot) {
        return PlotDraft.changed(plot, draft -> {
            draft.levels =
                    draft.levels.stream().map(SpreadsheetDamage::unguarded).toList();
        });
    }

    private static String digest(MatchedPlots trial) {
        List<FieldBookRow> rows = new ArrayList<>();
        for (HarvestPlot plot : trial.plots()) {
            Plot place = new Plot(
                    number(plot.label()), number(plot.replicate()), number(plot.block()), plot.row(), plot.column(), 0);
            rows.add(new FieldBookRow("", "", plot.site(), place, new Entry(0, plot.entry(), plot.check(), "", "")));
        }
        return FieldBookRow.digest(rows);
    }

    private static int number(String text) {
        return text.isEmpty() ? 0 : CellText.whole(text);
    }

    private SheetStructure structures(TrialKind kind) {
        return new SheetStructure(request, sheets, kind);
    }

    private MatchedPlots layout(String id, TrialKind kind, Structure structure) {
        sheets.forEach(sheet -> sheet.roles().takeFactors(structure));
        MatchedPlots trial =
                new SheetLayout(sheets, kind, structure, request.repeats().isPresent(), remarks).trial(id);
        if (trial.plots().isEmpty()) {
            remarks.problem(sheets.get(0), "no row describes a plot.", "Check that the right file was saved.");
            remarks.refuseIfAny();
        }
        for (Sheet sheet : sheets) {
            DesignColumns.warnOfRivals(sheet, request, remarks);
            DesignColumns.warnOfMerging(sheet, trial, remarks);
        }
        if (request.asSown()) {
            remarks.warn("--as-sown changes nothing without a plan to compare with: the sheet's entries were used.");
        }
        return trial;
    }

    private MatchedPlots finish(MatchedPlots trial, boolean designHasChecks) {
        MatchedPlots marked = Checks.mark(trial, request.checks(), designHasChecks, remarks);
        DesignColumns.warnOfSlips(
                sheets, marked, named.contains(trial.id()) && trial.id().endsWith("-" + digest(trial)), remarks);
        return marked;
    }
}
