package org.furrow.analyzer;

import static org.furrow.support.options.Syntax.choice;
import static org.furrow.support.options.Syntax.flag;
import static org.furrow.support.options.Syntax.names;
import static org.furrow.support.options.Syntax.several;
import static org.furrow.support.options.Syntax.text;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax.Kind;
import org.furrow.support.text.Words;

/** The options that say how sheets match their plan, and what in them is analysed. */
final class HarvestDeclarations extends Options<HarvestRequest, Void> {
    static final String COLUMNS = "Design and columns";

    HarvestDeclarations() {
        group(COLUMNS);
        add("design", text("KIND"), (to, kind) -> to.withDesign(TrialKind.of(kind)))
                .help("For a trial planned elsewhere (default: what its columns show): "
                        + either(TrialKind.values(), TrialKind::label))
                .field("Design", "How the trial was randomized.");
        add("column", several(Kind.HEADERS, "ROLE=HEADER"), (to, columns) -> to.withColumns(roles(columns)))
                .help("The column of a role: " + either(Role.values(), Role::label))
                .field("Columns", "");
        add("factor", several(Kind.HEADERS, "HEADER"), HarvestRequest::withFactors)
                .help(
                        "The column of a crossed treatment factor. Where plots are split, write main=HEADER, sub=HEADER or subsub=HEADER.")
                .field("Factors", "");
        add("trait", several(Kind.HEADERS, "NAME"), HarvestRequest::withTraits)
                .help("A column to analyse (default: every measured numeric column).")
                .field("Traits", "");
        add("covariate", several(Kind.HEADERS, "NAME"), HarvestRequest::withCovariates)
                .help("A column to adjust for; square:NAME is its square, and neighbours:NAME its sum over the two"
                        + " adjacent plots.")
                .field("Covariate", "");
        add("years", names("YEAR"), HarvestRequest::withYears)
                .help("The year of each sheet, in their order, where no column gives it.")
                .field("Years", "One for each sheet, with commas between, where no column gives it.");
        group("Shape of the sheet");
        String[] columns = {"As the headers show", "Replicates", "Environments", "Entries", "Traits"};
        add("side-by-side", choice(SideBySide.class, columns), HarvestRequest::withSideBySide)
                .help("What the columns of numbers are, where their headers leave it open.")
                .field("Columns side by side", "What each column of numbers is.");
        add("trait-by", text("HEADER"), HarvestRequest::withTraitBy)
                .help("A column that tells a plot's rows apart, such as a cut or stage: each value gives a trait.")
                .field("A trait for each", "The header of a column such as cut or stage.");
        add("since", names("DATE"), HarvestRequest::withSince)
                .help("Count dates as days from 2026-04-15, from SITE=DATE for each site, or from a column of dates.")
                .field("Count days from", "A date such as 2026-04-15, SITE=DATE, or a column's header.");

        group("Plots and checks");
        add("checks", names("NAME"), HarvestRequest::withChecks)
                .help("The checks (default: the plan's; in an augmented trial without one, the replicated entries).")
                .field("Checks", "Names, with commas between. By default, the plan’s.");
        add("exclude", names("PLOT"), HarvestRequest::withExcluded)
                .help("A plot to treat as lost: its number, SITE:NUMBER or plot_id; without these, row12 of the sheet.")
                .field("Plots to leave out", "Plot numbers, or SITE:NUMBER, with commas between.");
        String[] rules = {"Refuse all but subsamples", "Take their mean", "Take the first", "Take the last"};
        add("repeats", choice(Repeats.class, rules), HarvestRequest::withRepeats)
                .help(
                        "What to take where a plot has several values of a trait (default: the mean of subsamples; others are refused).")
                .field("Repeats", "Several values for one plot.");
        add("as-sown", flag(), HarvestRequest::withAsSown)
                .help("Accept the sheet's entries where they differ from the plan.")
                .field("Entries as sown", "Where the sheet differs from the plan.");
    }

    private static <T> String either(T[] values, Function<T, String> label) {
        return Words.either(Arrays.stream(values).map(label).toList()) + ".";
    }

    private static Map<Role, String> roles(List<String> columns) {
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
