package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.Variate;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;

/** Finds the standard errors in a table of means: in a column such as "yield se", or in the one of the role {@code se}. */
record StandardErrors(List<Sheet> sheets, MatchedPlots trial, Measurements measurements, Remarks remarks) {
    /** The names that are not those of another's standard errors. */
    List<String> without(List<String> names) {
        Set<String> ofErrors = names.stream().flatMap(this::keysOfErrors).collect(Collectors.toSet());
        return names.stream()
                .filter(name -> !ofErrors.contains(new Header(name).key()))
                .toList();
    }

    /** The keys of the headers that a trait's standard errors may have. */
    private Stream<String> keysOfErrors(String trait) {
        String key = new Header(trait).key();
        return trial.structure().isTableOfMeans()
                ? Headers.synonyms(Role.SE).stream().flatMap(se -> Stream.of(key + se, se + key))
                : Stream.of();
    }

    /** Those of each trait that has them, under the trait's name. */
    List<Variate> of(List<Variate> traits) {
        Map<String, String> headers = new HashMap<>();
        sheets.stream()
                .flatMap(sheet -> sheet.series().stream())
                .forEach(series -> headers.putIfAbsent(
                        series.header().key(), series.header().text()));
        List<Variate> errors = new ArrayList<>();
        for (Variate trait : traits) {
            keysOfErrors(trait.name())
                    .filter(headers::containsKey)
                    .map(headers::get)
                    .findFirst()
                    .or(() -> shared(traits))
                    .ifPresent(header -> errors.add(checked(trait, header)));
        }
        return errors;
    }

    private Optional<String> shared(List<Variate> traits) {
        Optional<String> header = sheets.stream()
                .filter(sheet -> sheet.has(Role.SE))
                .map(sheet -> sheet.header(Role.SE))
                .findFirst();
        if (header.isEmpty()) {
            return header;
        }
        String column = CellText.quoted(header.get());
        if (!trial.structure().isTableOfMeans()) {
            remarks.warn(column + " was taken for standard errors, which only a table of means uses. If each row is"
                    + " an entry's mean, give --design means. If it is a trait, name it with --trait.");
            return Optional.empty();
        }
        if (traits.size() > 1) {
            throw new InputException("The standard errors in " + column + " can be of only one trait, but there are "
                    + CellText.quoted(Lists.transform(traits, Variate::name))
                    + ". Name theirs with --trait, or head the column "
                    + CellText.quoted(traits.get(0).name() + " se") + ".");
        }
        return header;
    }

    private Variate checked(Variate trait, String header) {
        ImmutableDoubleArray errors = measurements.values(header);
        for (Sheet sheet : sheets) {
            int column = sheet.series(header).stream()
                    .mapToInt(Series::column)
                    .findFirst()
                    .orElse(RoleColumns.NONE);
            for (int row = 0; row < sheet.size(); row++) {
                int cell = trial.plot(sheet, row);
                if (cell != MatchedPlots.NO_PLOT
                        && !Double.isNaN(trait.values().get(cell))
                        && !(errors.get(cell) > 0)) {
                    remarks.problem(
                            sheet,
                            row,
                            column,
                            "this mean of " + trait.name() + " has no standard error above zero.",
                            "Give every mean one, or remove the column to weigh all means alike.");
                }
            }
        }
        return new Variate(trait.name(), errors);
    }
}
