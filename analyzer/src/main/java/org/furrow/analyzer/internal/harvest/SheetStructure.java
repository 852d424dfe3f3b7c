package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;

/** Completes the structure of a trial whose plan is not at hand, from the request and from the sheets' columns. */
record SheetStructure(HarvestRequest request, List<Sheet> sheets, TrialKind kind) {
    /** Every line of a factorial costs two fits, and each further factor doubles their number. */
    private static final int MOST_FACTORS = 8;

    /** That of a trial planned elsewhere: its kind's, split again if a column says so. */
    Structure ofKind() {
        Structure structure = kind.structure();
        boolean again = !request.columns().getOrDefault(Role.SUBSUB, "").isBlank()
                || FactorColumn.allOf(request).stream()
                        .anyMatch(factor -> factor.replaces().equals(Role.SUBSUB.label()));
        if (again && !structure.isSplit()) {
            throw new InputException("Only a split-plot or a strip-plot has a subsub factor. Choose one with --design,"
                    + " or name each crossed factor with --factor HEADER.");
        }
        again |= structure.isSplit() && sheets.stream().anyMatch(sheet -> sheet.has(Role.SUBSUB));
        return crossed(again ? structure.splitAgain() : structure);
    }

    /** That of a design. Factors that the request does not name take the names of the columns that hold their levels. */
    Structure ofDesign(String designId) {
        if (!request.factors().isEmpty()) {
            return ofKind();
        }
        Structure structure = Structure.ofId(designId);
        Sheet sheet = sheets.get(0);
        List<String> names = StructureRoles.of(structure).levels();
        List<String> found = new ArrayList<>();
        for (String name : names) {
            boolean own = names.size() == 1 || sheet.hasFactor(name);
            Optional<String> header =
                    own ? Optional.empty() : columnOfLevels(sheet, structure, names.indexOf(name), found);
            header.ifPresent(found::add);
            structure = header.isEmpty() ? structure : structure.factorial(name, List.of(header.get()));
        }
        return structure;
    }

    /** The first free column of a field book that repeats one part of the entries. A spreadsheet may have changed it. */
    private static Optional<String> columnOfLevels(Sheet sheet, Structure structure, int factor, List<String> used) {
        StructureRoles roles = StructureRoles.of(structure);
        return sheet.series().stream()
                .filter(series -> sheet.has(Role.ENTRY))
                .filter(series -> sheet.roles().isFilled(series.column()))
                .filter(series -> !FieldBookRow.HEADERS.contains(series.header().text())
                        && !series.header().text().isEmpty())
                .filter(series -> !used.contains(series.header().text()))
                .filter(series -> IntStream.range(0, sheet.size())
                        .allMatch(row -> sheet.cell(row, Role.ENTRY).isEmpty()
                                || SheetLayout.isSavedAs(
                                        roles.levelsIn(sheet.cell(row, Role.ENTRY))
                                                .get(factor),
                                        sheet.table().cell(row, series.column()))))
                .map(series -> series.header().text())
                .findFirst();
    }

    /** The structure with the factors of {@code --factor} in the place of its own. */
    private Structure crossed(Structure plain) {
        List<FactorColumn> given = FactorColumn.allOf(request);
        List<String> own = StructureRoles.of(plain).levels();
        if (!given.isEmpty() && plain.isAugmented()) {
            throw new InputException(
                    "An augmented trial has new entries and checks, not factors. Leave out --factor, or"
                            + " choose --design " + (plain.isCrossed() ? "row-column." : "blocks."));
        }
        if (given.stream().anyMatch(factor -> !own.contains(factor.replaces()))) {
            throw new InputException(
                    plain.isSplit()
                            ? "In a " + kind.label()
                                    + ", each factor needs its unit: write --factor main=HEADER, sub=HEADER or subsub=HEADER."
                            : "Only a split-plot or a strip-plot has main and sub factors. Write --factor HEADER.");
        }
        Structure structure = plain;
        for (String replaced : own) {
            List<String> headers = given.stream()
                    .filter(factor -> factor.replaces().equals(replaced))
                    .map(FactorColumn::header)
                    .toList();
            if (!headers.isEmpty()
                    && !request.columns().getOrDefault(Role.of(replaced), "").isBlank()) {
                throw new InputException("--factor takes the place of --column " + replaced
                        + "=HEADER. Name that column with --factor too.");
            }
            structure = headers.isEmpty() ? structure : structure.factorial(replaced, headers);
        }
        List<String> names = StructureRoles.of(structure).levels();
        if (Set.copyOf(names).size() < names.size()) {
            throw new InputException("--factor names a column twice. Name each factor once.");
        }
        if (names.size() > MOST_FACTORS) {
            throw new InputException("Up to " + MOST_FACTORS + " factors can be analysed, not " + names.size()
                    + ". Join some in one column.");
        }
        return structure;
    }
}
