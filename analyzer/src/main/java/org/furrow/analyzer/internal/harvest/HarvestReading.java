package org.furrow.analyzer.internal.harvest;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.SheetOutline;
import org.furrow.analyzer.SheetReading;
import org.furrow.analyzer.Variate;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;
import org.furrow.sheets.Header;
import org.furrow.support.text.Digest;
import org.furrow.support.text.Words;

/** One reading of a request: open the sheets, find the plots, gather the values, and leave out sites without data. */
public final class HarvestReading {
    private final HarvestRequest request;
    private final List<Sheet> sheets;
    private final Remarks remarks = new Remarks();

    public HarvestReading(HarvestRequest request) {
        this.request = request;
        this.sheets = Sheet.readAll(request);
    }

    public List<SheetOutline> outlines() {
        PlanStore store = PlanStore.at(request.plans());
        List<SheetOutline> outlines = new ArrayList<>();
        for (Sheet sheet : sheets) {
            String planId = PlanIds.namedBy(sheet, store);
            if (!planId.isEmpty()) {
                sheet.roles().takeFactors(structureOf(planId, sheet, store));
            }
            Map<Role, String> roles = new EnumMap<>(Role.class);
            for (Role role : Role.values()) {
                if (sheet.has(role)) {
                    roles.put(role, sheet.header(role));
                }
            }

            outlines.add(new SheetOutline(
                    sheet.name(),
                    sheet.size(),
                    planId,
                    !planId.isEmpty() && store.ids().contains(planId),
                    sheet.table().headers().stream().map(Header::text).toList(),
                    roles,
                    TraitColumns.measured(List.of(sheet), List.of(), remarks)));
        }
        return outlines;
    }

    /** A damaged plan is reported when the harvest is read, so here the sheet's own columns serve. */
    private Structure structureOf(String planId, Sheet sheet, PlanStore store) {
        Supplier<Structure> ofSheet =
                () -> new SheetStructure(request.withFactors(List.of()), List.of(sheet), TrialKind.ofId(planId))
                        .ofDesign(Digest.stem(planId));
        try {
            return store.find(planId).map(Plan::structure).orElseGet(ofSheet);
        } catch (InputException e) {
            return ofSheet.get();
        }
    }

    public Harvest harvest() {
        sheets.forEach(this::checkHeaders);
        remarks.refuseIfAny();
        MatchedPlots trial = new Programme(request, sheets, remarks).trial();
        sheets.forEach(this::checkWidths);
        sheets.forEach(sheet -> warnOfEncoding(sheet, trial));
        BitSet excluded = Exclusions.find(trial, request.excluded());
        Measurements measurements =
                new Measurements(sheets, trial, excluded, request.repeats().orElse(null), remarks);
        measurements.refuseDoubledPlots();
        Covariates derived = new Covariates(measurements, trial);
        List<Variate> covariates = request.covariates().stream()
                .distinct()
                .map(name -> new Variate(name, derived.values(name)))
                .toList();
        StandardErrors standardErrors = new StandardErrors(sheets, trial, measurements, remarks);
        List<Variate> traits = standardErrors.without(TraitColumns.names(sheets, request, remarks)).stream()
                .map(name -> new Variate(name, measurements.values(name)))
                .toList();
        List<Variate> errors = standardErrors.of(traits);
        remarks.refuseIfAny();
        requireValues(traits, covariates);
        int[] kept = returned(trial, traits, excluded);
        warnOfAbsentPlots(trial, kept);
        for (Sheet sheet : sheets) {
            if (traits.stream().allMatch(trait -> sheet.series(trait.name()).isEmpty())
                    && request.covariates().stream()
                            .allMatch(name -> sheet.series(name).isEmpty())) {
                remarks.warn(sheet.name() + " has no column for "
                        + CellText.quoted(traits.stream().map(Variate::name).toList()) + ".");
            }
        }
        List<HarvestPlot> plots = kept.length == trial.plots().size()
                ? trial.plots()
                : IntStream.of(kept).mapToObj(trial.plots()::get).toList();
        Set<String> sites = Runs.of(plots, HarvestPlot::site).stream()
                .map(site -> site.get(0).site())
                .collect(Collectors.toSet());
        return new Harvest(
                trial.id(),
                trial.kind(),
                plots,
                select(traits, kept, excluded),
                select(covariates, kept, excluded),
                excluded.stream().mapToObj(trial.plots()::get).toList(),
                trial.planned().entrySet().stream()
                        .map(plot -> new Harvest.Resown(trial.plots().get(plot.getKey()), plot.getValue()))
                        .toList(),
                remarks.warnings(),
                trial.start(),
                trial.structure(),
                trial.environments().stream()
                        .filter(environment -> sites.contains(environment.name()))
                        .toList(),
                select(errors, kept, excluded),
                reading(trial, Lists.transform(traits, Variate::name)));
    }

    private SheetReading reading(MatchedPlots trial, List<String> traits) {
        boolean planned = sheets.stream().allMatch(sheet -> sheet.has(Role.PLAN_ID))
                || PlanStore.at(request.plans()).ids().contains(trial.id());
        sheets.forEach(sheet -> sheet.notes().forEach(remarks::note));
        return new SheetReading(
                new DesignLine(trial).text(),
                planned,
                new ColumnAccount(trial.structure(), traits, request.covariates()).of(sheets),
                remarks.warningsOfModel(),
                remarks.notes());
    }

    private void checkHeaders(Sheet sheet) {
        if (sheet.size() == 0) {
            remarks.problem(sheet, "there are no rows beneath the header.", "Check that the right file was saved.");
        }
        request.columns().forEach((role, header) -> requireOne(sheet, header, "--column " + role.label() + "="));
        FactorColumn.allOf(request).forEach(factor -> requireOne(sheet, factor.header(), "--factor"));
        for (FactorColumn factor : FactorColumn.allOf(request)) {
            if (Stream.concat(request.traits().stream(), request.covariates().stream())
                    .flatMap(name -> sheet.series(name).stream())
                    .anyMatch(series -> series.column() == sheet.roles().ofFactor(factor.header()))) {
                throw new InputException(CellText.quoted(factor.header())
                        + " is named both as a factor and as a measurement. Name it as one of them.");
            }
        }
    }

    private void requireOne(Sheet sheet, String header, String option) {
        List<Integer> found = Headers.find(header, sheet.table().headers());
        if (!header.isBlank() && found.size() != 1) {
            remarks.problem(
                    sheet,
                    (found.isEmpty() ? "no column is" : "several columns are") + " headed " + CellText.quoted(header)
                            + ". The headers are " + sheet.headerList() + ".",
                    "Give " + option + " the header of one column.");
        }
    }

    private void checkWidths(Sheet sheet) {
        for (int row = 0; row < sheet.size(); row++) {
            if (sheet.table().spillsOver(row)) {
                remarks.problem(
                        sheet,
                        row,
                        RoleColumns.NONE,
                        "the row has more cells than the header.",
                        "Put quotation marks around a cell that holds the separator, or give every column a header.");
            }
        }
    }

    private void warnOfEncoding(Sheet sheet, MatchedPlots trial) {
        if (sheet.table().encodingAssumed()
                && !PlanStore.at(request.plans()).ids().contains(trial.id())) {
            List<String> accented = trial.plots().stream()
                    .map(HarvestPlot::entry)
                    .filter(name -> !CharMatcher.ascii().matchesAllOf(name))
                    .distinct()
                    .toList();
            if (!accented.isEmpty()) {
                remarks.warn(sheet.name() + " was read as Windows-1252, which gives " + CellText.quoted(accented)
                        + ". If that is misspelt, add --encoding, such as windows-1250 or windows-1251.");
            }
        }
    }

    private void requireValues(List<Variate> traits, List<Variate> covariates) {
        if (traits.isEmpty()) {
            throw new InputException(sheets.get(0).name() + " has no column of measurements. Enter each trait's numbers"
                    + " in a column with a header such as 'yield', or name the column with --trait.");
        }
        for (List<Variate> variates : List.of(traits, covariates)) {
            for (Variate variate : variates) {
                if (variate.values().stream().allMatch(Double::isNaN)) {
                    throw new InputException("No plot has a value of " + CellText.quoted(variate.name())
                            + ". Enter the numbers, and check that the sheet was saved.");
                }
            }
        }
    }

    /** The plots of the sites that have a value of some trait. */
    private int[] returned(MatchedPlots trial, List<Variate> traits, BitSet excluded) {
        List<String> silent = new ArrayList<>();
        BitSet kept = new BitSet();
        int from = 0;
        for (List<HarvestPlot> site : trial.sites()) {
            int to = from + site.size();
            if (IntStream.range(from, to)
                    .anyMatch(plot -> excluded.get(plot)
                            || traits.stream()
                                    .anyMatch(trait ->
                                            !Double.isNaN(trait.values().get(plot))))) {
                kept.set(from, to);
            } else {
                silent.add(site.get(0).site());
            }
            from = to;
        }
        int sites = trial.sites().size();
        if (!silent.isEmpty()) {
            remarks.warn("No data have come from " + (silent.size() == 1 ? "site " : "sites ") + Words.list(silent)
                    + ". The analysis covers " + (sites - silent.size()) + " of " + sites
                    + " sites.");
        }
        return kept.stream().toArray();
    }

    private void warnOfAbsentPlots(MatchedPlots trial, int[] kept) {
        BitSet present = new BitSet();
        trial.plotsOfRows().stream()
                .flatMapToInt(ImmutableIntArray::stream)
                .filter(plot -> plot != MatchedPlots.NO_PLOT)
                .forEach(present::set);
        List<String> absent = IntStream.of(kept)
                .filter(plot -> !present.get(plot))
                .mapToObj(trial::name)
                .toList();
        if (!absent.isEmpty()) {
            remarks.warn(Words.count(
                            absent.size(),
                            "plot of the plan has no row, and counts",
                            "plots of the plan have no row, and count")
                    + " as lost: " + Words.list(absent) + ".");
        }
    }

    private static List<Variate> select(List<Variate> variates, int[] kept, BitSet excluded) {
        List<Variate> selected = new ArrayList<>();
        for (Variate variate : variates) {
            ImmutableDoubleArray.Builder values = ImmutableDoubleArray.builder(kept.length);
            for (int plot : kept) {
                values.add(excluded.get(plot) ? Double.NaN : variate.values().get(plot));
            }
            selected.add(new Variate(variate.name(), values.build()));
        }
        return selected;
    }
}
