package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.sheets.Table;
import org.jspecify.annotations.Nullable;

/** What the steps know of one sheet's headers, and what they have to tell of it. */
final class Shaping {
    static final int NONE = -1;

    private final String name;
    private final Shapes shapes;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Optional<Role>> roles = new HashMap<>();

    /** The upper and lower part of each header that was joined from two rows. */
    final Map<String, List<String>> headerParts = new HashMap<>();

    /** The rows of means and the like that were left out. */
    @Nullable
    Table summaries;

    Shaping(String name, Shapes shapes) {
        this.name = name;
        this.shapes = shapes;
    }

    HarvestRequest request() {
        return shapes.request();
    }

    void note(String sentence) {
        notes.add(name + ": " + sentence);
    }

    List<String> notes() {
        return notes;
    }

    InputException refusal(String causeAndCure) {
        return new InputException(name + ": " + causeAndCure);
    }

    boolean isOfMeans() {
        return request()
                .design()
                .filter(kind -> kind.structure().isTableOfMeans())
                .isPresent();
    }

    /** The role that the user gave a header, or else the one that it names. */
    Optional<Role> role(String header) {
        return roles.computeIfAbsent(
                header,
                text -> request().columns().entrySet().stream()
                        .filter(given -> names(given.getValue(), text))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .or(() -> shapes.roles()
                                .apply(new Header(text))
                                .filter(role -> !request().columns().containsKey(role) && !isTrait(text))));
    }

    boolean is(Table table, int column, Role role) {
        return role(SheetCells.header(table, column)).equals(Optional.of(role));
    }

    /** The first filled column that has one of these roles, or {@link #NONE}. */
    int column(Table table, Role... wanted) {
        List<Role> any = List.of(wanted);
        for (int column = 0; column < table.headers().size(); column++) {
            Optional<Role> role = role(SheetCells.header(table, column));
            if (role.isPresent() && any.contains(role.get()) && SheetCells.isFilled(table, column)) {
                return column;
            }
        }
        return NONE;
    }

    boolean has(Table table, Role... wanted) {
        return column(table, wanted) != NONE;
    }

    /** Whether a header says that its column describes the plot: it has a role, or the user calls it a factor. */
    boolean isLabel(Table table, int column) {
        String header = SheetCells.header(table, column);
        return role(header).filter(role -> role != Role.SE).isPresent() || isFactor(header);
    }

    /** The columns that {@link #isLabel} holds for. */
    List<Integer> labels(Table table) {
        return SheetCells.columns(table, column -> isLabel(table, column));
    }

    /** The columns of the entries or treatments; or else, as their header may be unknown, those of other text. */
    List<Integer> naming(Table table) {
        List<Integer> known = SheetCells.columns(
                table,
                column -> isFactor(SheetCells.header(table, column))
                        || Stream.of(Role.ENTRY, Role.MAIN, Role.SUB, Role.SUBSUB)
                                .anyMatch(role -> is(table, column, role)));
        return known.isEmpty()
                ? SheetCells.columns(
                        table,
                        column -> !isLabel(table, column)
                                && mayBeMeasured(SheetCells.header(table, column))
                                && SheetCells.holdsText(table, column))
                : known;
    }

    private boolean isFactor(String header) {
        return request().factors().stream()
                .anyMatch(factor -> names(factor, header) || names(factor.substring(factor.indexOf('=') + 1), header));
    }

    boolean isTrait(String header) {
        return Stream.concat(request().traits().stream(), request().covariates().stream())
                .anyMatch(trait -> names(trait, header));
    }

    boolean mayBeMeasured(String header) {
        return shapes.measured().test(new Header(header));
    }

    /** Whether a name that the user typed stands for a header. */
    static boolean names(String typed, String header) {
        String key = new Header(typed).keyWithUnits();
        return !key.isEmpty()
                && (key.equals(new Header(header).keyWithUnits()) || key.equals(new Header(header).key()));
    }

    /** What to call a trait that the sheet gives no name. */
    String unnamedTrait() {
        return request().traits().size() == 1 ? request().traits().get(0) : "value";
    }
}
