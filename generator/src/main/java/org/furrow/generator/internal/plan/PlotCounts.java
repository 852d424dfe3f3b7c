package org.furrow.generator.internal.plan;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.catalogue.InputException;
import org.furrow.generator.PlanOption;
import org.furrow.support.text.Words;

/** The plots that an option gives to single entries, each typed as {@code Control=2}. */
final class PlotCounts {
    private static final Pattern NAME_AND_PLOTS = Pattern.compile("(.+?) ?= ?([0-9]{1,9})");

    private final PlanOption option;
    private final Map<String, Integer> plots = new LinkedHashMap<>();

    PlotCounts(FamilyRequest request, PlanOption option, int most) {
        this.option = option;
        for (String typed : request.names(option)) {
            Matcher parts = NAME_AND_PLOTS.matcher(typed);
            int count = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
            if (count < 1 || count > most) {
                throw new InputException(option.flag() + " takes an entry and from 1 to " + Words.count(most, "plot")
                        + ", such as Control=2, not '" + typed + "'.");
            }
            if (plots.put(parts.group(1), count) != null) {
                throw new InputException(option.flag() + " names '" + parts.group(1) + "' twice. Name it once.");
            }
        }
    }

    /** By the entry's name. */
    Map<String, Integer> stated() {
        return plots;
    }

    /** Refuses a name that is none of these. */
    void requireAmong(Collection<String> names) {
        Set<String> known = Set.copyOf(names);
        for (String name : plots.keySet()) {
            if (!known.contains(name)) {
                throw new InputException(
                        option.flag() + " names '" + name + "', which is not among the entries. The nearest name is '"
                                + Words.nearest(name, names.stream()).orElseThrow()
                                + "'. Spell it so, or add it to --entries or --checks.");
            }
        }
    }
}
