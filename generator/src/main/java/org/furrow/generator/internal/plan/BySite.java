package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/** Reads an option whose values belong to sites: {@code Ames=8}, by the site's name or number. */
record BySite(String flag, List<String> sites) {
    /** For each site, the values that name it and those that name no site. */
    List<List<String>> all(List<String> typed) {
        List<List<String>> values =
                sites.stream().<List<String>>map(site -> new ArrayList<>()).toList();
        for (String each : typed) {
            int sign = each.lastIndexOf('=');
            String value = each.substring(sign + 1).strip();
            (sign < 0 ? values : List.of(values.get(indexOf(each.substring(0, sign))))).forEach(own -> own.add(value));
        }
        return values;
    }

    /** For each site, its one value if it has any. Several values without names are those of the sites in order. */
    List<Optional<String>> one(List<String> typed) {
        if (typed.size() > 1 && typed.stream().noneMatch(each -> each.contains("="))) {
            if (typed.size() != sites.size()) {
                throw new InputException(flag + " has " + typed.size() + " values for "
                        + Words.count(sites.size(), "site") + ". Give one for each site, or name the sites: "
                        + sites.get(0) + "=" + typed.get(0) + ".");
            }
            return typed.stream().map(each -> Optional.of(each.strip())).toList();
        }
        List<Optional<String>> values = new ArrayList<>();
        for (List<String> own : all(typed)) {
            if (own.size() > 1) {
                throw new InputException(flag + " gives site " + sites.get(values.size()) + " " + Words.list(own)
                        + ". Give it one value.");
            }
            values.add(own.stream().findFirst());
        }
        return values;
    }

    /** As {@link #one}, for counts; 0 for a site without one. */
    List<Integer> counts(List<String> typed) {
        return one(typed).stream()
                .map(value -> value.map(this::count).orElse(0))
                .toList();
    }

    private int count(String text) {
        if (!text.matches("[1-9][0-9]{0,5}")) {
            throw new InputException(
                    flag + " takes a count from 1 for a site, such as " + sites.get(0) + "=12, not '" + text + "'.");
        }
        return Integer.parseInt(text);
    }

    private int indexOf(String typed) {
        String name = Words.tidy(typed);
        return Stream.<IntPredicate>of(
                        site -> sites.get(site).equals(name),
                        site -> sites.get(site).equalsIgnoreCase(name),
                        site -> Integer.toString(site + 1).equals(name))
                .flatMap(rule -> IntStream.range(0, sites.size()).filter(rule).boxed())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        flag + " names the site '" + name + "', but --sites has " + Words.list(sites) + "."));
    }
}
