package org.furrow.analyzer.internal.harvest;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.PlanStore;
import org.furrow.support.text.Digest;

/** The plan that a sheet names, in its {@code plan_id} column or by the digest that begins its plot IDs. */
final class PlanIds {
    private static final Pattern PLOT_ID = Pattern.compile("(" + Digest.PATTERN + ")-\\d+-\\d+");
    /** The rows that vote on a sheet's plan. Every row is held against the winner later. */
    private static final int VOTERS = 1000;

    private PlanIds() {}

    /** The plan's ID, or empty text. */
    static String namedBy(Sheet sheet, PlanStore store) {
        String named = commonest(
                sheet,
                Role.PLAN_ID,
                cell -> Optional.of(cell.toLowerCase(Locale.ROOT)).filter(Digest.ID.asMatchPredicate()));
        String digest = named.isEmpty() ? digestOfPlots(sheet) : "";
        return digest.isEmpty()
                ? named
                : store.ids().stream()
                        .filter(id -> id.endsWith("-" + digest))
                        .findFirst()
                        .orElse("");
    }

    /** Whether a row names this plan or none. If not, that is a problem. */
    static boolean confirm(Sheet sheet, int row, String id, Remarks remarks) {
        String named = sheet.cell(row, Role.PLAN_ID);
        boolean confirmed = CellText.isBlank(named) || named.equalsIgnoreCase(id) || sheet.isNote(row);
        if (!confirmed) {
            remarks.problem(
                    sheet,
                    row,
                    Role.PLAN_ID,
                    sheet.plotName(row) + " has " + CellText.quoted(named) + " for its plan, not " + id + ".",
                    "Remove rows of totals, and analyse each plan on its own.");
        }
        return confirmed;
    }

    /** The digest in the sheet's plot IDs, or empty text. */
    static String digestOfPlots(Sheet sheet) {
        return commonest(sheet, sheet.has(Role.PLOT_ID) ? Role.PLOT_ID : Role.PLOT, PlanIds::digestOfPlot);
    }

    static Optional<String> digestOfPlot(String cell) {
        Matcher matcher = PLOT_ID.matcher(cell.toLowerCase(Locale.ROOT));
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    private static String commonest(Sheet sheet, Role role, Function<String, Optional<String>> reading) {
        Map<String, Integer> votes = new LinkedHashMap<>();
        for (int row = 0; sheet.has(role) && row < Math.min(sheet.size(), VOTERS); row++) {
            reading.apply(sheet.cell(row, role)).ifPresent(id -> votes.merge(id, 1, Integer::sum));
        }
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }
}
