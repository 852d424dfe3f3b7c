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
import org.jspecify.annotations.Nullable;

/** Which sheets to read, and how. Immutable: each {@code with} method returns a changed copy. */
public final class HarvestRequest {
    private final List<Path> sheets;
    private @Nullable String id;
    private Path plans = Path.of("plans");
    private Function<String, Optional<Design>> lookup = designId -> Optional.empty();
    private @Nullable TrialKind design;
    private Map<Role, String> columns = Map.of();
    private List<String> traits = List.of();
    private List<String> covariates = List.of();
    private List<String> checks = List.of();
    private List<String> excluded = List.of();
    private @Nullable Repeats repeats;
    private boolean asSown;
    private ReadOptions readOptions = ReadOptions.defaults();

    private HarvestRequest(List<Path> sheets) {
        this.sheets = List.copyOf(sheets);
    }

    /** One sheet for the whole trial, or several, such as one for each site. */
    public static HarvestRequest of(List<Path> sheets) {
        if (sheets.isEmpty()) {
            throw new InputException("Name the sheet that holds the harvest.");
        }
        return new HarvestRequest(sheets);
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

    /** What the files do not show of themselves: worksheets, missing codes, decimal mark and encoding. */
    public HarvestRequest withReadOptions(ReadOptions options) {
        return with(copy -> copy.readOptions = options);
    }

    public List<Path> sheets() {
        return sheets;
    }

    public Optional<String> id() {
        return Optional.ofNullable(id);
    }

    public Path plans() {
        return plans;
    }

    public Function<String, Optional<Design>> lookup() {
        return lookup;
    }

    public Optional<TrialKind> design() {
        return Optional.ofNullable(design);
    }

    public Map<Role, String> columns() {
        return columns;
    }

    public List<String> traits() {
        return traits;
    }

    public List<String> covariates() {
        return covariates;
    }

    public List<String> checks() {
        return checks;
    }

    public List<String> excluded() {
        return excluded;
    }

    public Optional<Repeats> repeats() {
        return Optional.ofNullable(repeats);
    }

    public boolean asSown() {
        return asSown;
    }

    public ReadOptions readOptions() {
        return readOptions;
    }

    private HarvestRequest with(Consumer<HarvestRequest> change) {
        HarvestRequest copy = new HarvestRequest(sheets);
        copy.id = id;
        copy.plans = plans;
        copy.lookup = lookup;
        copy.design = design;
        copy.columns = columns;
        copy.traits = traits;
        copy.covariates = covariates;
        copy.checks = checks;
        copy.excluded = excluded;
        copy.repeats = repeats;
        copy.asSown = asSown;
        copy.readOptions = readOptions;
        change.accept(copy);
        return copy;
    }
}
