package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.NumberColumn;
import org.furrow.sheets.Table;

/** Chooses the traits: those that the user names, or else every measured column that can be read as numbers. */
final class TraitColumns {
    private TraitColumns() {}

    static List<String> names(List<Sheet> sheets, HarvestRequest request, Remarks remarks) {
        List<String> covariates =
                request.covariates().stream().map(Covariates::ownColumn).toList();
        if (request.traits().isEmpty()) {
            return measured(sheets, covariates, remarks);
        }
        Set<Series> adjusting = new HashSet<>();
        covariates.forEach(name -> adjusting.addAll(series(sheets, name)));
        for (String trait : request.traits()) {
            if (series(sheets, trait).stream().anyMatch(adjusting::contains)) {
                throw new InputException(CellText.quoted(trait)
                        + " is named both as a trait and as a covariate. Name it as one of them.");
            }
        }
        return request.traits().stream().map(String::strip).distinct().toList();
    }

    static List<String> measured(List<Sheet> sheets, List<String> covariates, Remarks remarks) {
        Set<Series> used = new HashSet<>();
        covariates.forEach(name -> used.addAll(series(sheets, name)));
        List<Series> recorded = sheets.stream()
                .flatMap(sheet -> sheet.series().stream())
                .filter(Series::isRecorded)
                .toList();
        List<String> names = new ArrayList<>();
        // Plain numbers come first, so that a date of sowing does not lead the report.
        for (SeriesValues.Content kind : List.of(SeriesValues.Content.NUMBERS, SeriesValues.Content.CONVERTED)) {
            for (Series series : recorded) {
                String name = series.header().text();
                if (series.mayBeTrait()
                        && !name.isEmpty()
                        && !used.contains(series)
                        && series.cells().kind() == kind
                        && !isOneDate(series(sheets, name))) {
                    names.add(name);
                    used.addAll(series(sheets, name));
                }
            }
        }
        explain(recorded.stream().filter(series -> !used.contains(series)).toList(), remarks);
        return names;
    }

    /** Whether every plot of a site has the same date, as for sowing. */
    private static boolean isOneDate(List<Series> all) {
        Map<String, String> first = new HashMap<>();
        int cells = 0;
        for (Series series : all) {
            if (series.cells().dates().isEmpty() && !series.numbers().isEmpty()) {
                return false;
            }
            for (int i = 0; i < series.numbers().values().length(); i++) {
                String site = series.sheet().index() + "\t" + series.sheet().cell(series.row(i), Role.SITE);
                String text = series.text(i);
                if (series.cells().dates().containsKey(text)) {
                    cells++;
                    if (!first.computeIfAbsent(site, key -> text).equals(text)) {
                        return false;
                    }
                }
            }
        }
        return cells > first.size();
    }

    /** Nothing that was recorded is passed over in silence, except the row names that R writes first. */
    private static void explain(List<Series> passedOver, Remarks remarks) {
        Set<String> others = new LinkedHashSet<>();
        for (Series series : passedOver) {
            NumberColumn numbers = series.numbers();
            String sheet = series.sheet().name();
            String name = series.header().text();
            SeriesValues.Content kind = series.cells().kind();
            if (name.isEmpty()) {
                if (series.column() > 0 && numbers.isMostlyNumbers()) {
                    remarks.warn(sheet + ": column " + Table.columnLetter(series.column())
                            + " has numbers without a name, which were not taken for a trait.");
                }
            } else if (kind == SeriesValues.Content.NUMBERS || kind == SeriesValues.Content.CONVERTED) {
                remarks.warn(CellText.quoted(name) + " was not taken for a trait, because "
                        + (series.mayBeTrait() ? "its date is the same throughout a site" : "of its name")
                        + ". Name it with --trait to analyse it.");
            } else if (kind == SeriesValues.Content.TEXT && numbers.numbers() > 0) {
                remarks.warn(
                        sheet + ": " + CellText.quoted(name) + " holds cells that cannot be read as values, and was"
                                + " not taken for a trait. Name it with --trait to see the cells at fault.");
            } else if (!numbers.isEmpty()) {
                others.add(CellText.quoted(name));
            }
        }
        if (!others.isEmpty()) {
            remarks.warn("Not analysed, as text, categories, positions or files: " + String.join(", ", others) + ".");
        }
    }

    private static List<Series> series(List<Sheet> sheets, String name) {
        return sheets.stream().flatMap(sheet -> sheet.series(name).stream()).toList();
    }
}
