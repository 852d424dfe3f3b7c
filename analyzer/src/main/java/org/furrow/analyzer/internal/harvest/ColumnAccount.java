package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.SheetReading.ColumnPart;
import org.furrow.catalogue.Structure;
import org.furrow.sheets.Table;

/** Says what became of every column of the sheets. */
record ColumnAccount(Structure structure, List<String> traits, List<String> covariates) {
    /** A column that several sheets share is listed once. */
    List<ColumnPart> of(List<Sheet> sheets) {
        Map<List<String>, ColumnPart> parts = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            of(sheet).forEach(part -> parts.putIfAbsent(List.of(part.header(), part.part(), part.reason()), part));
        }
        return List.copyOf(parts.values());
    }

    private List<ColumnPart> of(Sheet sheet) {
        Map<Integer, String> roles = roles(sheet);
        Map<Series, String> measured = new HashMap<>();
        traits.forEach(name -> sheet.series(name).forEach(series -> measured.put(series, "trait")));
        covariates.forEach(name -> sheet.series(name.replaceFirst("^(square|neighbours):", ""))
                .forEach(series -> measured.putIfAbsent(series, "covariate")));
        List<ColumnPart> parts = new ArrayList<>();
        for (Series series : sheet.series()) {
            int column = series.column();
            String header = series.header().text();
            String part = measured.getOrDefault(series, roles.getOrDefault(column, ""));
            String reason = measured.containsKey(series) ? "" : sheet.roles().reason(column);
            if (!header.isEmpty() || sheet.roles().isFilled(column)) {
                parts.add(new ColumnPart(
                        header.isEmpty() ? "column " + Table.columnLetter(column) : header,
                        part,
                        part.isEmpty() && reason.isEmpty() ? whyUnused(series) : reason));
            }
        }
        return parts;
    }

    private Map<Integer, String> roles(Sheet sheet) {
        Map<Integer, String> roles = new HashMap<>();
        StructureRoles asked = StructureRoles.of(structure);
        boolean byFactors = structure.isFactorial() && asked.levels().stream().allMatch(sheet::hasFactor);
        for (Role role : Role.values()) {
            if (sheet.has(role) && isUsed(role, asked, byFactors)) {
                boolean moved = role == Role.BLOCK && asked.takesBlocksForReplicates(sheet);
                roles.putIfAbsent(sheet.roles().of(role), (moved ? Role.REP : role).label());
            }
        }
        for (String factor : asked.levels()) {
            roles.putIfAbsent(sheet.roles().ofFactor(factor), "factor");
        }
        return roles;
    }

    private boolean isUsed(Role role, StructureRoles asked, boolean byFactors) {
        return switch (role) {
            case ENTRY -> !byFactors;
            case MAIN, SUB, SUBSUB -> asked.levels().contains(role.label());
            case REP -> !asked.nested().isEmpty();
            case BLOCK -> asked.needsBlocks();
            case SE -> structure.isTableOfMeans();
            default -> true;
        };
    }

    private String whyUnused(Series series) {
        RoleColumns roles = series.sheet().roles();
        if (!roles.isFilled(series.column())) {
            return "it is empty";
        }
        if (roles.isTaken(series.column())) {
            return "this design has no place for it";
        }
        if (series.header().text().isEmpty()) {
            return "it has no header";
        }
        if (!series.mayBeTrait()) {
            return "its header names no measurement";
        }
        return switch (series.cells().kind()) {
            case TEXT, CATEGORIES -> "it holds text";
            default -> "it is not among the traits";
        };
    }
}
