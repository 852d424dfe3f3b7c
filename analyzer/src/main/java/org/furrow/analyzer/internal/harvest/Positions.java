package org.furrow.analyzer.internal.harvest;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.analyzer.Role;

/**
 * Numbers the rows, or the columns, of a field from 1, whether the sheets count from 0 or write R1, A or IV. A label
 * that is skipped leaves a gap.
 */
final class Positions {
    private static final int ALPHABET = 26;

    // In each form the second group counts, and what stands around it must be the same in every label.
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)[ _-]*(\\d{1,9})(\\D*)");
    private static final Pattern ROMAN = Pattern.compile("(.*[ _-]|)((?=.)l?x{0,3}(?:ix|iv|v?i{0,3}))");
    private static final Pattern DOUBLED = Pattern.compile("(.*[ _-]|)((?<letter>[a-z])\\k<letter>?)");
    private static final Pattern LETTERED = Pattern.compile("(.*[ _-]|)([a-z]{1,2})");

    private final Role role;
    private final Remarks remarks;
    private final Set<String> labels = new TreeSet<>(CellText::compare);
    private final Map<String, Integer> numbers = new HashMap<>();

    Positions(List<Sheet> sheets, Role role, Remarks remarks) {
        this.role = role;
        this.remarks = remarks;
        Set<String> seen = new HashSet<>();
        for (Sheet sheet : sheets) {
            for (int row = 0; sheet.has(role) && row < sheet.size(); row++) {
                String label = sheet.cell(row, role);
                if (!seen.contains(label) && !CellText.isBlank(label) && !sheet.isNote(row)) {
                    seen.add(label);
                }
            }
        }
        labels.addAll(seen);
        if (!labels.isEmpty()) {
            numbers.putAll(plain().or(() -> counted(NUMBERED, Integer::parseInt))
                    .or(this::roman)
                    .or(this::lettered)
                    .orElseGet(this::adjacent));
        }
        int lowest = numbers.values().stream().min(Integer::compare).orElse(1);
        numbers.replaceAll((label, number) -> number + Math.max(0, 1 - lowest));
    }

    /** The position in a row of a sheet; 0 if it has none, or text where the others have numbers. */
    int of(Sheet sheet, int row) {
        return sheet.has(role) ? numbers.getOrDefault(sheet.cell(row, role), 0) : 0;
    }

    private Optional<Map<String, Integer>> plain() {
        Map<String, Integer> found = new HashMap<>();
        labels.forEach(label -> found.put(label, CellText.whole(label)));
        found.values().removeIf(number -> number == CellText.NOT_A_NUMBER);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        List<String> others =
                labels.stream().filter(label -> !found.containsKey(label)).toList();
        if (!others.isEmpty()) {
            remarks.warn("The field's " + role.label() + "s are numbered, except " + CellText.quoted(others)
                    + ". Those plots have no place on the map until they are given a number.");
        }
        return Optional.of(found);
    }

    /** I, V and X alone are letters. */
    private Optional<Map<String, Integer>> roman() {
        return counted(ROMAN, Positions::romanValue)
                .filter(found -> found.values().stream().anyMatch(n -> n != 1 && n != 5 && n != 10 && n != 50));
    }

    private static int romanValue(String numeral) {
        int[] digits = {1, 5, 10, 50};
        int sum = 0;
        int previous = Integer.MAX_VALUE;
        for (int i = 0; i < numeral.length(); i++) {
            int digit = digits["ivxl".indexOf(numeral.charAt(i))];
            sum += previous < digit ? digit - 2 * previous : digit;
            previous = digit;
        }
        return sum;
    }

    /** After Z come AA, BB, CC or AA, AB, AC. Letters that lie far apart, such as NE and SW, do not count anything. */
    private Optional<Map<String, Integer>> lettered() {
        Optional<Map<String, Integer>> found = counted(
                        DOUBLED, text -> (text.length() - 1) * ALPHABET + letter(text, 0))
                .or(() -> counted(
                        LETTERED,
                        text -> text.length() == 1 ? letter(text, 0) : letter(text, 0) * ALPHABET + letter(text, 1)))
                .filter(places -> Collections.max(places.values()) - Collections.min(places.values())
                        <= ALPHABET + places.size());
        found.ifPresent(places -> warnOfSkippedLetters(new TreeSet<>(places.values())));
        return found;
    }

    private static int letter(String text, int place) {
        return text.charAt(place) - 'a' + 1;
    }

    /** Some stations skip I and O because they look like digits; L, M, R and N, S are no run of letters at all. */
    private void warnOfSkippedLetters(SortedSet<Integer> places) {
        for (String skipped : List.of("i", "o")) {
            int place = letter(skipped, 0);
            if (places.first() < place && place < places.last() && !places.contains(place)) {
                remarks.warn("The field's " + role.label() + "s are lettered, and each letter that is skipped, such as "
                        + skipped.toUpperCase(Locale.ROOT) + ", was taken for a gap. If there is none, number them.");
                return;
            }
        }
    }

    private Optional<Map<String, Integer>> counted(Pattern form, ToIntFunction<String> count) {
        Map<String, Integer> found = new HashMap<>();
        Set<String> frames = new HashSet<>();
        for (String label : labels) {
            String text = CellText.tidy(label).toLowerCase(Locale.ROOT);
            Matcher parts = form.matcher(text);
            if (!parts.matches()) {
                return Optional.empty();
            }
            frames.add(parts.group(1) + "\t" + text.substring(parts.end(2)));
            found.put(label, count.applyAsInt(parts.group(2)));
        }
        return frames.size() == 1 ? Optional.of(found) : Optional.empty();
    }

    private Map<String, Integer> adjacent() {
        Map<String, Integer> found = new HashMap<>();
        labels.forEach(label -> found.put(label, found.size() + 1));
        if (found.size() > 1) {
            remarks.warn("The names of the field's " + role.label() + "s do not show their order and distances. They"
                    + " were taken to lie side by side as " + CellText.quoted(labels)
                    + ". If they do not, number them.");
        }
        return found;
    }
}
