package org.furrow.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Harvests;
import org.furrow.analyzer.Repeats;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Catalogue;
import org.furrow.support.text.ShellCommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which sheets hold a harvest, and how they match their plan. */
final class HarvestOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "[ID] SHEET",
            description =
                    "A plan ID or design ID, unless the sheet names its plan; then the sheet, or one for each site.")
    List<String> arguments = new ArrayList<>();

    @Option(names = "--plans", paramLabel = "DIR", order = 1, description = "The folder of plans (default: ./plans).")
    Path plans = Path.of("plans");

    @Option(
            names = "--design",
            paramLabel = "KIND",
            order = 2,
            description = "For a trial planned elsewhere: blocks, augmented, augmented-row-column or split-plot.")
    @Nullable
    String design;

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            order = 3,
            description =
                    "The column of a role: site, rep, block, row, column, entry, main, sub, plot, plot_id or check.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--trait",
            paramLabel = "NAME",
            order = 4,
            description = "A column to analyse (default: every measured numeric column).")
    List<String> traits = new ArrayList<>();

    @Option(
            names = "--covariate",
            paramLabel = "NAME",
            order = 5,
            description = "A column to adjust for; square:NAME is its square, and neighbours:NAME its sum over the two"
                    + " adjacent plots.")
    List<String> covariates = new ArrayList<>();

    @Option(
            names = "--checks",
            paramLabel = "NAME",
            split = ",",
            order = 6,
            description =
                    "The checks (default: the plan's; in an augmented trial without one, the replicated entries).")
    List<String> checks = new ArrayList<>();

    @Option(
            names = "--exclude",
            paramLabel = "PLOT",
            split = ",",
            order = 7,
            description =
                    "A plot to treat as lost: its number, SITE:NUMBER or plot_id; without these, row12 of the sheet.")
    List<String> excluded = new ArrayList<>();

    @Option(
            names = "--repeats",
            paramLabel = "mean|first|last",
            order = 8,
            description = "What to take where a plot has several values of a trait.")
    @Nullable
    Repeats repeats;

    @Option(names = "--as-sown", order = 9, description = "Accept the sheet's entries where they differ from the plan.")
    boolean asSown;

    @Mixin
    SheetOptions sheetOptions = new SheetOptions();

    Harvest read() {
        Optional<PlanPlace> saved = PlanPlace.ofPath(arguments.get(0));
        if (saved.isPresent() && arguments.size() == 1) {
            throw new InputException(arguments.get(0) + " is a plan. Name the sheet with the harvest after it.");
        }
        PlanPlace place = saved.orElse(new PlanPlace(arguments.get(0), plans));
        boolean hasId = saved.isPresent() || isId(arguments.get(0));
        if (hasId && arguments.size() == 1) {
            throw new InputException("There is no file " + arguments.get(0)
                    + ". If that is an ID, name the sheet after it: "
                    + ShellCommand.furrow("analyze")
                            .word(arguments.get(0))
                            .word("harvest.csv")
                            .line());
        }
        List<Path> sheets =
                arguments.stream().skip(hasId ? 1 : 0).map(HarvestOptions::path).toList();
        return Harvests.read(HarvestRequest.of(sheets)
                .withId(hasId ? place.id() : null)
                .withPlans(place.plans())
                .withLookup(id -> Catalogue.find(id, plans, Progress.NONE))
                .withDesign(design == null ? null : TrialKind.of(design))
                .withColumns(roles())
                .withTraits(traits)
                .withCovariates(covariates)
                .withChecks(checks)
                .withExcluded(excluded)
                .withRepeats(repeats)
                .withAsSown(asSown)
                .withReadOptions(sheetOptions.readOptions()));
    }

    /** An ID has no folder and no extension of letters, and is not the name of a file. */
    private static boolean isId(String argument) {
        return !argument.matches(".*([/\\\\].*|\\.\\p{Alpha}{3,4})") && !Files.isRegularFile(path(argument));
    }

    private static Path path(String argument) {
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            throw new InputException("'" + argument + "' cannot be the name of a file here: " + e.getReason() + ".", e);
        }
    }

    private Map<Role, String> roles() {
        Map<Role, String> roles = new EnumMap<>(Role.class);
        for (String column : columns) {
            int equals = column.indexOf('=');
            if (equals < 0) {
                throw new InputException("--column takes ROLE=HEADER, such as entry=variety, not '" + column + "'.");
            }
            Role role = Role.of(column.substring(0, equals));
            if (roles.put(role, column.substring(equals + 1)) != null) {
                throw new InputException("--column gives the role " + role.label() + " twice. Give it once.");
            }
        }
        return roles;
    }
}
