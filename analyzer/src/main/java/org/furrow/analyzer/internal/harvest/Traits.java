package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.NumberColumn;
import org.furrow.sheets.Table;

/** Chooses the traits: those that the user names, or else every measured column that is mostly numbers. */
final class Traits {
    private Traits() {}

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
                throw new InputException(
                        Labels.quoted(trait) + " is named both as a trait and as a covariate. Name it as one of them.");
            }
        }
        return request.traits().stream().map(String::strip).distinct().toList();
    }

    static List<String> measured(List<Sheet> sheets, List<String> covariates, Remarks remarks) {
        Set<Series> used = new HashSet<>();
        covariates.forEach(name -> used.addAll(series(sheets, name)));
        List<String> names = new ArrayList<>();
        List<Series> passedOver = new ArrayList<>();
        for (Sheet sheet : sheets) {
            for (Series series : sheet.series()) {
                if (!series.mayBeTrait() || used.contains(series)) {
                    continue;
                }
                String name = series.header().text();
                if (!name.isEmpty() && series.numbers().isMostlyNumbers()) {
                    names.add(name);
                    used.addAll(series(sheets, name));
                } else {
                    passedOver.add(series);
                }
            }
        }
        passedOver.stream().filter(series -> !used.contains(series)).forEach(series -> explain(series, remarks));
        return names;
    }

    /** A column with numbers is never passed over in silence, except the row names that R writes first. */
    private static void explain(Series series, Remarks remarks) {
        NumberColumn numbers = series.numbers();
        String sheet = series.sheet().name();
        if (!series.header().text().isEmpty() && numbers.numbers() > 0) {
            remarks.warn(sheet + ": " + Labels.quoted(series.header().text()) + " holds more text than numbers, and was"
                    + " not taken for a trait. Name it with --trait to see the cells at fault.");
        } else if (series.column() > 0 && numbers.isMostlyNumbers()) {
            remarks.warn(sheet + ": column " + Table.columnLetter(series.column())
                    + " has numbers without a name, which were not taken for a trait.");
        }
    }

    private static List<Series> series(List<Sheet> sheets, String name) {
        return sheets.stream().flatMap(sheet -> sheet.series(name).stream()).toList();
    }
}
