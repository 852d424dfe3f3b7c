package org.furrow.support.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the levels of a factor as amounts, such as rates of fertilizer. */
public final class Amounts {
    private static final Pattern AMOUNT =
            Pattern.compile("([-+]?(?:[0-9]{1,15}(?:[.,][0-9]{1,15})?|\\.[0-9]{1,15})) ?([%\\p{L}°].*|)");

    /** Such a number may have a decimal comma, or a separator of thousands. */
    private static final Pattern UNCLEAR = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

    private Amounts() {}

    /** Each level's amount, if all are different numbers with the same unit or none: 0, 50 or 0.2cwt, 0.4cwt. */
    public static Optional<List<Double>> of(List<String> levels) {
        List<Double> amounts = new ArrayList<>();
        Set<String> units = new HashSet<>();
        for (String level : levels) {
            Matcher parts = AMOUNT.matcher(level);
            if (!parts.matches() || UNCLEAR.matcher(parts.group(1)).matches()) {
                return Optional.empty();
            }
            double amount = Double.parseDouble(parts.group(1).replace(',', '.')) + 0.0;
            amounts.add(amount);
            if (amount != 0) {
                units.add(parts.group(2));
            }
        }
        return units.size() == 1 && Set.copyOf(amounts).size() == levels.size()
                ? Optional.of(amounts)
                : Optional.empty();
    }

    /** The levels by rising amount, or else in their natural order. */
    public static List<String> sorted(List<String> levels) {
        Comparator<String> order = of(levels)
                .map(amounts -> Comparator.comparing((String level) -> amounts.get(levels.indexOf(level))))
                .orElse(NaturalOrder.OF_TEXT);
        return levels.stream().sorted(order).toList();
    }
}
