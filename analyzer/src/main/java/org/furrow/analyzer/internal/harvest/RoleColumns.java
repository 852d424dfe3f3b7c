package org.furrow.analyzer.internal.harvest;

import com.google.common.collect.Maps;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.columns.ColumnReading;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.sheets.Header;
import org.furrow.sheets.Table;
import org.furrow.support.text.Accents;

/** Gives each role its column: the one that the user named, else the one of its own name, else a usual synonym. */
final class RoleColumns {
    static final int NONE = -1;

    private static final Pattern GPS = Pattern.compile("-?\\d+[.,]\\d{3,}[;, ]+-?\\d+[.,]\\d{3,}.*");
    private static final Pattern FRACTION = Pattern.compile("\\d+[.,]0*[1-9]\\d*");
    private static final int SAMPLE = 100;
    private static final Map<String, Role> OF_FACTORS =
            Maps.uniqueIndex(List.of(Role.ENTRY, Role.MAIN, Role.SUB, Role.SUBSUB), Role::label);

    private final Table table;
    private final List<String> keys;
    private final List<String> keysWithoutUnits;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Map<String, Integer> factors = new HashMap<>();
    private final Set<Integer> taken = new HashSet<>();
    private final Set<Integer> traits = new HashSet<>();

    private final Map<Integer, String> reasons = new HashMap<>();

    RoleColumns(Table table, HarvestRequest request) {
        this.table = table;
        keys = table.headers().stream()
                .map(header -> Accents.removed(header.keyWithUnits()))
                .toList();
        keysWithoutUnits = table.headers().stream()
                .map(header -> Accents.removed(header.key()))
                .toList();
        request.traits().forEach(trait -> traits.addAll(Headers.find(trait, table.headers())));
        if (isDatabaseExport()) {
            // The Field Book app adds its GPS position after the imported columns, which may hold a location too.
            taken.add(keys.lastIndexOf("location"));
        }
        request.columns().forEach((role, header) -> {
            if (!header.isBlank()) {
                Headers.find(header, table.headers()).stream().findFirst().ifPresent(column -> take(role, column));
            }
        });
        for (FactorColumn factor : FactorColumn.allOf(request)) {
            Headers.find(factor.header(), table.headers()).stream()
                    .findFirst()
                    .ifPresent(column -> takeFactor(factor.header(), column));
        }
        for (List<String> written : List.of(keys, keysWithoutUnits)) {
            for (Role role : Role.values()) {
                if (!columns.containsKey(role) && !request.columns().containsKey(role)) {
                    guess(role, written);
                }
            }
        }
    }

    /** The column of a role, or {@link #NONE}. A column with nothing in it has no role. */
    int of(Role role) {
        Integer column = columns.get(role);
        return column == null ? NONE : column;
    }

    /** The column of a treatment factor's levels, or {@link #NONE}. A factor without one of its own may be a role. */
    int ofFactor(String name) {
        Integer own = factors.get(name);
        return own != null ? own : roleOf(name).map(this::of).orElse(NONE);
    }

    private static Optional<Role> roleOf(String factor) {
        return Optional.ofNullable(OF_FACTORS.get(factor));
    }

    /** Gives a plan's factors the columns of their very names, although a role was guessed for one. */
    void takeFactors(Structure structure) {
        List<String> headers = table.headers().stream().map(Header::text).toList();
        for (TreatmentFactor factor : structure.factors()) {
            int column = headers.indexOf(factor.name());
            if (column != NONE
                    && roleOf(factor.name()).isEmpty()
                    && !factors.containsKey(factor.name())
                    && !traits.contains(column)) {
                columns.values().remove(Integer.valueOf(column));
                takeFactor(factor.name(), column);
            }
        }
    }

    private void takeFactor(String name, int column) {
        taken.add(column);
        factors.put(name, isFilled(column) ? column : NONE);
    }

    /** Takes the parts that the values have shown in place of those that the headers suggested. */
    void adopt(ColumnReading reading) {
        columns.values().stream()
                .filter(column -> !factors.containsValue(column))
                .forEach(taken::remove);
        columns.clear();
        reading.roles().forEach((role, column) -> take(role, column.index()));
        reading.factors().keySet().forEach(factor -> takeFactor(factor.header(), factor.index()));
        reading.unused().forEach(column -> taken.add(column.index()));
        reading.reasons().forEach((column, reason) -> reasons.put(column.index(), reason));
    }

    /** Whether a column has a role or is a factor. */
    boolean hasPart(int column) {
        return columns.containsValue(column) || factors.containsValue(column);
    }

    /** What the values showed of a column's part, or of why it has none; usually empty. */
    String reason(int column) {
        return reasons.getOrDefault(column, "");
    }

    boolean isTaken(int column) {
        return taken.contains(column);
    }

    /** The first column with this key, or {@link #NONE}. */
    int withKey(String key) {
        return keys.indexOf(key);
    }

    /** The column of an observation's trait, value, time or number, which follows any imported one of that name. */
    int ofObservation(String key) {
        return keys.lastIndexOf(key);
    }

    /** Whether the observations are those of the Field Book app. */
    boolean isDatabaseExport() {
        return isObservations() && (keys.contains("timestamp") || keys.contains("person"));
    }

    boolean holdsGpsPositions(int column) {
        return holds(column, GPS);
    }

    /** Whether each row is one observation of one trait, as in the Field Book app's database export. */
    boolean isObservations() {
        return keys.contains("trait") && keys.contains("value");
    }

    /** Other columns that could as well have had the role, and say something else. */
    List<Integer> rivals(Role role) {
        int chosen = of(role);
        List<String> synonyms = Headers.synonyms(role);
        boolean ownName = keys.get(chosen).equals(synonyms.get(0));
        return IntStream.range(0, keys.size())
                .filter(column -> !taken.contains(column) && !traits.contains(column) && isFilled(column))
                .filter(column ->
                        ownName ? keys.get(column).equals(synonyms.get(0)) : synonyms.contains(keys.get(column)))
                .filter(column -> IntStream.range(0, table.size())
                        .anyMatch(row -> !table.cell(row, column).equals(table.cell(row, chosen))))
                .boxed()
                .toList();
    }

    private void guess(Role role, List<String> written) {
        for (String synonym : Headers.synonyms(role)) {
            for (int column = 0; column < written.size(); column++) {
                if (written.get(column).equals(synonym) && suits(role, column)) {
                    take(role, column);
                    return;
                }
            }
        }
    }

    private boolean suits(Role role, int column) {
        if (taken.contains(column) || traits.contains(column) || !isFilled(column)) {
            return false;
        }
        // "Plot (no.)" numbers the plots, but "Plot (kg)" weighs them.
        boolean measured = Headers.hasUnits(table.headers().get(column))
                && (holds(column, FRACTION) || (role == Role.PLOT && of(Role.PLOT_ID) != NONE));
        return !measured && !(role == Role.SITE && holdsGpsPositions(column));
    }

    private boolean holds(int column, Pattern pattern) {
        return IntStream.range(0, Math.min(table.size(), SAMPLE))
                .anyMatch(row -> pattern.matcher(table.cell(row, column)).matches());
    }

    private void take(Role role, int column) {
        taken.add(column);
        columns.put(role, isFilled(column) ? column : NONE);
    }

    boolean isFilled(int column) {
        for (int row = 0; row < table.size(); row++) {
            if (!CellText.isBlank(table.cell(row, column))) {
                return true;
            }
        }
        return false;
    }
}
