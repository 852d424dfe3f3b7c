package org.furrow.analyzer;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.sheets.ReadOptions;
import org.furrow.support.options.Options;
import org.furrow.support.options.Settings;
import org.jspecify.annotations.Nullable;

/** Which sheets to read, and how. Immutable: each {@code with} method returns a changed copy. */
public final class HarvestRequest {
    private final List<Path> sheets;
    private final Values values;

    private static final class Values extends Settings<Values> {
        @Nullable
        String id;

        Path plans = Path.of("plans");
        Function<String, Optional<Design>> lookup = designId -> Optional.empty();

        @Nullable
        TrialKind design;

        Map<Role, String> columns = Map.of();
        List<String> traits = List.of();
        List<String> factors = List.of();
        List<String> covariates = List.of();
        List<String> checks = List.of();
        List<String> excluded = List.of();
        List<String> years = List.of();

        @Nullable
        Repeats repeats;

        boolean asSown;

        @Nullable
        SideBySide sideBySide;

        @Nullable
        String traitBy;

        List<String> since = List.of();

        ReadOptions readOptions = ReadOptions.defaults();
    }

    private HarvestRequest(List<Path> sheets, Values values) {
        this.sheets = List.copyOf(sheets);
        this.values = values;
    }

    /** One sheet for the whole trial, or several, such as one for each site. */
    public static HarvestRequest of(List<Path> sheets) {
        if (sheets.isEmpty()) {
            throw new InputException("Name the sheet that holds the harvest.");
        }
        return new HarvestRequest(sheets, new Values());
    }

    /** The options that fill a request, for Furrow's command line and web app. No promise covers this method. */
    public static Options<HarvestRequest, ?> declarations() {
        return new HarvestDeclarations();
    }

    /** The plan ID or design ID. A field book needs none. */
    public HarvestRequest withId(@Nullable String planOrDesign) {
        return with(copy -> copy.id = planOrDesign);
    }

    /** The folder of plans; {@code ./plans} by default. */
    public HarvestRequest withPlans(Path folder) {
        return with(copy -> copy.plans = folder);
    }

    /** Finds a design that is not constructed, stored or in a saved plan; the generator's catalogue can search for it. */
    public HarvestRequest withLookup(Function<String, Optional<Design>> byId) {
        return with(copy -> copy.lookup = byId);
    }

    /** The kind of a trial that was planned elsewhere. */
    public HarvestRequest withDesign(@Nullable TrialKind kind) {
        return with(copy -> copy.design = kind);
    }

    /** The headers of roles. An empty header says that no column has the role. */
    public HarvestRequest withColumns(Map<Role, String> headers) {
        return with(copy -> copy.columns = ImmutableMap.copyOf(headers));
    }

    /**
     * The columns of crossed treatment factors, whose combinations are the entries. Where plots are split, each is written
     * after its unit, as in {@code main=tillage}.
     */
    public HarvestRequest withFactors(List<String> headers) {
        return with(copy -> copy.factors = List.copyOf(headers));
    }

    /** The traits; by default, every measured numeric column. */
    public HarvestRequest withTraits(List<String> names) {
        return with(copy -> copy.traits = List.copyOf(names));
    }

    /** The covariates: each a column, {@code square:NAME} or {@code neighbours:NAME}. */
    public HarvestRequest withCovariates(List<String> names) {
        return with(copy -> copy.covariates = List.copyOf(names));
    }

    /** The checks, in place of those that the plan or the sheets mark. */
    public HarvestRequest withChecks(List<String> entries) {
        return with(copy -> copy.checks = List.copyOf(entries));
    }

    /** The year or season of each sheet, in their order, for sheets that have no column for it. */
    public HarvestRequest withYears(List<String> ofSheets) {
        return with(copy -> copy.years = List.copyOf(ofSheets));
    }

    /** Plots to treat as lost: each a plot ID, a {@link HarvestPlot#label} or {@code SITE:LABEL}. */
    public HarvestRequest withExcluded(List<String> plots) {
        return with(copy -> copy.excluded = List.copyOf(plots));
    }

    /** The rule for repeated measures, which are refused without one. */
    public HarvestRequest withRepeats(@Nullable Repeats rule) {
        return with(copy -> copy.repeats = rule);
    }

    /** Whether the sheets' entries hold where they differ from the plan's. */
    public HarvestRequest withAsSown(boolean accepted) {
        return with(copy -> copy.asSown = accepted);
    }

    /** What the columns of numbers side by side are, where their headers do not show it. */
    public HarvestRequest withSideBySide(@Nullable SideBySide columns) {
        return with(copy -> copy.sideBySide = columns);
    }

    /** The header of a column that tells a plot's rows apart, such as a date or a cut. Each value gives a trait. */
    public HarvestRequest withTraitBy(@Nullable String header) {
        return with(copy -> copy.traitBy = header);
    }

    /** What dates are counted from: one date, {@code SITE=DATE} for each site, or the header of a column of dates. */
    public HarvestRequest withSince(List<String> origins) {
        return with(copy -> copy.since = List.copyOf(origins));
    }

    /** What the files do not show of themselves: worksheets, missing codes, decimal mark and encoding. */
    public HarvestRequest withReadOptions(ReadOptions options) {
        return with(copy -> copy.readOptions = options);
    }

    public List<Path> sheets() {
        return sheets;
    }

    public Optional<String> id() {
        return Optional.ofNullable(values.id);
    }

    public Path plans() {
        return values.plans;
    }

    public Function<String, Optional<Design>> lookup() {
        return values.lookup;
    }

    public Optional<TrialKind> design() {
        return Optional.ofNullable(values.design);
    }

    public Map<Role, String> columns() {
        return values.columns;
    }

    public List<String> factors() {
        return values.factors;
    }

    public List<String> traits() {
        return values.traits;
    }

    public List<String> covariates() {
        return values.covariates;
    }

    public List<String> checks() {
        return values.checks;
    }

    public List<String> years() {
        return values.years;
    }

    public List<String> excluded() {
        return values.excluded;
    }

    public Optional<Repeats> repeats() {
        return Optional.ofNullable(values.repeats);
    }

    public boolean asSown() {
        return values.asSown;
    }

    public Optional<SideBySide> sideBySide() {
        return Optional.ofNullable(values.sideBySide);
    }

    public Optional<String> traitBy() {
        return Optional.ofNullable(values.traitBy);
    }

    public List<String> since() {
        return values.since;
    }

    public ReadOptions readOptions() {
        return values.readOptions;
    }

    private HarvestRequest with(Consumer<Values> change) {
        return new HarvestRequest(sheets, values.with(change));
    }
}
